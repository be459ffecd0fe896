// The rows and columns of a grid, found among points in any order.
import { InputError } from '../../../references/input-error.ts';
import { sameWithin } from '../snapshot.ts';
import { type Cloud, extent } from './cloud.ts';

export interface Lattice {
  /** The distinct values along x and along y, rising. Absent where the file has no coordinates. */
  readonly axes?: readonly Float64Array[];
  readonly shape: readonly [number, number];
  /** With x running fastest. */
  readonly fields: Cloud['fields'];
}

/** The centroids of right triangles fill half of a lattice. A fuller one has lost rows. */
const NEARLY_FULL = 0.6;

/** Nothing, if the points are scattered. */
export function latticeOf(cloud: Cloud): Lattice | undefined {
  const { file, x, y, rows, shape, resolution } = cloud;
  if (!x || !y) return shape && { shape, fields: cloud.fields };
  const [along, up] = [distinct(x, resolution.x), distinct(y, resolution.y)];
  const [nx, ny] = [along.values.length, up.values.length];
  if (nx < 2 || ny < 2)
    throw new InputError(
      `${file} has one value of ${nx < 2 ? 'x' : 'y'}, and the exact solution is in x and y. Give the whole plane, or a problem in one dimension.`,
    );
  if (rows < NEARLY_FULL * nx * ny) return undefined;

  const rowAt = new Int32Array(nx * ny).fill(-1);
  const placeOf = (row: number): number => up.index[row] * nx + along.index[row];
  for (let row = rows - 1; row >= 0; row--) rowAt[placeOf(row)] = row;
  const hole = rowAt.indexOf(-1);
  if (hole >= 0 && (cloud.elements || cloud.area)) return undefined;
  if (hole >= 0)
    throw new InputError(
      `${file} has no row at x = ${along.values[hole % nx]}, y = ${up.values[Math.floor(hole / nx)]} of its ${nx} by ${ny} grid. Give every row and every block.`,
    );
  const fields = Object.entries(cloud.fields).map(([name, values]) => {
    const tolerance = rows > nx * ny ? sameWithin(values, resolution[name], nx * ny) : Infinity;
    const row = values.findIndex((value, i) => Math.abs(value - values[rowAt[placeOf(i)]]) > tolerance);
    if (row < 0) return [name, Float64Array.from(rowAt, (i) => values[i])];
    throw new InputError(
      `${file}: x = ${x[row]}, y = ${y[row]} has ${name} ${values[rowAt[placeOf(row)]]} and ${values[row]}. Give one time and one plane a file, with enough digits of x and y.`,
    );
  });
  return { axes: [along.values, up.values], shape: [nx, ny], fields: Object.fromEntries(fields) };
}

/** Centres that were computed from corners differ in their last digits. */
function distinct(all: Float64Array, resolution: number): { values: Float64Array; index: Uint32Array } {
  const [low, high] = extent(all);
  const tolerance = Math.min(1.5 * resolution, 2e-6 * (high - low)) + 1e-12 * (high - low);
  const values: number[] = [];
  const rank = new Map<number, number>();
  for (const value of Float64Array.from(new Set(all)).sort()) {
    if (!(value - values[values.length - 1] <= tolerance)) values.push(value);
    rank.set(value, values.length - 1);
  }
  return { values: Float64Array.from(values), index: Uint32Array.from(all, (value) => rank.get(value) ?? 0) };
}

// Fields and meshes as pictures of bounded size, whatever the size of the grid.
import type { Cell } from '../../references/plane/field.ts';
import { type FieldMap, NO_SHADE } from '../result.ts';
import type { PlaneMesh } from './mesh.ts';

const MOST_PIXELS = 128 * 128;
/** More edges would merge into grey at the size of a figure. */
const MOST_EDGES = 6000;
const ARROWS = 16;

export interface MapOptions {
  /** Draws the values about zero, which is then white. */
  readonly signed?: boolean;
  /** The ends of the colour bar; those of the values, if absent. */
  readonly range?: readonly [number, number];
  /** Draws the cells' edges, if they are few enough to be seen. */
  readonly edges?: boolean;
  /** Its two components in each cell. */
  readonly velocity?: readonly [Float64Array, Float64Array];
}

/** A cell whose value is NaN, such as a solid one, is left blank. */
export function fieldMap(
  caption: string,
  mesh: PlaneMesh,
  values: ArrayLike<number>,
  options: MapOptions = {},
): FieldMap {
  const { signed, velocity } = options;
  const range = options.range ?? rangeOf(values, signed);
  const [low, high] = range;
  const shape = pixelsOf(mesh);
  const shades = Uint8Array.from(cellsUnder(mesh, shape, signed ? values : undefined), (i) => {
    if (!Number.isFinite(values[i])) return NO_SHADE;
    const share = high > low ? (values[i] - low) / (high - low) : 0.5;
    return Math.round((NO_SHADE - 1) * Math.min(1, Math.max(0, share)));
  });
  return {
    ...{ caption, box: mesh.box, shape, range, signed },
    shades: Buffer.from(shades).toString('base64'),
    edges: options.edges ? edgesOf(mesh) : undefined,
    arrows: velocity && arrowsOf(mesh, velocity),
  };
}

function rangeOf(values: ArrayLike<number>, signed?: boolean): [number, number] {
  let [low, high] = [Infinity, -Infinity];
  for (let i = 0; i < values.length; i++)
    if (Number.isFinite(values[i])) [low, high] = [Math.min(low, values[i]), Math.max(high, values[i])];
  if (low > high) return [0, 0];
  return signed ? [-Math.max(-low, high), Math.max(-low, high)] : [low, high];
}

function pixelsOf({ shape, box: [west, east, south, north] }: PlaneMesh): [number, number] {
  if (shape && shape[0] * shape[1] <= MOST_PIXELS) return [...shape];
  const [wide, high] = shape ?? [east - west, north - south];
  const scale = Math.sqrt(MOST_PIXELS / (wide * high));
  const count = (side: number): number => Math.min(MOST_PIXELS, Math.max(1, Math.floor(side * scale)));
  return [count(wide), count(high)];
}

/**
 * The cell under the centre of each pixel, or -1. Given `peaks`, a pixel shows the largest of the cells whose centres it
 * holds, so that thinning hides no error.
 */
function cellsUnder(mesh: PlaneMesh, [wide, high]: readonly number[], peaks?: ArrayLike<number>): Int32Array {
  const [west, east, south, north] = mesh.box;
  const column = (x: number): number => (wide * (x - west)) / (east - west);
  const row = (y: number): number => (high * (y - south)) / (north - south);
  const under = new Int32Array(wide * high).fill(-1);
  for (let n = 0; n < mesh.x.length; n++) {
    const cell = mesh.cell(n).map(([x, y]) => [column(x) - 0.5, row(y) - 0.5] as const);
    const [is, js] = [cell.map(([i]) => i), cell.map(([, j]) => j)];
    for (let j = Math.max(0, Math.ceil(Math.min(...js))); j <= Math.min(high - 1, Math.max(...js)); j++)
      for (let i = Math.max(0, Math.ceil(Math.min(...is))); i <= Math.min(wide - 1, Math.max(...is)); i++)
        if (holds(cell, i, j)) under[j * wide + i] = n;
  }
  for (let n = 0; peaks && n < mesh.x.length; n++) {
    const pixel =
      Math.min(high - 1, Math.floor(row(mesh.y[n]))) * wide +
      Math.min(wide - 1, Math.floor(column(mesh.x[n])));
    if (Math.abs(peaks[n]) > Math.abs(peaks[under[pixel]] ?? 0)) under[pixel] = n;
  }
  return under;
}

function holds(cell: Cell, x: number, y: number): boolean {
  const turns = cell.map(([ax, ay], k) => {
    const [bx, by] = cell[(k + 1) % cell.length];
    return (bx - ax) * (y - ay) - (by - ay) * (x - ax);
  });
  return turns.every((turn) => turn > -1e-9) || turns.every((turn) => turn < 1e-9);
}

/** In thousandths of the box. */
function placeIn({ box: [west, east, south, north] }: PlaneMesh, x: number, y: number): number[] {
  return [
    Math.round((1000 * (x - west)) / (east - west)),
    Math.round((1000 * (y - south)) / (north - south)),
  ];
}

function edgesOf(mesh: PlaneMesh): number[] | undefined {
  if (mesh.x.length > MOST_EDGES) return undefined;
  const edges = new Map<string, number[]>();
  for (let n = 0; n < mesh.x.length; n++) {
    const corners = mesh.cell(n).map(([x, y]) => placeIn(mesh, x, y));
    for (const [k, a] of corners.entries()) {
      const edge = [a, corners[(k + 1) % corners.length]].sort((p, q) => p[0] - q[0] || p[1] - q[1]).flat();
      edges.set(edge.join(), edge);
    }
  }
  return edges.size > MOST_EDGES ? undefined : [...edges.values()].flat();
}

/** The longest arrow reaches the tail of the next. */
function arrowsOf(mesh: PlaneMesh, [u, v]: readonly Float64Array[]): number[] {
  const [west, east, south, north] = mesh.box;
  const spacing = Math.max(east - west, north - south) / ARROWS;
  const shape = [east - west, north - south].map((side) => Math.max(4, Math.round(side / spacing)));
  const cells = [...cellsUnder(mesh, shape)].filter((n) => Math.hypot(u[n], v[n]) > 0);
  const dt = spacing / Math.max(...cells.map((n) => Math.hypot(u[n], v[n])));
  return cells.flatMap((n) => [
    ...placeIn(mesh, mesh.x[n], mesh.y[n]),
    ...placeIn(mesh, mesh.x[n] + dt * u[n], mesh.y[n] + dt * v[n]),
  ]);
}

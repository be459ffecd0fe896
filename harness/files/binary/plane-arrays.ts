// Arrays that are fields on a grid in x and y, to a table with a row a cell.
import type { Column, ReadOptions } from '../table.ts';
import { type Contents, LIMITS, product, refuse } from './bytes.ts';
import { axesOf, describe, type NamedArray } from './named-array.ts';
import { storedResolution } from './resolution.ts';

/** Those of a gas in three dimensions, and a few tracers. */
const MOST_COMPONENTS = 8;

interface Sheet {
  readonly array: NamedArray;
  readonly name: string;
  readonly shape: readonly number[];
  at(i: number, j: number): number;
}

export function tableOfFields(
  arrays: readonly NamedArray[],
  options: ReadOptions,
): Pick<Contents, 'columns' | 'names' | 'shape' | 'notes'> {
  const sheets = arrays.filter((array) => axesOf(array).length > 1).flatMap(sheetsOf);
  const isAxis = (name: string, axis: string): boolean =>
    new RegExp(`^${axis}{1,2}_?(c|cent(er|re)s?)?$`, 'i').test(name);
  const lines = ['x', 'y'].map((axis) =>
    arrays.find((array) => axesOf(array).length === 1 && isAxis(array.name, axis)),
  );
  const { shape } = sheets[0];
  if (sheets.some((sheet) => `${sheet.shape}` !== `${shape}`))
    refuse(
      `its arrays differ in shape: ${arrays.slice(0, 8).map(describe).join(', ')}. Save those of one grid, without ghost cells`,
    );
  if (sheets.length > LIMITS.columns) refuse(`it has over ${LIMITS.columns} variables. Save fewer`);
  const grids = ['x', 'y'].map((axis) => sheets.find(({ name }) => isAxis(name, axis)));
  const meshed = grids.every(Boolean);
  const axes = meshed ? 'yx' : orderOfAxes(sheets[0], lines, options);
  const [nx, ny] = axes === 'xy' ? shape : shape.toReversed();
  const column = ({ type }: NamedArray, at: (i: number, j: number) => number): Column => {
    const values = new Float64Array(nx * ny).map((_, n) => at(n % nx, Math.floor(n / nx)));
    return { values, resolution: storedResolution(values, type) };
  };
  const flat = ({ array, at }: Sheet): Column => column(array, axes === 'xy' ? at : (i, j) => at(j, i));
  const coordinates = [0, 1].flatMap((d) => {
    const [grid, line] = [grids[d], lines[d]];
    if (meshed && grid) return [flat(grid)];
    if (!line) return [];
    const faces = line.values.length - [nx, ny][d];
    const centre = (k: number): number => (line.values[k] + line.values[k + faces]) / 2;
    const { values } = column(line, (...index) => centre(index[d]));
    return [{ values, resolution: storedResolution(line.values, line.type) }];
  });
  if (coordinates.length === 1) refuse('it has one of x and y. Save both, or neither');
  const fields = sheets.filter((sheet) => !grids.includes(sheet));
  if (fields.length === 0) refuse('it has a grid but no variables. Write them too');
  const located = coordinates.length === 2;
  const names = [...(located ? ['x', 'y'] : []), ...fields.map(({ name }) => name)];
  return {
    columns: [...coordinates, ...fields.map(flat)],
    names: names.some(Boolean) ? names : undefined,
    shape: located ? undefined : [nx, ny],
    notes: meshed ? [] : [`The arrays are indexed [${[...axes].join(', ')}].`],
  };
}

/** From the lengths of x and y, which may be those of the faces, if only one order fits them. */
function orderOfAxes(
  { array, shape }: Sheet,
  lines: readonly (NamedArray | undefined)[],
  { axes }: ReadOptions,
): 'xy' | 'yx' {
  const fits = (order: string): boolean => {
    const extra = lines.flatMap((line, d) =>
      line ? [line.values.length - shape[order.indexOf('xy'[d])]] : [],
    );
    return extra.every((count) => count === extra[0] && (count === 0 || count === 1));
  };
  const orders = (axes ? [axes] : (['xy', 'yx'] as const)).filter(fits);
  if (orders.length === 0)
    refuse(
      `${describe(array)} does not fit the lengths of x and y. Save it without ghost cells, and check --axes`,
    );
  if (orders.length > 1)
    refuse(
      `nothing tells which index of ${describe(array)} is x. Give --axes xy for q[i, j], or --axes yx for q[j, i]`,
    );
  return orders[0];
}

/** An array of two dimensions, or the components of one of three, which are its first or its last index. */
function sheetsOf(array: NamedArray): Sheet[] {
  const sizes = axesOf(array);
  const strides = sizes.map((_, d) => product(array.fortranOrder ? sizes.slice(0, d) : sizes.slice(d + 1)));
  const sheet = (name: string, start: number, [a, b]: readonly number[]): Sheet => ({
    ...{ array, name, shape: [sizes[a], sizes[b]] },
    at: (i, j) => array.values[start + i * strides[a] + j * strides[b]],
  });
  if (sizes.length === 2) return [sheet(array.name, 0, [0, 1])];
  const d = sizes.indexOf(Math.min(...sizes));
  if (sizes.length > 3 || d === 1 || sizes[d] > MOST_COMPONENTS || sizes.lastIndexOf(sizes[d]) !== d)
    refuse(`${describe(array)} is no list of variables on one plane. Save an array for each, at one time`);
  const name = (k: number): string =>
    /^q$/i.test(array.name) ? `q${k + 1}` : array.name && `${array.name}_${k}`;
  return Array.from({ length: sizes[d] }, (_, k) =>
    sheet(name(k), k * strides[d], d === 0 ? [1, 2] : [0, 1]),
  );
}

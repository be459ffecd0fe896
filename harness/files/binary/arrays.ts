// From the named arrays of NumPy and HDF5 to one table.
import type { ReadOptions, Table } from '../table.ts';
import { type Contents, LIMITS, refuse, strided } from './bytes.ts';
import { axesOf, describe, type NamedArray } from './named-array.ts';
import { tableOfFields } from './plane-arrays.ts';
import { storedResolution } from './resolution.ts';

/** An array with more rows and more columns than this is a field on a 2D grid, or a history. */
const MOST_VARIABLES = 32;
const FEWEST_CELLS = 8;
const LAYOUT = 'Give --layout columns if a variable is a column, or --layout rows';

/** A capital T is a temperature. */
export const isTime = (name: string): boolean => name === 't' || /^time(_?value)?$/i.test(name);

export function tableOfArrays(
  all: readonly NamedArray[],
  format: string,
  options: ReadOptions,
  earlier: readonly string[] = [],
): Contents {
  const notes = [...earlier];
  const time = timeOf(all.filter(({ name }) => isTime(name)));
  let arrays = all.filter(({ name, values }) => values.length > 1 && !isTime(name));
  if (arrays.length === 0)
    refuse(
      `it holds no array of two numbers or more. ${notes.map((note) => `${note} `).join('')}Save an array of floats for each variable`,
    );

  const inPlane = options.plane || arrays.some(({ name }) => /^y$/i.test(name));
  const sheets = arrays.filter((array) => axesOf(array).length > 1);
  // A lone array with a short side is a table of x, y and the variables, unless --axes says that it is a field.
  const isList =
    arrays.length === 1 &&
    !options.axes &&
    sheets.every(
      (array) => axesOf(array).length === 2 && (options.layout || Math.min(...axesOf(array)) < FEWEST_CELLS),
    );
  if (inPlane && sheets.length > 0 && !isList) {
    const fields = tableOfFields(arrays, options);
    return { ...fields, format, time, notes: [...notes, ...fields.notes] };
  }

  const x = arrays.find((array) => /^x$/i.test(array.name) && axesOf(array).length === 1);
  if (x) {
    const n = x.values.length;
    const unrelated = (array: NamedArray): boolean =>
      axesOf(array).every((size) => size < n / 2 || size > 2 * n);
    for (const array of arrays.filter(unrelated))
      notes.push(`Left out ${describe(array)}, which is not on the grid.`);
    arrays = arrays.filter((array) => !unrelated(array));
  }

  let columns = arrays.flatMap((array) => split(array, options, x?.values.length, notes));
  if (columns.length > LIMITS.columns)
    refuse(`it has over ${LIMITS.columns} variables. Save only what is to be judged`);
  const n = (columns.find((column) => column !== x) ?? columns[0]).values.length;
  const cells =
    x?.values.length === n + 1 ? { west: x.values.subarray(0, n), east: x.values.subarray(1) } : undefined;
  if (x && cells) {
    notes.push('x has one value more than the variables, and is taken as the faces of the cells.');
    const centres = cells.west.map((west, i) => (west + cells.east[i]) / 2);
    columns = columns.map((column) => (column === x ? { ...x, values: centres } : column));
  }
  if (columns.some(({ values }) => values.length !== n)) {
    refuse(
      `its arrays differ in length: ${arrays.slice(0, 8).map(describe).join(', ')}. Save those of one grid, without ghost cells`,
    );
  }
  return {
    format,
    columns: columns.map(({ values, type }) => ({ values, resolution: storedResolution(values, type) })),
    names: columns.every(({ name }) => name === '') ? undefined : columns.map(({ name }) => name),
    time,
    cells,
    notes,
  };
}

function timeOf(arrays: readonly NamedArray[]): Table['time'] {
  const filled = arrays.filter(({ values }) => values.length > 0);
  if (filled.length === 0) return undefined;
  const value = filled[0].values[0];
  if (!Number.isFinite(value)) refuse(`its time is ${value}. Run the solver again`);
  const resolution = Math.max(...filled.map(({ type }) => storedResolution(Float64Array.of(value), type)));
  if (filled.some(({ values }) => values.some((other) => !(Math.abs(other - value) <= resolution)))) {
    refuse('it holds several times. Save the one to be judged in a file of its own');
  }
  return { value, resolution };
}

/** The variables of an array: itself, or its columns or rows. `n` is the length of x, where there is one. */
function split(
  array: NamedArray,
  options: ReadOptions,
  n: number | undefined,
  notes: string[],
): NamedArray[] {
  const axes = axesOf(array);
  if (axes.length === 1) return [array];
  if (axes.length > 2) refuse(`${describe(array)} has ${axes.length} dimensions. Save one line at one time`);
  const [rows, columns] = axes;
  if (!options.layout && (rows === columns || Math.min(rows, columns) > MOST_VARIABLES)) {
    refuse(`the shape of ${describe(array)} does not tell variables from cells. ${LAYOUT}`);
  }
  const layout = options.layout ?? (rows === n || (columns !== n && rows > columns) ? 'columns' : 'rows');
  const [length, count] = layout === 'columns' ? [rows, columns] : [columns, rows];
  if (count > LIMITS.columns)
    refuse(`${describe(array)} would have over ${LIMITS.columns} variables. ${LAYOUT}`);
  notes.push(`The ${count} ${layout} of ${describe(array)} are taken as variables.`);
  const contiguous = (layout === 'columns') === Boolean(array.fortranOrder);
  return Array.from({ length: count }, (_, j) => ({
    name: array.name && `${array.name}_${j}`,
    shape: [length],
    type: array.type,
    values: contiguous
      ? strided(array.values, j * length, 1, length)
      : strided(array.values, j, count, length),
  }));
}

// The spacings behind a column of h or of N.
import { InputError } from '../../references/input-error.ts';
import { type Printed, unitsOf } from './number.ts';

export interface Grid {
  readonly row: number;
  readonly label: string;
  readonly h: number;
  /** How far the rounding of a printed h may have moved it. */
  readonly doubt: number;
}

/** Whole numbers from here on are counts; smaller ones may be relative spacings, such as 1, 2, 4. */
const FEWEST_CELLS = 5;

/** Coarsest first, with the words for how the column was read. */
export function gridsOf(
  column: readonly Printed[],
  role: string,
  dimensions?: number,
): { grids: Grid[]; note: string } {
  const values = column.map(({ value, shape }) => shape?.reduce((a, b) => a * b) ?? value);
  if (values.some((value) => !(value > 0)))
    throw new InputError('Each h or N must be above 0. Check which column is the grid.');
  const twin = values.find((value, i) => values.indexOf(value) < i);
  if (twin !== undefined)
    throw new InputError(`The grid ${twin} stands twice. Give one row a grid, and one table at a time.`);

  const whole = values.every(Number.isInteger);
  const counted =
    role === 'N' ||
    (role !== 'h' && whole && (dimensions !== undefined || Math.min(...values) >= FEWEST_CELLS));
  if (counted && !whole)
    throw new InputError('N must be whole numbers. If they are spacings, name the column h with --columns.');
  if (!counted && role !== 'h' && whole)
    throw new InputError('The grids may be spacings or counts. Name their column h or N, with --columns.');

  const shaped = column.find(({ shape }) => shape)?.shape?.length;
  if (
    shaped &&
    (!counted || column.some(({ shape }) => shape?.length !== shaped) || (dimensions ?? shaped) !== shaped)
  )
    throw new InputError(
      `Grids such as 64x64 must be counts, in ${shaped} dimensions on every row. Check the column and --dimensions.`,
    );
  const D = shaped ?? dimensions ?? 1;
  const nodes = D === 1 && areNodes(values);
  const units = unitsOf(column);
  const grids = values
    .map((value, row) => ({
      row,
      label: column[row].shape?.join(' × ') ?? String(Number(value.toPrecision(12))),
      h: counted ? (value - Number(nodes)) ** (-1 / D) : value,
      // A spacing of one or two digits was chosen, and not rounded.
      doubt: counted || value < 100 * units[row] ? 0 : units[row] / 2,
    }))
    .sort((a, b) => b.h - a.h);
  if (!counted) return { grids: halved(grids, units) ?? grids, note: 'the spacing h' };
  if (nodes) return { grids, note: 'nodes with both ends, so h = 1/(N - 1)' };
  const note =
    D > 1
      ? `all the cells in ${D} dimensions, so h = N^(-1/${D})`
      : 'cells in one direction, so h = 1/N (for totals, give --dimensions)';
  return { grids, note };
}

/** As in 11, 21, 41. */
function areNodes(counts: readonly number[]): boolean {
  const rising = counts.toSorted((a, b) => a - b);
  return rising.length > 2 && rising.slice(1).every((n, j) => n - 1 === 2 * (rising[j] - 1));
}

/** Spacings such as 0.0625, 0.0313 and 0.0156 are exact halves, rounded. */
function halved(grids: readonly Grid[], units: readonly number[]): Grid[] | undefined {
  const bounds = (sign: number): number[] =>
    grids.map(({ h, row }, j) => (h + sign * 0.5001 * units[row]) * 2 ** j);
  const [least, most] = [Math.max(...bounds(-1)), Math.min(...bounds(1))];
  if (least > most || most > 1.05 * least) return undefined;
  const first = Math.min(Math.max(grids[0].h, least), most);
  return grids.map((grid, j) => ({ ...grid, h: first / 2 ** j, doubt: 0 }));
}

// From a table to a solution: the columns that matter, with a row for each x, in rising order.
import { InputError } from '../../references/input-error.ts';
import { largest, roundOff } from '../analysis/norms.ts';
import type { Fields } from '../solver.ts';
import { isAcross, isIndex, type Match, matchColumns, plain, variablesOf, type Wanted } from './names.ts';
import type { Table } from './table.ts';

/** A solution at one time, as a file holds it. */
export interface Snapshot
  extends Pick<Table, 'file' | 'format' | 'time' | 'values' | 'cells' | 'block' | 'notes'> {
  readonly rows: number;
  readonly x?: Float64Array;
  readonly fields: Fields;
  /** The size of the last printed digit, of `x` and of each field. */
  readonly resolution: Readonly<Record<string, number>>;
  /** The column that each of those came from, for a person. */
  readonly sources: Readonly<Record<string, string>>;
  /** Where a field is first not a finite number, as a sentence. */
  readonly breakdown?: string;
}

interface Chosen {
  readonly names: readonly string[];
  readonly match: Match;
  /** All that does not depend on the order of the rows. */
  readonly facts: Omit<Snapshot, 'rows' | 'x' | 'fields' | 'cells'>;
}

/** `columns` names the table's columns in order, with `_` for one to leave out. */
export function chooseColumns(table: Table, wanted: Wanted, columns?: readonly string[]): Chosen {
  const { file, format, time, values, block } = table;
  const names = namesOf(table, wanted, columns);
  const match = matchTable(table, names, wanted, Boolean(columns));
  const used = Object.entries({ x: match.x, y: match.y, ...match.columns });
  const each = <T>(of: (j: number) => T): Record<string, T> =>
    Object.fromEntries(used.flatMap(([name, j]) => (j === undefined ? [] : [[name, of(j)]])));
  const facts = {
    ...{ file, format, time, values, block },
    resolution: { x: 0, ...each((j) => table.columns[j].resolution) },
    sources: each((j) => (columns || !table.names ? `column ${j + 1}` : names[j])),
    breakdown: breakdownOf(table, match, validRows(table)),
    notes: [...table.notes, ...match.notes],
  };
  return { names, match, facts };
}

export function snapshotOf(table: Table, wanted: Wanted, columns?: readonly string[]): Snapshot {
  const { cells } = table;
  const { names, match, facts } = chooseColumns(table, wanted, columns);
  const x =
    match.x === undefined
      ? cells?.west.map((west, i) => (west + cells.east[i]) / 2)
      : table.columns[match.x].values;
  const { rows, notes } = distinctRows(table, names, match, x);
  const take = (column: Float64Array): Float64Array =>
    new Float64Array(rows.length).map((_, i) => column[rows[i]]);
  const fields = Object.entries(match.columns).map(([name, j]) => [name, take(table.columns[j].values)]);
  return {
    ...{ ...facts, fields: Object.fromEntries(fields), rows: rows.length },
    x: x && take(x),
    cells: cells && { west: take(cells.west), east: take(cells.east) },
    notes: [...facts.notes, ...notes],
  };
}

/** How far apart two rows at one place may be, and still hold the same value. */
export function sameWithin(values: Float64Array, resolution: number, places: number): number {
  const size = largest(values.filter(Number.isFinite));
  return Math.min(1.5 * resolution, 1e-4 * size) + roundOff(size, places);
}

const sought = ({ equation, variables, plane }: Wanted): readonly string[] =>
  variables ?? (equation ? variablesOf(equation, plane) : ['u']);

const howToName = (
  wanted: Wanted,
  example = ['x', ...(wanted.plane ? ['y'] : []), sought(wanted)[0]],
): string => `Name the columns in order, with _ for one to leave out, as in --columns ${example.join()}.`;

function namesOf(table: Table, wanted: Wanted, columns?: readonly string[]): readonly string[] {
  const { file, names } = table;
  const count = table.columns.length;
  if (columns) {
    // A format that stores a grid and no coordinates has an x column that the user cannot see in the file.
    const stored = wanted.plane ? ['x', 'y'] : ['x'];
    if (wanted.plane && names?.[2] === 'z' && table.elements) stored.push('_');
    const implied = wanted.plane ? names?.[1] === 'y' && (table.elements || !table.lines) : table.cells;
    const hidden =
      implied && names?.[0] === 'x' && columns.length + stored.length <= count && !columns.includes('x');
    if (columns.length <= count) return hidden ? [...stored, ...columns] : columns;
    throw new InputError(`--columns names ${columns.length} columns, and ${file} has ${count}.`);
  }
  if (names) return names;
  const usual = [...(table.shape ? [] : wanted.plane ? ['x', 'y'] : ['x']), ...sought(wanted)];
  if (count === usual.length && sought(wanted).length === 1) return usual;
  const axes = usual.slice(0, -sought(wanted).length);
  const example = [...axes, ...sought(wanted).slice(0, Math.max(1, count - axes.length))];
  throw new InputError(
    `${file} does not name its ${count === 1 ? 'column' : `${count} columns`}. ${howToName(wanted, example)}`,
  );
}

function matchTable(table: Table, names: readonly string[], wanted: Wanted, named: boolean): Match {
  const { file, equation } = table;
  if (equation && wanted.equation && equation !== wanted.equation && !named) {
    throw new InputError(
      `${file} holds a solution of ${equation}, and the problem is one of ${wanted.equation}. Check the problem, or give --columns.`,
    );
  }
  const match = matchColumns({ file, names, equation, certain: named || Boolean(equation) }, wanted);
  const taken = Object.values(match.columns);
  if (taken.length === 0) {
    throw new InputError(
      `${file} has none of ${sought(wanted).join(', ')} among its columns ${names.join(', ')}. ${howToName(wanted)}`,
    );
  }
  if (match.x !== undefined || table.cells || named || wanted.plane) return match;
  const rises = (j: number): boolean =>
    table.columns[j].values.every((v, i, all) => i === 0 || v > all[i - 1]);
  const suspect = names.find((name, j) => !taken.includes(j) && !isIndex(name) && rises(j));
  if (suspect === undefined) return match;
  throw new InputError(`${file} has no column x, though "${suspect}" may be it. ${howToName(wanted)}`);
}

const placeOf = ({ lines }: Table, row: number): string => (lines ? `line ${lines[row]}` : `row ${row + 1}`);

/** ParaView marks the samples that lie outside the mesh. */
function validRows({ names, columns }: Table): Uint32Array {
  const mask = columns[names?.findIndex((name) => plain(name) === 'vtkvalidpointmask') ?? -1]?.values;
  const all = new Uint32Array(columns[0].values.length).map((_, i) => i);
  return mask ? all.filter((i) => mask[i] !== 0) : all;
}

function breakdownOf(table: Table, match: Match, rows: Uint32Array): string | undefined {
  for (const [name, j] of Object.entries(match.columns)) {
    const { values } = table.columns[j];
    const row = rows.find((i) => !Number.isFinite(values[i]));
    if (row !== undefined) return `${table.file}, ${placeOf(table, row)}: ${name} is ${values[row]}.`;
  }
  return undefined;
}

function distinctRows(
  table: Table,
  names: readonly string[],
  match: Match,
  x?: Float64Array,
): { rows: Uint32Array; notes: string[] } {
  const { file, columns } = table;
  const all = validRows(table);
  const outside = columns[0].values.length - all.length;
  const notes = outside > 0 ? [`Left out ${outside} samples that lie outside the mesh.`] : [];
  if (!x) {
    const index = columns[names.findIndex(isIndex)]?.values;
    return { rows: index ? all.sort((i, j) => index[i] - index[j]) : all, notes };
  }
  const bad = all.find((i) => !Number.isFinite(x[i]));
  if (bad !== undefined)
    throw new InputError(
      `${file}, ${placeOf(table, bad)}: x is ${x[bad]}. Mend the file, or check --columns.`,
    );
  if (all.some((row, k) => k > 0 && x[row] < x[all[k - 1]])) all.sort((i, j) => x[i] - x[j] || i - j);
  const rows = all.filter((row, k) => k === 0 || x[row] !== x[all[k - 1]]);
  if (rows.length === all.length) return { rows, notes };

  const varies = (j: number): boolean => columns[j].values.some((value, _, [first]) => value !== first);
  const plane = (table.names ?? names).some((name, j) => isAcross(name) && varies(j));
  for (const [name, j] of Object.entries(match.columns)) {
    const { values, resolution } = columns[j];
    const tolerance = sameWithin(values, resolution, rows.length);
    let first = all[0];
    for (const row of all) {
      if (x[row] !== x[first]) first = row;
      if (!(Math.abs(values[row] - values[first]) > tolerance)) continue;
      const mend = plane
        ? 'The solution varies across x. Give a problem in two dimensions, or an --exact with y or with --set domain=XMIN,XMAX,YMIN,YMAX.'
        : 'Give one time and one grid a file, with enough digits of x, and check --columns.';
      throw new InputError(
        `${file}, ${placeOf(table, row)}: x = ${x[row]} has ${name} ${values[row]}, and ${values[first]} at ${placeOf(table, first)}. ${mend}`,
      );
    }
  }
  const merged = plane
    ? 'The solution is the same all across x, so one row of the grid is taken.'
    : 'Rows that repeat an x with the same values are merged.';
  return { rows, notes: [...notes, merged] };
}

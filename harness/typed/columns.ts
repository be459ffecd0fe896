// What each column of a typed table means.
import { InputError } from '../../references/input-error.ts';
import type { Printed } from './number.ts';
import type { Row, TypedTable } from './rows.ts';
import { type Grid, gridsOf } from './spacing.ts';

export interface TableOptions {
  /** The order to gate on. */
  readonly claim?: number;
  /** The names of the columns in order: `h` or `N`, `error`, `value`, `order`, and `_` for one to leave out. */
  readonly columns?: readonly string[];
  /** What the columns hold that are neither the grid nor an order. */
  readonly kind?: 'errors' | 'quantity';
  /** N counts all the cells of a grid in this many dimensions. */
  readonly dimensions?: number;
}

export interface Series {
  readonly name: string;
  readonly kind: 'errors' | 'quantity';
  readonly values: readonly Printed[];
  readonly orders?: readonly (Printed | undefined)[];
}

/** Coarsest first. */
export interface Study {
  readonly gridName: string;
  readonly grids: readonly Grid[];
  readonly series: readonly Series[];
  /** What was assumed. */
  readonly notes: readonly string[];
}

/** The first that matches a name, in lower case and without punctuation, is its role. */
const ROLES = [
  ['other', /^$|^(cpu|wall|runtime|time|seconds|iter|steps|ratio|factor|level|cfl)/],
  ['order', /order|rate|eoc|slope|^(p|o|ord|roc|ooc)$|^ol(1|2|inf)/],
  ['N', /^(n|nx|ny|nxny|nxxny|nxn|nxm|m|1\/h|1\/dx|nel\w*|dofs?)$|cells|points|elements|nodes/],
  ['h', /^(h|hmax|(d|delta|δ|∆)[xt]|tau)$|spacing|stepsize|(mesh|cell)(size|width)/],
  ['grid', /^(mesh|grid|resolution)/],
  ['errors', /err|norm$|^e?l(1|2|inf|∞|max)|^e(1|2|inf\w*|∞|h)?$|^(max|rmse?)$/],
  ['quantity', /^(value|quantity|result)/],
] as const;
type Role = (typeof ROLES)[number][0] | 'unknown';

const EXAMPLE = '--columns N,error,order or --columns h,value, with _ for a column to leave out';

export const bare = (name: string): string =>
  name
    .toLowerCase()
    .replace(/\s[([].*[)\]]$|\[.*\]$/, '')
    .replace(/[^\p{L}\d/∞∆]/gu, '');

export function studyOf(table: TypedTable, options: TableOptions): Study {
  const width = Math.max(...table.rows.map(({ cells }) => cells.length));
  const given = options.columns ?? table.head ?? (width === 2 ? ['grid', 'column 2'] : undefined);
  if (!given) throw new InputError(`No header names the table's ${width} columns. Name them: ${EXAMPLE}.`);
  if (given.length !== width)
    throw new InputError(`--columns names ${given.length} columns, and the table has ${width}.`);
  const names = given.map((name) => name.replaceAll('\\', ''));
  const roles = names.map((name): Role => ROLES.find(([, like]) => like.test(bare(name)))?.[0] ?? 'unknown');
  const rows = table.rows.map((row) => (table.spaced ? withBlankOrders(row, roles) : row));
  const filled = (j: number): Printed[] =>
    rows.map(({ line, cells }) => {
      if (cells[j]) return cells[j];
      throw new InputError(
        `Line ${line} has no number under "${names[j]}". Fill it in, or leave the line out.`,
      );
    });

  const grid = (['h', 'N', 'grid'] as const).map((role) => roles.indexOf(role)).find((j) => j >= 0);
  if (grid === undefined)
    throw new InputError(`None of ${names.join(', ')} is known as h or N. Name the columns: ${EXAMPLE}.`);
  if (rows.length < 2) throw new InputError('The table has one row. Give a row a grid, for three or more.');
  const { grids, note } = gridsOf(filled(grid), roles[grid], options.dimensions);
  const notes = [`"${names[grid]}" is read as ${note}.`];

  const named = roles.some((role) => role === 'errors' || role === 'quantity');
  const series = roles.flatMap((role, j): Series[] => {
    const ordered = roles[j + 1] === 'order';
    if (role !== 'errors' && role !== 'quantity' && (role !== 'unknown' || (named && !ordered))) return [];
    const values = grids.map(({ row }) => filled(j)[row]);
    const known = role === 'unknown' ? undefined : role;
    const kind =
      options.kind ?? known ?? (ordered ? 'errors' : guessKind(values, names[j], given !== table.head));
    if (kind === 'errors' && values.some(({ value }) => value < 0))
      throw new InputError(`"${names[j]}" holds a negative error. Give sizes, or say --kind quantity.`);
    const name =
      names.indexOf(names[j]) === names.lastIndexOf(names[j]) ? names[j] : `${names[j]} (column ${j + 1})`;
    notes.push(`"${name}" is read as ${kind === 'errors' ? 'errors' : 'a quantity with an unknown limit'}.`);
    return [
      { name, kind, values, orders: ordered ? grids.map(({ row }) => rows[row].cells[j + 1]) : undefined },
    ];
  });
  if (series.length === 0)
    throw new InputError(`The table has no errors and no quantity. Name the columns: ${EXAMPLE}.`);
  // In "L1, L2, order, order" an order would be checked against the wrong errors.
  const stray = roles.findIndex(
    (role, j) => role === 'order' && !['errors', 'quantity', 'unknown'].includes(roles[j - 1]),
  );
  if (stray >= 0)
    throw new InputError(
      `The orders in column ${stray + 1} follow no errors. Move them, or name the columns: ${EXAMPLE}.`,
    );
  const unused = names.filter(
    (name, j) =>
      j !== grid && roles[j] !== 'order' && bare(name) && !series.some((s) => s.name.startsWith(name)),
  );
  if (unused.length > 0) notes.push(`Left out: ${unused.join(', ')}.`);
  return { gridName: names[grid], grids, series, notes: [notes.join(' ')] };
}

/** A row that is short by just its orders has left them blank. */
function withBlankOrders(row: Row, roles: readonly Role[]): Row {
  if (row.cells.length === roles.length) return row;
  const cells = [...row.cells];
  if (cells.length !== roles.filter((role) => role !== 'order').length)
    throw new InputError(
      `Line ${row.line} has ${cells.length} of ${roles.length} cells. Write - in an empty one.`,
    );
  return { ...row, cells: roles.map((role) => (role === 'order' ? undefined : cells.shift())) };
}

/** Errors that stall would pass as a quantity with a limit, so a column is one only if it has a name and does not halve. */
function guessKind(values: readonly Printed[], name: string, nameless: boolean): Series['kind'] {
  const falls =
    values.every(({ value }) => value > 0) && values[values.length - 1].value < values[0].value / 2;
  if (falls === nameless) return falls ? 'errors' : 'quantity';
  throw new InputError(
    `"${name}" may hold errors or a quantity. Say which: --kind errors, or --kind quantity.`,
  );
}

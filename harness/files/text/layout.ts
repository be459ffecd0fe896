// How the numbers of a file make up variables: a column each, a row each, or arrays wrapped over several lines.
import { InputError } from '../../../references/input-error.ts';
import { EXPONENT, POINT } from './numbers.ts';
import type { Series } from './resolution.ts';
import type { Scan } from './scan.ts';
import { LIMITS, refusal, type Source } from './source.ts';

export interface Layout {
  readonly series: readonly Series[];
  /** The line of each cell's first number. */
  readonly lines: Uint32Array;
  /** How many rows at the top are titles. */
  readonly skipped: number;
  readonly description?: string;
}

/** `named` tells whether a header names that many columns. */
export function layoutOf(source: Source, scan: Scan, named: (width: number) => boolean): Layout {
  const { numbers, starts, lines } = scan;
  const skipped = titleRows(scan);
  const width = (row: number): number => starts[row + 1] - starts[row];
  const [first, total] = [starts[skipped], numbers.length - starts[skipped]];
  const asked = source.options.layout;

  // A record is what one statement wrote: a line, or full lines and then a shorter one.
  let odd = skipped;
  while (odd < lines.length && width(odd) === width(skipped)) odd++;
  let span = 1;
  let length = width(skipped);
  const ramp = asked === 'columns' || named(length) ? 0 : rampLength(numbers.values, first, total);
  const wrappedRamp = ramp >= Math.max(8, length + 2) && length > 1;
  if (wrappedRamp) {
    length = ramp;
    if (total % ramp !== 0 || total === ramp) {
      const cause = `arrays of ${ramp} numbers seem to be wrapped over several lines, and are not whole. Is the file cut short? If a line is a cell, give --layout columns.`;
      throw refusal(source, lines[lines.length - 1], cause);
    }
  } else if (odd < lines.length) {
    span = odd - skipped + 1;
    length = starts[odd + 1] - first;
    const rows = lines.length - skipped;
    const repeats = lines.every((_, row) => row < skipped + span || width(row) === width(row - span));
    if (width(odd) > width(skipped) || !repeats || rows < 2 * span)
      throw ragged(source, scan, odd, width(skipped));
    if (rows % span !== 0)
      throw refusal(source, lines[lines.length - 1], 'the last record is not whole. Is the file cut short?');
  }

  const records = total / length;
  const byRows =
    wrappedRamp ||
    (asked ? asked === 'rows' : !named(length) && isByRows(source, scan, skipped, records, length));
  const [variables, count] = byRows ? [records, length] : [length, records];
  if (count < 2) throw tooFewRows(source);
  if (variables > LIMITS.columns) {
    throw new InputError(
      `${source.file} has ${variables} variables, over the limit of ${LIMITS.columns}. Check --layout.`,
    );
  }
  const series = Array.from({ length: variables }, (_, j) =>
    byRows ? { start: first + j * length, step: 1, count } : { start: first + j, step: length, count },
  );
  const cellLines = new Uint32Array(count);
  for (let i = 0, row = skipped; i < count; i++) {
    while (starts[row + 1] <= first + i * series[0].step) row++;
    cellLines[i] = lines[row];
  }
  const wrapped = wrappedRamp || span > 1;
  const description = byRows
    ? wrapped
      ? 'wrapped arrays'
      : 'a row a variable'
    : wrapped
      ? 'wrapped rows'
      : undefined;
  return { series, lines: cellLines, skipped, description };
}

export function tooFewRows({ file }: Source): InputError {
  return new InputError(`${file} has fewer than two rows of numbers. Give a file with a row a cell.`);
}

function ragged(source: Source, { starts, lines }: Scan, row: number, expected: number): InputError {
  const found = starts[row + 1] - starts[row];
  const mend =
    row === lines.length - 1 && found < expected
      ? 'Is the file cut short?'
      : 'Give one table, at one time, with a value in every field and # before other lines.';
  return refusal(source, lines[row], `${found} columns, after rows of ${expected}. ${mend}`);
}

/** Lines of bare numbers above the table, such as a count and a time. */
function titleRows({ numbers, starts, lines, remarks }: Scan): number {
  const { values, marks } = numbers;
  const width = (row: number): number => starts[row + 1] - starts[row];
  const isCount = (k: number, row: number): boolean =>
    !(marks[k] & (POINT | EXPONENT)) &&
    values[k] > 2 &&
    (values[k] === lines.length - row || (numbers.length - starts[row]) % values[k] === 0);
  for (let row = Math.min(4, lines.length - 2); row > 0; row--) {
    const usual = width(row);
    const above = Array.from({ length: row }, (_, i) => width(i));
    if (above.includes(usual) || width(row + 1) !== usual) continue;
    const counted = Array.from({ length: starts[row] }).some((_, k) => isCount(k, row));
    const headed = remarks.some((remark) => remark.row === row);
    // One number short, with nothing else to go by, is a row that lost a value.
    if (
      counted ||
      (row <= 2 && above.every((n) => headed || n === 1 || n < usual - 1) && lines.length > 2 * row)
    )
      return row;
  }
  const countFirst = lines.length > 3 && values[0] === lines.length - 1 && isCount(0, 1);
  return countFirst &&
    values[starts[1]] < values[starts[2]] &&
    values[starts[1]] < values[0] &&
    !(values[starts[1]] === values[0] - 1)
    ? 1
    : 0;
}

/** How many numbers from `start` on go in equal steps, as the x of a uniform grid does. */
function rampLength(values: Float64Array, start: number, count: number, stride = 1): number {
  const at = (i: number): number => values[start + i * stride];
  const h = at(1) - at(0);
  if (count < 2 || !(Math.abs(h) > 0)) return 1;
  let n = 2;
  while (n < count && Math.abs(at(n) - at(n - 1) - h) <= Math.abs(h) / 5) n++;
  return n;
}

function isByRows(
  source: Source,
  { numbers, starts, lines }: Scan,
  row: number,
  records: number,
  length: number,
): boolean {
  if (records >= length || length < 5) return false;
  const { values } = numbers;
  const first = starts[row];
  const isGrid = (start: number): boolean =>
    length < 16
      ? rampLength(values, start, length) === length
      : values.subarray(start + 1, start + length).every((value, i) => value > values[start + i]);
  const across = Array.from({ length: records }).some((_, i) => isGrid(first + i * length));
  const down = records > 3 && rampLength(values, first, records, length) === records;
  if (across !== down) return across;
  if (!across && (length < 16 || records < 2)) return false;
  const cause = `${records} rows of ${length} numbers may hold a variable in each row or in each column. Give --layout rows or --layout columns.`;
  throw refusal(source, lines[row], cause);
}

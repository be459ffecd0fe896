// One pass over the text, which sorts its lines into rows of numbers and remarks.
import { EMPTY, isSign, Numbers, POINT, readNumber } from './numbers.ts';
import { LIMITS, refusal, type Source } from './source.ts';
import type { Syntax } from './syntax.ts';

/** A line that is not all numbers. */
export interface Remark {
  readonly text: string;
  readonly line: number;
  /** How many rows come before it. */
  readonly row: number;
  /** Unless it is marked as a comment: the first field that is no number. */
  readonly obstacle?: string;
}

export interface Scan {
  readonly numbers: Numbers;
  /** Row i holds the numbers from starts[i] up to starts[i + 1]. */
  readonly starts: readonly number[];
  readonly lines: readonly number[];
  readonly remarks: readonly Remark[];
}

export const COMMENT = /^[\s"]*(?:[#%!@]|\/\/)/;
const [TAB, SPACE, QUOTE, APOSTROPHE, HASH, BANG, PERCENT] = [...'\t "\'#!%'].map((c) => c.charCodeAt(0));
const isBlank = (code: number): boolean => code === SPACE || code === TAB || code === 12;

export function scan(source: Source, syntax: Syntax): Scan {
  const { text } = source;
  const numbers = new Numbers();
  const [starts, lines, remarks]: [number[], number[], Remark[]] = [[0], [], []];
  const [delimiter, decimal] = [syntax.delimiter.charCodeAt(0), syntax.decimal.charCodeAt(0)];
  for (let [start, line] = [0, 1]; start < text.length; line++) {
    const found = text.indexOf('\n', start);
    const end = found < 0 ? text.length : found;
    if (end - start > LIMITS.line) {
      throw refusal(
        source,
        line,
        `over the limit of ${LIMITS.line / 1e6} million characters a line. Write a row a cell.`,
      );
    }
    const before = numbers.length;
    const stop = readRow(text, start, end, delimiter, decimal, numbers);
    if (stop < 0 && numbers.length > before) {
      starts.push(numbers.length);
      lines.push(line);
    } else if (stop >= 0) {
      numbers.length = before;
      const words = text.slice(start, Math.min(end, start + 8192));
      const field = text
        .slice(stop, Math.min(end, stop + 40))
        .split(syntax.delimiter)[0]
        .split('\t')[0];
      remarks.push({
        text: words,
        line,
        row: lines.length,
        obstacle: COMMENT.test(words) ? undefined : field,
      });
    }
    if (numbers.length > LIMITS.numbers || remarks.length > LIMITS.remarks) {
      const limits = `${LIMITS.numbers / 1e6} million numbers or ${LIMITS.remarks / 1e6} million lines of words`;
      throw refusal(source, line, `over the limit of ${limits}. Write the solution alone, at one time.`);
    }
    start = end + 1;
  }
  return { numbers, starts, lines, remarks };
}

/** Returns where the first field that is no number starts, or -1. Empty fields at the end are left out. */
function readRow(
  text: string,
  start: number,
  end: number,
  delimiter: number,
  decimal: number,
  into: Numbers,
): number {
  const before = into.length;
  let [i, field, empty, filled] = [start, start, 0, false];
  while (i < end) {
    const code = text.charCodeAt(i);
    if (isBlank(code)) {
      i++;
    } else if (code === delimiter) {
      if (!filled) empty++;
      filled = false;
      i++;
    } else if (code === QUOTE && text.charCodeAt(i + 1) === QUOTE) {
      i += 2;
    } else if (
      into.length > before &&
      (code === HASH || code === BANG || code === PERCENT) &&
      isBlank(text.charCodeAt(i - 1))
    ) {
      break;
    } else {
      if (filled && delimiter !== SPACE) return field;
      field = i;
      for (; empty > 0; empty--) into.push(NaN, 0, 0, EMPTY);
      const quoted = code === QUOTE || code === APOSTROPHE;
      i = quoted ? readQuoted(text, i, decimal, into) : readField(text, i, delimiter, decimal, into);
      if (i < 0) return field;
      filled = true;
    }
  }
  return -1;
}

/** A number, or several that touch, as they do in full fields of a fixed width. */
function readField(text: string, start: number, delimiter: number, decimal: number, into: Numbers): number {
  for (let i = start; ; ) {
    const bare = decimal === delimiter ? -1 : decimal;
    i = readNumber(text, i, bare, into);
    if (i < 0) return -1;
    const next = text.charCodeAt(i);
    if (i === text.length || next === 10 || next === delimiter || isBlank(next)) return i;
    if (delimiter !== SPACE) return -1;
    // After a whole number only a decimal may touch: 2024-01-31 is a date.
    const signed =
      isSign(next) && (into.marks[into.length - 1] & POINT || /^.\d*[.,]/.test(text.slice(i, i + 20)));
    if (!signed && !(next >= 48 && next <= 57)) return -1;
  }
}

function readQuoted(text: string, start: number, decimal: number, into: Numbers): number {
  let i = start + 1;
  while (isBlank(text.charCodeAt(i))) i++;
  i = readNumber(text, i, decimal, into);
  if (i < 0) return -1;
  while (isBlank(text.charCodeAt(i))) i++;
  return text[i] === text[start] ? i + 1 : -1;
}

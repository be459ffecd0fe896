// A table as it is typed, or pasted from a paper, cut into cells.
import { InputError } from '../../references/input-error.ts';
import { type Printed, plainLine, printedNumber } from './number.ts';

export interface Row {
  readonly line: number;
  /** A blank cell, or a dash, is undefined. */
  readonly cells: readonly (Printed | undefined)[];
}

export interface TypedTable {
  readonly head?: readonly string[];
  readonly rows: readonly Row[];
  /** Whether spaces part the cells, so that a blank one leaves no trace. */
  readonly spaced: boolean;
}

const MOST_ROWS = 1000;
const LONGEST_LINE = 5000;
const BLANK = /^(-*|\*|\/|n\/?a|\.{3}|…)$/i;
const RULE = /^[\s|&:+=_,;-]*$/;
const COMMENT = /^\s*(#|%|\/\/)+/;
const NUMERIC_START = /^[\s|&;,]*[+-]?(\.?\d[^\s|&;,]*|\\?(pi|π)\/\d+)(?=[\s|&;,]|$)/;

export function readRows(text: string): TypedTable {
  const raw = text.replace(/^\uFEFF/, '').split(/\r\n?|\n/);
  if (raw.length > 10 * MOST_ROWS || raw.some((line) => line.length > LONGEST_LINE)) throw tooLarge();
  const lines = raw
    .map((line, i) => ({ line: i + 1, text: plainLine(line) }))
    .filter(({ text }) => !RULE.test(text));
  const isData = ({ text }: { text: string }): boolean =>
    NUMERIC_START.test(text) && !/^[^\p{L}]*\d\p{L}*\s+\p{L}{4}/u.test(text) && !/^\s*\d\/[hn]/i.test(text);
  const first = lines.findIndex(isData);
  if (first < 0)
    throw new InputError('The table has no rows of numbers. Give a row a grid, such as "64 1.2e-3".');
  const body = lines.slice(first).filter(({ text }) => !COMMENT.test(text));
  if (body.length > MOST_ROWS) throw tooLarge();

  const separator = separatorOf(body.map(({ text }) => text));
  const split = (text: string): string[] =>
    (separator ? text.replace(/^\s*\||\|\s*$/g, '').split(separator) : text.trim().split(/\s+/)).map((cell) =>
      cell.trim(),
    );
  const words = body.map(({ text }) => split(text));
  const width = Math.max(...words.map((row) => row.findLastIndex(Boolean) + 1));
  const rows = body.map(({ line }, i) => ({
    line,
    cells: words[i].slice(0, width).map((word) => cellOf(word, line, words)),
  }));
  const titles = lines.slice(0, first).map(({ text }) => text.replace(COMMENT, ''));
  return { head: headOf(titles, width, split), rows, spaced: !separator };
}

function tooLarge(): InputError {
  return new InputError(
    `A table has at most ${MOST_ROWS} rows of ${LONGEST_LINE} characters. For a solution, use fluxcheck order.`,
  );
}

function separatorOf(lines: readonly string[]): string | undefined {
  const marked = ['&', '|', ';'].find((mark) => lines[0].includes(mark));
  if (marked) return marked;
  // Commas that part no cells stand inside numbers.
  const spaces = lines.every((line) => /\d\s+[+-]?\d/.test(line));
  if (!spaces && lines[0].includes(',')) return ',';
  return lines.every((line) => line.includes('\t') && !/\S +\S|^\t/.test(line)) &&
    !lines.at(-1)?.includes('\t\t')
    ? '\t'
    : undefined;
}

function cellOf(word: string, line: number, all: readonly (readonly string[])[]): Printed | undefined {
  if (BLANK.test(word)) return undefined;
  const found = printedNumber(withPoint(word, line, all));
  if (found) return found;
  throw new InputError(
    `Line ${line}: "${word}" is not a number. Mend it, or start the line with # to leave it out.`,
  );
}

/** 1,024 is a thousand or one, and only the other cells can tell which. */
function withPoint(word: string, line: number, all: readonly (readonly string[])[]): string {
  const grouped = /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/;
  if (!grouped.test(word)) return word.replace(',', '.');
  const points = all.flat().some((other) => other.includes('.'));
  const commas = all.flat().some((other) => other.includes(',') && !grouped.test(other));
  if (points !== commas) return word.replaceAll(',', points ? '' : '.');
  throw new InputError(
    `Line ${line}: the comma of "${word}" may mark decimals or thousands. Write a point, or nothing.`,
  );
}

/** The last title line with a name for each column. Blank names are taken from the line above. */
function headOf(
  titles: readonly string[],
  width: number,
  split: (text: string) => string[],
): string[] | undefined {
  const joined = (text: string): string[] => text.trim().split(/\s+(?!\s|(?:error|err|norm)s?\b|[([])/i);
  const heads = titles.flatMap((text) => {
    const ways = [split(text), text.trim().split(/\s{2,}|\t/), joined(text)];
    return ways.filter((names) => names.length >= width && !names.slice(width).some(Boolean)).slice(0, 1);
  });
  return heads
    .at(-1)
    ?.slice(0, width)
    .map((name, j) => name || (heads.at(-2)?.[j] ?? ''));
}

// What data frames and spreadsheets add to a table: columns of words or of nothing, and numbers for names.
import { MISSING } from './damage.ts';
import { COMMENT } from './scan.ts';
import type { Source } from './source.ts';

export interface Trimmed {
  readonly source: Source;
  readonly notes: readonly string[];
}

const NUMBER = /^"?(?:[+-]?[.,]?\d[\d.,ed+-]*|[+-]?(?:nan|inf|infinity))"?$/i;
const isNumber = (field: string): boolean => NUMBER.test(field.trim());
/** A word for a lost value is damage, and stays to be refused. */
function isLabel(field: string): boolean {
  const text = field.trim().replace(/^"(.*)"$/, '$1');
  return (
    text === '' ||
    (/^\p{L}/u.test(text) && !/^(?:nan|inf)(?![a-z])/i.test(text) && !isNumber(text) && !MISSING.test(text))
  );
}

function fieldsOf(line: string, mark: string): string[] {
  if (mark === ' ') return line.match(/"[^"]*"|\S+/g) ?? [];
  const fields = [''];
  for (const [piece] of line.matchAll(/"[^"]*"|[^",;\t]+|./g)) {
    if (piece === mark) fields.push('');
    else fields[fields.length - 1] += piece;
  }
  return fields;
}

/** Under a header, leaves out the columns that hold a word or nothing in every row. Lines keep their numbers. */
export function withoutWordColumns(source: Source): Trimmed {
  const unchanged = { source, notes: [] };
  const text = source.text.trimEnd();
  const last = text.slice(text.lastIndexOf('\n') + 1);
  if (last.length > 8192 || COMMENT.test(last)) return unchanged;
  const mark = [';', '\t', ','].find((one) => last.replace(/"[^"]*"/g, '').includes(one)) ?? ' ';
  const sample = fieldsOf(last, mark);
  const dropped = sample.map(isLabel);
  if (!dropped.includes(true) || sample.filter(isNumber).length < 2) return unchanged;

  const lines = source.text.split('\n');
  const kept = (fields: string[]): string => fields.filter((_, j) => !dropped[j]).join(mark);
  let rows = 0;
  for (let i = lines.length - 1; i >= 0; i--) {
    if (lines[i].trim() === '') continue;
    const fields = fieldsOf(lines[i].replace(/^\s*#/, ''), mark);
    const fits = fields.length === sample.length;
    if (fits && rows > Math.max(1, i) && !fields.some(isNumber)) {
      lines[i] = kept(fields);
      const names = fields.filter((name, j) => dropped[j] && name.trim() !== '');
      const notes = names.map((name) => `The column ${name.trim()} holds no numbers, and is left out.`);
      return { source: { ...source, text: lines.join('\n') }, notes };
    }
    if (COMMENT.test(lines[i])) continue;
    if (!fits || fields.some((field, j) => dropped[j] && !isLabel(field))) break;
    lines[i] = kept(fields);
    rows++;
  }
  return unchanged;
}

/** pandas heads columns that have no names 0, 1, 2, …, and writes every float with a point or an exponent. */
export function withoutNumberedHeader(source: Source): Trimmed {
  const unchanged = { source, notes: [] };
  const [head, index, mark] = /^([,;\t ]?)0([,;\t ])1[\d,;\t ]*(?=\n)/.exec(source.head) ?? [];
  if (!head) return unchanged;
  const names = head.slice(index.length).split(mark);
  const rows = source.text
    .split('\n', 4)
    .slice(1)
    .map((line) => line.split(mark).slice(index.length));
  const floats =
    rows.length === 3 &&
    rows.every((row) => row.length === names.length && row.every((field) => /[.e]/.test(field)));
  if (!floats || names.some((name, j) => name !== String(j))) return unchanged;
  // A short row of data can be 0, 1, 2 too, and then x = 0 belongs to the grid.
  const [a, b, c] = rows.map(([x]) => Number(x));
  const equal = (p: number, q: number): boolean => Math.abs(p - q) <= Math.abs(q) / 5;
  const offGrid = (a <= 0 && b > a) || (equal(c - b, b - a) && !equal(a, b - a));
  if (!index && names.length < 4 && !offGrid) return unchanged;
  const body = source.text.slice(head.length);
  return {
    source: { ...source, text: index ? body.replace(/^\d+[,;\t ]/gm, '') : body },
    notes: ['Line 1 numbers the columns, and was taken for a header.'],
  };
}

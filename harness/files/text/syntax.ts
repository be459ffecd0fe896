// Which character parts the fields, and which marks the decimals.
import { InputError } from '../../../references/input-error.ts';
import { lineAt, refusal, type Source } from './source.ts';

export interface Syntax {
  /** A space stands for any run of spaces and tabs. */
  readonly delimiter: string;
  readonly decimal: '.' | ',';
}

const NAMED: Readonly<Record<string, string>> = {
  tab: ' ',
  '\t': ' ',
  '\\t': ' ',
  space: ' ',
  comma: ',',
  semicolon: ';',
};
const WORDS: Readonly<Record<string, string>> = { ' ': 'spaces or tabs', ',': 'commas', ';': 'semicolons' };

export function describe({ delimiter, decimal }: Syntax): string {
  return `text, ${WORDS[delimiter] ?? `"${delimiter}"`}${decimal === ',' ? ', decimal commas' : ''}`;
}

export function syntaxOf(source: Source): Syntax {
  const rows = sample(source.text);
  const stated = source.options.delimiter ?? /^"?sep=(.)"?$/im.exec(source.head)?.[1];
  const delimiter = stated === undefined ? delimiterOf(source, rows) : (NAMED[stated] ?? stated);
  if (!/^[^\w.+"\n-]$/.test(delimiter)) {
    throw new InputError(
      `--delimiter takes tab, space or one character that is no part of a number, not "${stated}".`,
    );
  }
  return { delimiter, decimal: source.options.decimal ?? decimalOf(source, rows, delimiter) };
}

/** Lines of numbers from all over the file. */
function sample(text: string): string[] {
  const rows: string[] = [];
  const stride = Math.floor(text.length / 64);
  for (let at = 0; at < text.length; ) {
    const found = text.indexOf('\n', at);
    const end = found < 0 ? text.length : found;
    const line = text.slice(at, Math.min(end, at + 2000)).replace(/^[a-z"][^\s,;]*(?=.{40})|[#!].*/i, '');
    const numeric = /\d/.test(line) && !/[^\d\s.,;|&"'*+edq\\-]/i.test(line.replace(/nan|inf(inity)?/gi, ''));
    if (numeric) rows.push(line.trim());
    at =
      numeric && rows.length > 8
        ? text.indexOf('\n', Math.max(end, at + stride)) + 1 || text.length
        : end + 1;
  }
  return rows;
}

function delimiterOf(source: Source, rows: readonly string[]): string {
  const most = (pattern: RegExp): boolean => 2 * rows.filter((row) => pattern.test(row)).length > rows.length;
  if (most(/;./)) return ';';
  if (most(/\|/)) return '|';
  if (!most(/,/) || most(/[^\s,]\s+[^\s,]|,\d+(e[+-]\d+)?-\d+,/i)) return ' ';
  const mixed = rows.find((row) => /^[^."]*$/.test(row) && /\d,\d/.test(row) && /, /.test(row));
  if (mixed === undefined || source.options.decimal || rows.some((row) => row.includes('.'))) return ',';
  const cause =
    'commas seem both to part the fields and to mark decimals. If they only part fields, give --delimiter ,.';
  throw refusal(source, lineAt(source.text, source.text.indexOf(mixed)), cause);
}

const THOUSANDS = /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/;

function decimalOf(source: Source, rows: readonly string[], delimiter: string): '.' | ',' {
  const field = delimiter === ',' ? /(?<=")[\d.+-]+,\d[^"]*(?=")/g : /[\d.+-]*,\d[\d.,e+-]*/gi;
  const commas = rows.flatMap(
    (row) => (row.includes(delimiter === ',' ? '"' : ',') && row.match(field)) || [],
  );
  if (commas.length === 0) return '.';
  if (commas.some((word) => !THOUSANDS.test(word))) {
    // A stray comma among decimal points is the fault to report, not the points.
    return rows.filter((row) => row.includes('.')).length > commas.length ? '.' : ',';
  }
  throw refusal(
    source,
    lineAt(source.text, source.text.indexOf(commas[0])),
    `the comma in ${commas[0]} may mark decimals or thousands. Give --decimal , or --decimal . to say which marks decimals.`,
  );
}

import { isNumber, type Table } from './tables.ts';

const ROWS_A_CHUNK = 4096;

/** Columns of numbers under their names, with every digit, in pieces that fit a string however long the whole is. */
export function* csvOfFields(fields: Readonly<Record<string, Float64Array>>): Generator<string> {
  const columns = Object.values(fields);
  yield `${Object.keys(fields).join(',')}\n`;
  for (let first = 0; first < columns[0].length; first += ROWS_A_CHUNK) {
    const count = Math.min(ROWS_A_CHUNK, columns[0].length - first);
    yield Array.from(
      { length: count },
      (_, i) => `${columns.map((column) => column[first + i]).join(',')}\n`,
    ).join('');
  }
}

/** The first column names the table, so that the rows of many can share a file. */
export function csvOfTable({ caption, head, rows, unrounded = rows }: Table): string {
  return [['table', ...head], ...unrounded.map((row) => [caption, ...row])]
    .map((row) => `${row.map(csvCell).join(',')}\n`)
    .join('');
}

function csvCell(words: string): string {
  // A spreadsheet runs what starts like a formula, quoted or not.
  const text = /^\s*[=+@-]/.test(words) && !isNumber(words) ? `'${words}` : words;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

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

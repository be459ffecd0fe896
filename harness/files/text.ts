import { DIALECTS } from './dialects/list.ts';
import type { ReadOptions, Table } from './table.ts';
import { loadSource } from './text/source.ts';
import { tabulate } from './text/tabulate.ts';

/** Reads a text file in a solver's own dialect, or else as numbers in rows under any titles. */
export function readText(file: string, options: ReadOptions = {}): Table {
  const source = loadSource(file, options);
  const dialect = DIALECTS.find(({ recognises }) => recognises(source));
  const table = dialect ? dialect.read(source) : tabulate(source);
  return source.encoding ? { ...table, format: `${table.format}, ${source.encoding}` } : table;
}

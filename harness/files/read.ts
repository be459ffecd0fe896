import type { ReadOptions, Table } from './table.ts';
import { readText } from './text.ts';

/** Reads a solver's output file. */
export async function readTable(file: string, options: ReadOptions = {}): Promise<Table> {
  const read: (file: string, options: ReadOptions) => Table = readText;
  return read(file, options);
}

import { Option } from 'commander';
import { csvOfFields } from '../reports/csv.ts';
import type { Snapshot } from '../reports/vtk/grid.ts';
import { print } from './print.ts';

export const outputOption = (): Option =>
  new Option('--output <file>', 'write .vtk or .vtu for ParaView, or .csv (default: CSV on standard output)');

/** What puts a solution where --output says. */
export async function deliveryTo(output?: string): Promise<(snapshot: Snapshot) => Promise<void>> {
  if (output === undefined) return ({ fields }) => print(csvOfFields(fields));
  const write = (await import('../api/solving/output.ts')).writerOf(output);
  return async (snapshot) => write(snapshot);
}

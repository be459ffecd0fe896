// A solution as a file, in the format of its extension.
import { extname } from 'node:path';
import { InputError } from '../../references/input-error.ts';
import { csvOfFields } from '../../reports/csv.ts';
import { gridOf, type Snapshot } from '../../reports/vtk/grid.ts';
import { legacyVtk } from '../../reports/vtk/legacy.ts';
import { unstructuredVtk } from '../../reports/vtk/xml.ts';
import { checkWritable, writePieces } from '../write-whole.ts';

const FORMATS = new Map<string, (snapshot: Snapshot) => Iterable<string | Uint8Array>>([
  ['.csv', ({ fields }) => csvOfFields(fields)],
  ['.vtk', (snapshot) => legacyVtk(gridOf(snapshot))],
  ['.vtu', (snapshot) => unstructuredVtk(gridOf(snapshot))],
]);

/** Refuses a bad name at once, and not after the run. */
export function writerOf(file: string): (snapshot: Snapshot) => void {
  const format = FORMATS.get(extname(file).toLowerCase());
  if (!format)
    throw new InputError(
      `The extension of "${file}" names no format that is written. End it in .vtk or .vtu for ParaView, or in .csv.`,
    );
  checkWritable(file, '--output');
  return (snapshot) => writePieces(file, format(snapshot), '--output');
}

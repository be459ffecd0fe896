import {
  accessSync,
  closeSync,
  constants,
  fsyncSync,
  openSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { InputError } from '../references/input-error.ts';

/** The old file stays whole until the new one is, and is on the disk. `flag` is how the user names another place. */
export function writePieces(file: string, pieces: Iterable<string | Uint8Array>, flag: string): void {
  const draft = `${file}.${process.pid}.tmp`;
  try {
    const descriptor = openSync(draft, 'w');
    try {
      for (const piece of pieces) writeFileSync(descriptor, piece);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renameSync(draft, file);
  } catch (error) {
    rmSync(draft, { force: true });
    throw cannotWrite(file, error, flag);
  }
}

/** Before a run, so that its work is not lost to a misspelt folder. */
export function checkWritable(file: string, flag: string): void {
  try {
    accessSync(`${dirname(file)}/`, constants.W_OK);
    if (file !== '' && (statSync(file, { throwIfNoEntry: false })?.isFile() ?? !file.endsWith('/'))) return;
  } catch (error) {
    throw cannotWrite(file, error, flag);
  }
  throw new InputError(`"${file}" is not a plain file. Name one with ${flag}.`);
}

export function cannotWrite(path: string, error: unknown, flag: string): unknown {
  const { code } = error as NodeJS.ErrnoException;
  return code ? new InputError(`Cannot write ${path} (${code}). Choose another place with ${flag}.`) : error;
}

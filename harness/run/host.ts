// A worker thread can be ended at any instant, so it owns no process and no folder: the main thread does, for it.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { InputError } from '../../references/input-error.ts';
import { clearedAtExit } from './leftovers.ts';
import { type Exit, type Job, runProcess } from './process.ts';

export interface Host {
  /** Where scratch folders go. */
  folder(): string;
  launch(job: Job): Promise<Exit>;
}

let host: Host = { folder: tmpdir, launch: runProcess };

export function setHost(other: Host): void {
  host = other;
}

export function launch(job: Job): Promise<Exit> {
  return host.launch(job);
}

export function removeFolder(folder: string): void {
  try {
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  } catch (error) {
    console.error(`fluxcheck: cannot remove ${folder} (${(error as NodeJS.ErrnoException).code}).`);
  }
}

/** Does the work in a new folder, which goes afterwards. */
export async function inScratch<T>(work: (folder: string) => Promise<T>): Promise<T> {
  let folder: string;
  try {
    folder = mkdtempSync(join(host.folder(), 'fluxcheck-'));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new InputError(
      `Cannot make a scratch folder in ${tmpdir()} (${code}). Set TMPDIR to another place.`,
    );
  }
  const remove = clearedAtExit(() => removeFolder(folder));
  try {
    return await work(folder);
  } finally {
    remove();
  }
}

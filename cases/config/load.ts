import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { messageOf } from '../../harness/adapters/failure.ts';
import { importFile } from '../../harness/adapters/load.ts';
import { InputError } from '../../references/input-error.ts';
import type { Project } from './entries.ts';

const NAMES = ['ts', 'js', 'mjs', 'yaml', 'yml', 'json'].map((ending) => `fluxcheck.config.${ending}`);

export function findConfig(folder: string): string | undefined {
  const found = NAMES.map((name) => join(folder, name)).filter((file) => existsSync(file));
  if (found.length > 1) throw new InputError(`There are several configs: ${found.join(', ')}. Keep one.`);
  return found[0];
}

/** A config, whose paths start at its folder. */
export async function loadConfig(file: string): Promise<Project> {
  // A run of the built-in checks has no use for the schema and its library.
  const { projectOf } = await import('./project.ts');
  return projectOf(await read(file), file);
}

async function read(file: string): Promise<unknown> {
  if (/\.[cm]?[jt]s$/.test(file)) {
    const exports = await importFile(resolve(file));
    return exports.default ?? { ...exports };
  }
  try {
    const text = readFileSync(file, 'utf8').replace(/^\uFEFF/, '');
    return file.endsWith('.json')
      ? JSON.parse(text)
      : (await import('yaml')).parse(text, { logLevel: 'error' });
  } catch (error) {
    throw new InputError(`Cannot read ${file}: ${messageOf(error).trim()}`);
  }
}

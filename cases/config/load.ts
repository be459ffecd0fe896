import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { messageOf } from '../../harness/adapters/failure.ts';
import { importFile } from '../../harness/adapters/load.ts';
import { InputError, unknownName } from '../../references/input-error.ts';
import type { Subject } from '../verify/suite.ts';
import { claimsOf, specOf } from './subject.ts';

const NAMES = ['ts', 'js', 'mjs', 'yaml', 'yml', 'json'].map((ending) => `fluxcheck.config.${ending}`);
const KEYS = [
  'command',
  'module',
  'core',
  'equation',
  'order',
  'timeOrder',
  'claims',
  'values',
  'maxCourant',
  'timeout',
];

export function findConfig(folder: string): string | undefined {
  const found = NAMES.map((name) => join(folder, name)).filter((file) => existsSync(file));
  if (found.length > 1) throw new InputError(`There are several configs: ${found.join(', ')}. Keep one.`);
  return found[0];
}

/** The solvers of a config, whose paths start at its folder. */
export async function loadConfig(file: string): Promise<Subject[]> {
  const data = await read(file);
  const { solvers } = at(file, () => mapping(data, ['solvers']));
  const entries = Object.entries(at(`${file}, solvers`, () => mapping(solvers)));
  return entries.map(([name, value]) => {
    const origin = `${file}, solvers.${name}`;
    return at(origin, () => {
      if (!/^\w[\w.+-]*$/.test(name))
        throw new InputError('A name may hold letters, digits and _ . + - only.');
      const entry = mapping(value, KEYS);
      return { spec: { ...specOf(entry, dirname(file)), name }, claims: claimsOf(entry), origin };
    });
  });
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

function mapping(value: unknown, keys?: readonly string[]): Record<string, unknown> {
  if (
    typeof value !== 'object' ||
    value === null ||
    Array.isArray(value) ||
    Object.keys(value).length === 0
  ) {
    throw new InputError(
      keys ? `Expected keys from: ${keys.join(', ')}.` : 'Expected one solver or more, each under its name.',
    );
  }
  const stray = Object.keys(value).find((key) => keys && !keys.includes(key));
  if (keys && stray !== undefined) throw unknownName('key', stray, keys);
  return value as Record<string, unknown>;
}

function at<T>(place: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${place}: ${error.message}`) : error;
  }
}

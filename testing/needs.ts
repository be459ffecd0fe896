// What tests need from outside the project. A user without it gets a notice; CI gets a failure.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

function available(present: boolean, what: string): boolean {
  if (present) return true;
  if (process.env.FLUXCHECK_REQUIRE_ALL) throw new Error(`These tests need ${what}.`);
  console.warn(`Skipping the tests that need ${what}.`);
  return false;
}

/** A path in the corpus of exact values, papers and solvers' files. */
export function corpus(...parts: string[]): string {
  return resolve(process.env.FLUXCHECK_CORPUS ?? '', ...parts);
}

export function hasCorpus(): boolean {
  const present = Boolean(process.env.FLUXCHECK_CORPUS) && existsSync(corpus('oracles'));
  return available(present, 'the corpus: set FLUXCHECK_CORPUS to its folder');
}

export function hasTool(name: string): boolean {
  return available(spawnSync('which', [name]).status === 0, `${name} on the PATH`);
}

export function hasRoot(): boolean {
  return available(process.getuid?.() === 0, 'root');
}

/** The rows of a plain CSV file of the corpus, by column name. */
export function corpusCsv(...parts: string[]): Record<string, string>[] {
  const lines = readFileSync(corpus(...parts), 'utf8')
    .trim()
    .split(/\r?\n/);
  const [head, ...rows] = lines.map((line) => line.split(','));
  return rows.map((row) => Object.fromEntries(head.map((name, j) => [name, row[j]])));
}

/** The files below a folder of the corpus whose paths match. */
export function corpusFiles(folder: string, pattern: RegExp): string[] {
  const all = readdirSync(corpus(folder), { recursive: true, encoding: 'utf8' });
  return all.filter((path) => pattern.test(path)).map((path) => join(corpus(folder), path));
}

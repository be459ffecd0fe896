// The folder through which tasks and their submitter talk. A letter appears whole or not at all.
import { readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { CheckResult } from '../result.ts';

export type Letter =
  | { readonly type: 'result'; readonly result: CheckResult }
  | { readonly type: 'done'; readonly task: number; readonly checks: readonly CheckResult[] }
  | { readonly type: 'bad-input'; readonly message: string };

export function post(folder: string, name: string, letter: Letter): void {
  const file = join(folder, `${name}.letter`);
  writeFileSync(`${file}.tmp`, JSON.stringify(letter));
  renameSync(`${file}.tmp`, file);
}

/** Each call gives the letters that have come since the last. */
export function mailbox(folder: string): () => Letter[] {
  const read = new Set<string>();
  return () =>
    readdirSync(folder)
      .filter((name) => name.endsWith('.letter') && !read.has(name))
      .map((name) => {
        read.add(name);
        return JSON.parse(readFileSync(join(folder, name), 'utf8')) as Letter;
      });
}

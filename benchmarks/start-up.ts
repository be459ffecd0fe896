import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { type Goal, leastOf } from './measure.ts';

const COMMAND = fileURLToPath(new URL('../bin/fluxcheck.js', import.meta.url));

/** By the clock on the wall, which is what a user waits for. */
function milliseconds(...args: string[]): number {
  const start = performance.now();
  execFileSync(process.execPath, args);
  return performance.now() - start;
}

export async function startUp(): Promise<Goal> {
  const [help, empty] = await leastOf(8, [
    () => milliseconds(COMMAND, '--help'),
    () => milliseconds('-e', ''),
  ]);
  return {
    name: 'fluxcheck --help: time over an empty Node process',
    value: help / empty,
    limit: 3,
    detail: `${help.toFixed(0)} ms and ${empty.toFixed(0)} ms`,
  };
}

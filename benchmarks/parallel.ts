// How much sooner two workers finish the quick tier than one, from start-up to the written report.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { leastOf } from './measure.ts';

const COMMAND = fileURLToPath(new URL('../bin/fluxcheck.js', import.meta.url));
const GOAL = 1.7;
const ROUNDS = 3;

const out = mkdtempSync(join(tmpdir(), 'fluxcheck-parallel-'));

function seconds(jobs: number): number {
  const start = performance.now();
  const args = [COMMAND, 'run', '--built-in', '--no-cache', '--jobs', String(jobs), '--out', out];
  execFileSync(process.execPath, args, { stdio: 'pipe' });
  return (performance.now() - start) / 1000;
}

try {
  const [one, two] = await leastOf(ROUNDS, [() => seconds(1), () => seconds(2)]);
  const ratio = one / two;
  process.stdout.write(
    `The quick tier takes ${one.toFixed(2)} s with one worker and ${two.toFixed(2)} s with two: ${ratio.toFixed(2)} times as fast (goal: ${GOAL} or more).\n`,
  );
  process.exitCode = ratio >= GOAL ? 0 : 1;
} finally {
  rmSync(out, { recursive: true, force: true });
}

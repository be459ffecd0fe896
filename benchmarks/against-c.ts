import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import type { Run, Solution } from '../harness/solver.ts';
import { InputError } from '../references/input-error.ts';
import { LAWS } from '../references/laws.ts';
import { COURANT, type Goal, type Kernel, leastOf, sod, timeCore } from './measure.ts';

/** npm runs its scripts in the project's root. */
const SOURCE = 'benchmarks/sod.c';
const SAMPLES = 4;

/** Round-off over thousands of steps. Another scheme differs by 1e-3 or more at the shock. */
const AGREEMENT = 1e-9;

/** Builds the C solver in `folder`, and returns its path. */
export function compile(folder: string): string {
  const program = join(folder, 'sod');
  try {
    execFileSync('gcc', ['-O2', '-o', program, SOURCE, '-lm'], { stdio: 'inherit' });
  } catch {
    throw new InputError('Cannot compile benchmarks/sod.c. The benchmark needs gcc on the PATH.');
  }
  return program;
}

export function solveInC(program: string, order: number, run: Run): Solution & { readonly seconds: number } {
  const output = execFileSync(program, [order, run.cells, run.time, COURANT].map(String), {
    encoding: 'utf8',
  });
  const [seconds, steps, ...values] = output.trim().split(/\s+/).map(Number);
  const fields = LAWS.euler.conserved.map((name, k) => [name, run.x.map((_, i) => values[3 * i + k])]);
  return { seconds, steps, fields: Object.fromEntries(fields) };
}

export function largestDifference(a: Solution, b: Solution): number {
  return Math.max(
    ...LAWS.euler.conserved.map((name) =>
      a.fields[name].reduce((most, value, i) => Math.max(most, Math.abs(value - b.fields[name][i])), 0),
    ),
  );
}

/** Times mean nothing unless both solvers did the same job. */
export async function agreement(program: string, { id, order, cells }: Kernel): Promise<Goal> {
  const [core, c] = [await timeCore(id, sod(cells)), solveInC(program, order, sod(cells))];
  return {
    name: `${id}: difference from C`,
    value: core.steps === c.steps ? largestDifference(core, c) : Infinity,
    limit: AGREEMENT,
    detail: `${core.steps} and ${c.steps} steps`,
  };
}

export async function againstC(program: string, { id, order, cells }: Kernel, when: string): Promise<Goal> {
  const run = sod(cells);
  const [core, c] = await leastOf(SAMPLES, [
    async () => (await timeCore(id, run)).seconds,
    () => solveInC(program, order, run).seconds,
  ]);
  return {
    name: `${id}: time over C, ${when}`,
    value: core / c,
    limit: 1.4,
    detail: `${core.toFixed(3)} s and ${c.toFixed(3)} s`,
  };
}

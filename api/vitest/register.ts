// Checks as tests, one each.
import { test } from 'vitest';
import type { Tier } from '../../harness/check.ts';
import { inFull } from '../../reports/terminal.ts';
import type { RunOptions } from '../run.ts';
import { type BatteryOptions, batteryPlan, builtInPlan, type Plan, type TestedSolver } from './plan.ts';

export interface TestOptions {
  /** Milliseconds for one test; by the check's tier, if absent. */
  readonly testTimeout?: number;
}

const MINUTE = 60_000;
/** They end a hang, and leave room for a busy machine and a solver that is slow to start. */
const TIME_OUTS: Readonly<Record<Tier, number>> = {
  quick: 5 * MINUTE,
  full: 30 * MINUTE,
  long: 24 * 60 * MINUTE,
};

/** Registers the built-in checks that match. Await it, at the top of a file or in `describe`. */
export async function testChecks(
  globs: string | readonly string[] = [],
  { tier, seed, testTimeout }: Pick<RunOptions, 'tier' | 'seed'> & TestOptions = {},
): Promise<void> {
  register(await builtInPlan([globs].flat(), seed, tier), testTimeout);
}

/** Registers a solver's battery. Await it, at the top of a file or in `describe`. */
export async function testSolver(solver: TestedSolver, options: BatteryOptions & TestOptions): Promise<void> {
  const { testTimeout, ...claims } = { ...options };
  register(await batteryPlan(solver, claims), testTimeout);
}

function register({ checks, run }: Plan, testTimeout?: number): void {
  let skips = 0;
  for (const check of checks) {
    test(check.id, { timeout: testTimeout ?? TIME_OUTS[check.tier ?? 'quick'] }, async ({ signal, skip }) => {
      const [result] = await run([check], signal);
      if (result.verdict === 'pass') return;
      if (result.verdict !== 'skipped') throw new Error(inFull(result));
      if (++skips < checks.length) skip(result.message);
      throw new Error(`Every check was skipped, so nothing was measured.\n\n${inFull(result)}`);
    });
  }
}

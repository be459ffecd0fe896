import { BUILT_IN } from '../cases/built-in.ts';
import type { Tier } from '../harness/check.ts';
import { resultsOf } from '../harness/document.ts';
import type { Results } from '../harness/result.ts';
import { type PoolOptions, runPool } from '../harness/run/pool.ts';
import { selectChecks } from '../harness/run/select.ts';
import { loadSuite, type Suite } from '../harness/run/suite.ts';

export interface RunOptions extends PoolOptions {
  /** Patterns of check ids; every check of the tier, if absent. */
  readonly globs?: readonly string[];
  readonly tier?: Tier;
  /** Of the property checks. */
  readonly seed?: number;
}

/** A fixed seed makes a gate repeatable. */
const SEED = 1;

/** Runs the built-in checks. */
export function run(options: RunOptions = {}): Promise<Results> {
  return runSuite(BUILT_IN, options);
}

export async function runSuite(suite: Suite, options: RunOptions): Promise<Results> {
  const { globs = [], tier = 'quick', seed = SEED } = options;
  const start = performance.now();
  const checks = selectChecks(await loadSuite(suite), globs, tier);
  return resultsOf(await runPool({ suite, context: { seed } }, checks, options), start, seed);
}

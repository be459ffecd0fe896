// Apart from run.ts, so that a command with a suite of its own does not load every paper.
import { type CacheOptions, runCached } from '../harness/cache/cached.ts';
import type { Tier } from '../harness/check.ts';
import { resultsOf } from '../harness/document.ts';
import type { Results } from '../harness/result.ts';
import type { PoolOptions } from '../harness/run/pool.ts';
import { selectChecks, selectionOf } from '../harness/run/select.ts';
import { asShard, shardOf } from '../harness/run/shard.ts';
import { loadSuite, type Suite } from '../harness/run/suite.ts';
import { runOnSlurm, type ScaleOptions, usesSlurm } from './slurm.ts';

export interface SuiteOptions extends PoolOptions, ScaleOptions, CacheOptions {
  /** Patterns of check ids; every check of the tier, if absent. */
  readonly globs?: readonly string[];
  /** If absent, `quick`; or for a glob that matches nothing there, the lowest tier in which it does. */
  readonly tier?: Tier;
  /** Of the property checks. */
  readonly seed?: number;
}

/** A fixed seed makes a gate repeatable. */
export const SEED = 1;

export async function runSuite(suite: Suite, options: SuiteOptions): Promise<Results> {
  const { globs = [], tier, seed = SEED } = options;
  const start = performance.now();
  const all = await loadSuite(suite);
  const checks = selectChecks(all, globs, tier);
  const mine = shardOf(checks, options.shard);
  const results = usesSlurm(options)
    ? await runOnSlurm(suite, mine, { ...options, seed })
    : resultsOf(await runCached({ suite, context: { seed } }, mine, options), start, seed);
  const selection = selectionOf(all, mine, globs);
  return asShard({ ...results, selection }, checks, suite.options, options.shard);
}

import { resolve } from 'node:path';
import { BUILT_IN } from '../cases/built-in.ts';
import { loadConfig } from '../cases/config/load.ts';
import { configSuite } from '../cases/config/suite.ts';
import { type CacheOptions, runCached } from '../harness/cache/cached.ts';
import type { Tier } from '../harness/check.ts';
import { resultsOf } from '../harness/document.ts';
import type { Results } from '../harness/result.ts';
import type { PoolOptions } from '../harness/run/pool.ts';
import { selectChecks, selectionOf } from '../harness/run/select.ts';
import { asShard, shardOf } from '../harness/run/shard.ts';
import { loadSuite, type Suite } from '../harness/run/suite.ts';
import { runOnSlurm, type ScaleOptions, usesSlurm } from './slurm.ts';

export interface RunOptions extends PoolOptions, ScaleOptions, CacheOptions {
  /** Patterns of check ids; every check of the tier, if absent. */
  readonly globs?: readonly string[];
  /** If absent, `quick`; or for a glob that matches nothing there, the lowest tier in which it does. */
  readonly tier?: Tier;
  /** Of the property checks. */
  readonly seed?: number;
  /** The path of a config, whose solvers are verified in place of the built-in checks. */
  readonly config?: string;
  /** The failing runs of those solvers are kept below this folder. */
  readonly out?: string;
}

/** A fixed seed makes a gate repeatable. */
export const SEED = 1;

/** Runs the built-in checks, or those of a config. */
export async function run(options: RunOptions = {}): Promise<Results> {
  const { config, out } = options;
  if (config === undefined) return runSuite(BUILT_IN, options);
  return runSuite(configSuite({ project: await loadConfig(config), out: out && resolve(out) }), options);
}

export async function runSuite(suite: Suite, options: RunOptions): Promise<Results> {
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

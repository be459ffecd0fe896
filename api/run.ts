import { resolve } from 'node:path';
import type { Results } from '../harness/result.ts';
import { runSuite, type SuiteOptions } from './run-suite.ts';

export interface RunOptions extends SuiteOptions {
  /** The path of a config, whose solvers are verified in place of the built-in checks. */
  readonly config?: string;
  /** The failing runs of those solvers are kept below this folder. */
  readonly out?: string;
}

/** Runs the built-in checks, or those of a config. Either is slow to load, so the other is not loaded. */
export async function run(options: RunOptions = {}): Promise<Results> {
  const { config, out } = options;
  if (config === undefined) return runSuite((await import('../cases/built-in.ts')).BUILT_IN, options);
  const { loadConfig } = await import('../cases/config/load.ts');
  const { configSuite } = await import('../cases/config/suite.ts');
  return runSuite(configSuite({ project: await loadConfig(config), out: out && resolve(out) }), options);
}

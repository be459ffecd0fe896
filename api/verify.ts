import { resolve } from 'node:path';
import { claimsOf, specOf, valuesOf } from '../cases/config/subject.ts';
import { batteryOf } from '../cases/verify/battery.ts';
import { batteryEquation, type Claims } from '../cases/verify/claims.ts';
import { verifySuite } from '../cases/verify/suite.ts';
import {
  functionSolver,
  isInProcess,
  type PlaneSolverObject,
  type SolveFunction,
  type SolverObject,
} from '../harness/adapters/function.ts';
import type { CacheOptions } from '../harness/cache/cached.ts';
import { resultsOf } from '../harness/document.ts';
import type { Results } from '../harness/result.ts';
import { type PoolOptions, runHere } from '../harness/run/pool.ts';
import { selectChecks, selectionOf } from '../harness/run/select.ts';
import { asShard, shardOf } from '../harness/run/shard.ts';
import type { Values } from '../harness/solver.ts';
import { InputError } from '../references/input-error.ts';
import { runSuite, SEED } from './run-suite.ts';
import { type ScaleOptions, usesSlurm } from './slurm.ts';

/** A core solver's id, a module's path, or a command with placeholders. Paths start at `cwd`, or the working folder. */
export type SolverSource =
  | { readonly core: string }
  | { readonly module: string; readonly cwd?: string }
  | { readonly command: readonly string[]; readonly cwd?: string };

export interface VerifyOptions extends Claims, PoolOptions, ScaleOptions, CacheOptions {
  readonly values?: Values;
  /** Seconds for one run of a command or a module; 30, if absent. */
  readonly timeout?: number;
  /** Files, folders or globs: all that a command or a module reads. Without them it is not cached. */
  readonly inputs?: readonly string[];
  /** Patterns of check ids; every check, if absent. */
  readonly only?: readonly string[];
  readonly seed?: number;
  /** Failing runs are kept below this folder, and their checks get a `replay`. */
  readonly out?: string;
}

/** Judges a solver. A function or an object with `solve` runs in this thread, and so has no time-out. */
export async function verify(
  solver: SolverSource | SolveFunction | SolverObject | PlaneSolverObject,
  options: VerifyOptions,
): Promise<Results> {
  const claims = claimsOf({ ...options });
  batteryEquation(claims);
  const { only: globs = [], seed = SEED, values, timeout, inputs, out } = options;
  if (isInProcess(solver)) {
    if (usesSlurm(options))
      throw new InputError('A function cannot be sent to Slurm. Give the solver as a module.');
    const start = performance.now();
    const battery = batteryOf(functionSolver('solver', solver, valuesOf({ values })), claims);
    const checks = selectChecks(battery, globs);
    const mine = shardOf(checks, options.shard);
    const results = resultsOf(await runHere(mine, { seed }, options), start, seed);
    const selection = selectionOf(battery, mine, globs);
    return asShard({ ...results, selection }, checks, { claims, values }, options.shard);
  }
  const { cwd = '.', ...source }: { cwd?: string; core?: string } = solver ?? {};
  const spec = specOf({ values, timeout, inputs, ...source }, cwd);
  return runSuite(verifySuite({ subjects: [{ spec, claims }], out: out && resolve(out) }), {
    ...options,
    globs,
  });
}

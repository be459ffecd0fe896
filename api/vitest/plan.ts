// From a solver, however it is given, to checks that can be listed now and run later.
import { claimsOf, specOf, valuesOf } from '../../cases/config/subject.ts';
import type { Claims } from '../../cases/verify/claims.ts';
import { checksAsking, type Question, questionSuite } from '../../cases/verify/question.ts';
import {
  type AnySolverObject,
  functionSolver,
  isInProcess,
  type SolveFunction,
} from '../../harness/adapters/function.ts';
import type { Check, Tier } from '../../harness/check.ts';
import type { CheckResult } from '../../harness/result.ts';
import { runHere, runPool } from '../../harness/run/pool.ts';
import { selectChecks } from '../../harness/run/select.ts';
import { loadSuite, type Suite } from '../../harness/run/suite.ts';
import { unknownName } from '../../references/input-error.ts';
import { SEED } from '../run-suite.ts';
import type { SolverSource, VerifyOptions } from '../verify.ts';

/** Text is a core solver's id. */
export type TestedSolver = string | SolverSource | SolveFunction | AnySolverObject;

export type SolverOptions = Pick<VerifyOptions, 'values' | 'timeout'>;
type Selection = Pick<VerifyOptions, 'only' | 'seed'>;
export type BatteryOptions = Claims & SolverOptions & Selection;

export interface Plan {
  readonly checks: readonly Check[];
  run(checks: readonly Check[], signal?: AbortSignal): Promise<CheckResult[]>;
}

/** A misspelt claim would go unjudged, and the test would pass. */
export function refuseUnknown(options: object, own: readonly string[]): void {
  const known = [...own, 'values', 'timeout'];
  for (const key of Object.keys(options)) if (!known.includes(key)) throw unknownName('option', key, known);
}

export async function planOf(
  solver: TestedSolver,
  question: Question,
  { values, timeout, only = [], seed = SEED }: SolverOptions & Selection,
): Promise<Plan> {
  if (isInProcess(solver)) {
    const all = checksAsking(functionSolver('solver', solver, valuesOf({ values })), question);
    return {
      checks: selectChecks(all, only),
      run: (checks, signal) => runHere(checks, { seed }, { signal }),
    };
  }
  const { cwd = '.', ...source }: { cwd?: string; core?: string } =
    typeof solver === 'string' ? { core: solver } : (solver ?? {});
  return pooled(questionSuite({ spec: specOf({ values, timeout, ...source }, cwd), question }), only, seed);
}

export function batteryPlan(solver: TestedSolver, options: BatteryOptions): Promise<Plan> {
  refuseUnknown({ ...options }, [
    'equation',
    'dimensions',
    'order',
    'timeOrder',
    'claims',
    'maxCourant',
    'only',
    'seed',
  ]);
  return planOf(solver, { about: 'battery', claims: claimsOf({ ...options }) }, options);
}

export async function builtInPlan(globs: readonly string[], seed = SEED, tier?: Tier): Promise<Plan> {
  // Every paper comes with it, and a user's own solver needs none.
  const { BUILT_IN } = await import('../../cases/built-in.ts');
  return pooled(BUILT_IN, globs, seed, tier);
}

/** One thread, which a time-out can stop. The test runner already fills the processors. */
async function pooled(suite: Suite, globs: readonly string[], seed: number, tier?: Tier): Promise<Plan> {
  return {
    checks: selectChecks(await loadSuite(suite), globs, tier),
    run: (checks, signal) => runPool({ suite, context: { seed } }, checks, { jobs: 1, signal }),
  };
}

import type { MatcherState } from 'vitest';
import type { OrderQuestion } from '../../cases/verify/question.ts';
import { overall } from '../../harness/document.ts';
import type { CheckResult } from '../../harness/result.ts';
import { inFull } from '../../reports/terminal.ts';
import {
  type BatteryOptions,
  batteryPlan,
  type Plan,
  planOf,
  refuseUnknown,
  type SolverOptions,
  type TestedSolver,
} from './plan.ts';

export interface ConvergenceOptions extends Omit<OrderQuestion, 'order'>, SolverOptions {}

export interface LakeOptions extends SolverOptions {
  /** Both wet lakes, if absent. */
  readonly problem?: 'lake-smooth' | 'lake-stepped' | 'lake-emerged';
}

interface Match {
  readonly pass: boolean;
  message(): string;
}

export const MATCHERS = {
  async toConvergeAtOrder(
    this: MatcherState,
    solver: TestedSolver,
    order: number,
    options: ConvergenceOptions,
  ): Promise<Match> {
    refuseUnknown({ ...options }, ['problem', 'set', 'timeOrder', 'maxCourant']);
    const plan = await planOf(solver, { ...options, about: 'order', order }, { ...options });
    return match(this, `converge at order ${order}`, plan, true);
  },

  async toPassVerification(this: MatcherState, solver: TestedSolver, claims: BatteryOptions): Promise<Match> {
    return match(this, 'pass verification', await batteryPlan(solver, claims), false);
  },

  async toKeepLakeAtRest(
    this: MatcherState,
    solver: TestedSolver,
    options: LakeOptions = {},
  ): Promise<Match> {
    refuseUnknown(options, ['problem']);
    const plan = await planOf(solver, { about: 'lake', problem: options.problem }, options);
    return match(this, 'keep a lake at rest', plan, true);
  },
};

/** A solver that does not even run is no evidence that it lacks a property. */
const broke = ({ cause }: CheckResult): boolean => cause === 'crash' || cause === 'internal';

/** `needsAll` is false for the battery, which by design skips what a solver has no feature for. */
async function match(
  { isNot, task }: MatcherState,
  claim: string,
  plan: Plan,
  needsAll: boolean,
): Promise<Match> {
  const results = await plan.run(plan.checks, task?.context.signal);
  const { verdict } = overall(results);
  const holds = verdict === 'pass' && !(needsAll && results.some((result) => result.verdict === 'skipped'));
  const refuted = verdict === 'fail' && !results.some(broke);
  const open = !holds && !refuted;
  const message = (): string => {
    const telling = results.filter((result) => result.verdict === verdict);
    const shown = needsAll || telling.length === 0 ? results : telling;
    const why = verdict === 'fail' ? ', but it broke down' : ', but that could not be decided';
    const heading = `Expected the solver ${isNot ? 'not ' : ''}to ${claim}${open ? why : ''}.`;
    if (holds && !needsAll) return `${heading} It passed ${telling.length} checks, and failed none.`;
    return [heading, ...shown.map(inFull)].join('\n\n');
  };
  // The runner inverts `pass` under `.not`, and an open question must fail either way.
  return { pass: open ? Boolean(isNot) : holds, message };
}

// What a test may ask of one solver, as plain data: the whole battery, or one study.
import { type Check, check } from '../../harness/check.ts';
import type { Suite } from '../../harness/run/suite.ts';
import type { Solver } from '../../harness/solver.ts';
import { claimedOrder, spaceOrder } from '../../harness/studies/order.ts';
import { InputError, lookUp } from '../../references/input-error.ts';
import { claimsOf } from '../config/subject.ts';
import { problemNamed } from '../problems/catalogue.ts';
import type { Settings } from '../problems/family.ts';
import { type SolverSpec, solverOf } from '../solvers/spec.ts';
import { batteryOf } from './battery.ts';
import type { Claims } from './claims.ts';
import { lake } from './trials.ts';

export interface OrderQuestion extends Pick<Claims, 'order' | 'timeOrder' | 'maxCourant'> {
  /** The name of a problem with an exact solution. */
  readonly problem: string;
  readonly set?: Settings;
}

export type Question =
  | ({ readonly about: 'order' } & OrderQuestion)
  | { readonly about: 'lake'; readonly problem?: string }
  | { readonly about: 'battery'; readonly claims: Claims };

interface Options {
  readonly spec: SolverSpec;
  readonly question: Question;
}

const WET_LAKES = ['lake-smooth', 'lake-stepped'];
const LAKES = [...WET_LAKES, 'lake-emerged'];

export function questionSuite(options: Options): Suite {
  return { module: import.meta.url, options };
}

export async function checksOf({ spec, question }: Options): Promise<Check[]> {
  return checksAsking(await solverOf(spec), question);
}

export function checksAsking(solver: Solver, question: Question): Check[] {
  if (question.about === 'battery') return batteryOf(solver, question.claims);
  if (question.about === 'order') return [orderCheck(solver, question)];
  const ids = question.problem === undefined ? WET_LAKES : [lookUp('lake', question.problem, LAKES, String)];
  return ids.map((id) => check('balance', id, (context) => lake(id).run(solver, context)));
}

function orderCheck(solver: Solver, question: OrderQuestion): Check {
  const { problem: name, set } = question;
  if (typeof name !== 'string')
    throw new InputError("Name a problem, as in { problem: 'density-wave' }. See: fluxcheck list problems");
  const problem = problemNamed(name, set);
  if (!problem.exact)
    throw new InputError(`${name} has no exact solution to measure errors by. Choose another.`);
  const { order, timeOrder = order, maxCourant } = claimsOf({ ...question, equation: problem.equation });
  // With steps of the solver's own choice, only the lower of the two orders would be judged.
  const study = timeOrder < order ? spaceOrder : claimedOrder;
  return check('order', name, () => study(solver, problem, { order, timeOrder, courant: maxCourant }));
}

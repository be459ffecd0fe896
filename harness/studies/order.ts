// Orders on smooth problems: in space, and in space and time together.
import { LAWS } from '../../references/laws.ts';
import { measure } from '../measure.ts';
import type { Problem } from '../problem.ts';
import type { Cause, Finding } from '../result.ts';
import { demand, featuresOf, stepsAt } from '../simulate.ts';
import type { Solver } from '../solver.ts';
import { onCloserGrids } from './near-floor.ts';
import { type Ladder, ladderFor, refine } from './refine.ts';

export const DEFAULT_COURANT = 0.4;

export interface OrderClaim {
  /** In space. */
  readonly order: number;
  /** `order`, if absent. */
  readonly timeOrder?: number;
  /** The largest Courant number of a fixed step. */
  readonly courant?: number;
  readonly ladder?: Ladder;
}

/** Cells times steps that one run of a study may cost. */
const MOST_WORK = 2e7;

/** The fixed steps on each grid of a ladder, growing like cells^power; none for a solver that chooses its own. */
export function stepping(
  solver: Solver,
  problem: Problem,
  { first }: Ladder,
  courant = DEFAULT_COURANT,
  power = 1,
): (cells: number) => number | undefined {
  const steps = stepsAt(problem, first, courant);
  // With viscosity an explicit step is stable only if it shrinks like h².
  const growth = problem.terms?.viscosity ? Math.max(2, power) : power;
  return (cells) => (solver.lacks?.('dt') ? undefined : Math.ceil(steps * (cells / first) ** growth));
}

/** The order in space. The step shrinks like h^(order/timeOrder), so that the error in time falls as fast. */
export async function spaceOrder(solver: Solver, problem: Problem, claim: OrderClaim): Promise<Finding> {
  demand(solver, [...featuresOf(problem), 'dt']);
  const { order, timeOrder = order, courant, ladder = ladderFor(order) } = claim;
  const power = Math.max(problem.terms?.viscosity ? 2 : 1, order / timeOrder);
  const stepsOn = stepping(solver, problem, ladder, courant, power);
  let { most } = ladder;
  while (most > 4 * ladder.first && most * (stepsOn(most) ?? 0) > MOST_WORK) most /= 2;
  const finding = await refine({ ...ladder, most }, LAWS[problem.equation].conserved, order, (cells) =>
    measure(solver, problem, { cells, steps: stepsOn(cells) }),
  );
  const first = { cells: ladder.first, steps: stepsOn(ladder.first) ?? 1, power };
  return blame(
    await onCloserGrids(finding, first, (cells, steps) => measure(solver, problem, { cells, steps })),
    'space-order',
  );
}

/** As much of the claimed order as the solver lets one see. */
export function claimedOrder(solver: Solver, problem: Problem, claim: OrderClaim): Promise<Finding> {
  return (solver.lacks?.('dt') ? jointOrder : spaceOrder)(solver, problem, claim);
}

/** The order as a user meets it: the solver chooses its steps, and must land on a time that they do not divide. */
export async function jointOrder(solver: Solver, problem: Problem, claim: OrderClaim): Promise<Finding> {
  const { order, timeOrder = order, ladder = ladderFor(order) } = claim;
  return refine(ladder, LAWS[problem.equation].conserved, Math.min(order, timeOrder), (cells) =>
    measure(solver, problem, { cells }),
  );
}

/** Names the cause of a failure that has none yet. */
export function blame(finding: Finding, cause: Cause): Finding {
  return finding.verdict === 'fail' ? { ...finding, cause: finding.cause ?? cause } : finding;
}

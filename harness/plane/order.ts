// Orders on smooth problems in the plane.
import { PLANE_LAWS } from '../../references/plane/laws.ts';
import type { Finding } from '../result.ts';
import { demand } from '../simulate.ts';
import type { Solver } from '../solver.ts';
import { DEFAULT_COURANT, type OrderClaim } from '../studies/order.ts';
import { type Ladder, refineWith } from '../studies/refine.ts';
import { measurePlane, type PlaneMeasurement, solutionMaps } from './measure.ts';
import type { Shape } from './mesh.ts';
import type { PlaneProblem } from './problem.ts';
import { planeFeatures, planeStepsAt } from './simulate.ts';

/** Counts the cells along x. A grid that doubles costs eight times as much, so this ladder is short. */
const LADDER: Ladder = { first: 16, enough: 64, most: 256 };

/** Unequal counts, so that a solver which takes one for the other is found out. */
export function oblong(cells: number): Shape {
  return [cells, Math.round(0.75 * cells)];
}

/** With fixed steps that shrink like h^(order/timeOrder), if the solver takes them; else the lesser of the two orders. */
export async function planeOrder(
  solver: Solver,
  problem: PlaneProblem,
  claim: OrderClaim,
  shapeOn = oblong,
): Promise<Finding> {
  demand(solver, planeFeatures(problem));
  const { order, timeOrder = order, courant = DEFAULT_COURANT, ladder = LADDER } = claim;
  const variables = PLANE_LAWS[problem.equation].conserved;
  const fixed = !solver.lacks?.('dt');
  const first = planeStepsAt(problem, shapeOn(ladder.first), courant);
  const stepsOn = (cells: number): number | undefined =>
    fixed ? Math.ceil(first * (cells / ladder.first) ** Math.max(1, order / timeOrder)) : undefined;
  return refineWith<PlaneMeasurement>(
    { draw: (runs) => ({ maps: solutionMaps(runs[runs.length - 1], variables[0]) }) },
    ladder,
    variables,
    fixed ? order : Math.min(order, timeOrder),
    (cells) => measurePlane(solver, problem, { shape: shapeOn(cells), steps: stepsOn(cells) }),
  );
}

import { PLANE_LAWS } from '../../references/plane/laws.ts';
import type { Finding } from '../result.ts';
import type { Solver } from '../solver.ts';
import { convergesWith } from '../studies/convergence.ts';
import type { Ladder } from '../studies/refine.ts';
import { measurePlane, type PlaneMeasurement, solutionMaps } from './measure.ts';
import { oblong } from './order.ts';
import type { PlaneProblem } from './problem.ts';

const LADDER: Ladder = { first: 32, enough: 128, most: 256 };

/** Convergence to an exact solution with jumps or shores, between sides of any kind. */
export function planeConverges(solver: Solver, problem: PlaneProblem, ladder = LADDER): Promise<Finding> {
  const variables = PLANE_LAWS[problem.equation].conserved;
  return convergesWith<PlaneMeasurement>(
    { draw: (runs) => ({ maps: solutionMaps(runs[runs.length - 1], variables[0]) }) },
    ladder,
    variables,
    (cells) => measurePlane(solver, problem, { shape: oblong(cells) }),
  );
}

// Does a solver of the plane treat x and y alike?
import { PLANE_LAWS } from '../../references/plane/laws.ts';
import { ABOVE_FLOOR } from '../analysis/order.ts';
import { MIRROR_TOLERANCE } from '../properties/solver.ts';
import type { Finding } from '../result.ts';
import type { Solver } from '../solver.ts';
import { blame, type OrderClaim } from '../studies/order.ts';
import { short } from '../words.ts';
import { comparePlane, type PlaneMeasurement } from './measure.ts';
import { type Motion, moved } from './motions.ts';
import { obliqueOrder, oblong, planeLadder, planeStepping, refinePlane } from './order.ts';
import type { PlaneProblem } from './problem.ts';
import { executePlane, type PlaneResolution, simulatePlane } from './simulate.ts';
import { planeScales } from './variables.ts';

/** A solution, measured against the one that the solver gives after the motion. */
export async function asymmetry(
  solver: Solver,
  problem: PlaneProblem,
  motion: Motion,
  resolution: PlaneResolution,
): Promise<PlaneMeasurement> {
  const here = await simulatePlane(solver, problem, resolution);
  const there = await executePlane(moved(solver, motion), here.run);
  return comparePlane(solver, problem, here, there.fields);
}

/** Where the two differ by more than round-off, if they do. */
export function mismatch(problem: PlaneProblem, { level }: PlaneMeasurement): string | undefined {
  for (const name of PLANE_LAWS[problem.equation].conserved) {
    const { linf, floor = 0, at = 0, atY = 0 } = level.errors[name];
    if (linf > MIRROR_TOLERANCE * planeScales(problem).of[name] + ABOVE_FLOOR * floor)
      return `${name} differs by ${short(linf)} at x = ${short(at)}, y = ${short(atY)}`;
  }
  return undefined;
}

/**
 * For a motion that exchanges the axes. A scheme that sweeps one axis first is not symmetric to round-off, so its
 * asymmetry need only vanish at the order claimed.
 */
export async function axesAlike(
  solver: Solver,
  problem: PlaneProblem,
  motion: Motion,
  claim: OrderClaim,
): Promise<Finding> {
  const order = Math.min(claim.order, claim.timeOrder ?? claim.order);
  const ladder = planeLadder(order);
  const stepsOn = planeStepping(solver, problem, ladder, claim.courant);
  const on = (cells: number): Promise<PlaneMeasurement> =>
    asymmetry(solver, problem, motion, { shape: oblong(cells), steps: stepsOn(cells) });
  if (!mismatch(problem, await on(ladder.first)))
    return { verdict: 'pass', message: `${motion.name} the solution is the same to round-off.` };

  const difference = await refinePlane(problem, { ...ladder, most: ladder.enough }, order, on);
  const told = { ...difference, message: `${motion.name} the solution differs. ${difference.message}` };
  if (told.verdict === 'pass') return told;
  // With fixed steps the difference is a smooth function of h, and one that is far too slow is no accident.
  if (told.verdict === 'fail' && stepsOn(ladder.first) && (told.observed ?? 0) < order - 0.7)
    return { ...told, cause: 'axes' };
  // Limiters, and a sweep left unpaired at the end, scatter its slope. The errors of the two solutions bound it.
  const image = await obliqueOrder(moved(solver, motion), problem, claim);
  return blame({ ...image, message: `${motion.name}: ${image.message}` }, 'axes');
}

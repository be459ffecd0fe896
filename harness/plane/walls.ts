import { PLANE_LAWS } from '../../references/plane/laws.ts';
import { ABOVE_FLOOR } from '../analysis/order.ts';
import { fittedSlope } from '../analysis/slopes.ts';
import type { Finding } from '../result.ts';
import { demand } from '../simulate.ts';
import type { Solver } from '../solver.ts';
import { blame, type OrderClaim } from '../studies/order.ts';
import type { Ladder } from '../studies/refine.ts';
import { SLOWEST_ORDER } from '../studies/riemann.ts';
import { comparePlane } from './measure.ts';
import { oblong, planeStepping, refinePlane } from './order.ts';
import type { PlaneProblem } from './problem.ts';
import { planeFeatures, simulatePlane } from './simulate.ts';

const LADDER: Ladder = { first: 12, enough: 48, most: 192 };

/**
 * Within four walls, the solution is a quarter of the periodic one that has its mirror images round it. The data of
 * `problem` must be symmetric about every wall.
 */
export async function planeWallOrder(
  solver: Solver,
  problem: PlaneProblem,
  claim: OrderClaim,
): Promise<Finding> {
  demand(solver, planeFeatures(problem));
  const [west, east, south, north] = problem.domain;
  const doubled: PlaneProblem = {
    ...problem,
    boundary: ['periodic', 'periodic'],
    domain: [west, 2 * east - west, south, 2 * north - south],
  };
  const { conserved } = PLANE_LAWS[problem.equation];
  const order = Math.min(claim.order, claim.timeOrder ?? claim.order);
  const stepsOn = planeStepping(solver, problem, LADDER, claim.courant);

  const finding = await refinePlane(problem, LADDER, order, async (cells) => {
    const [[nx, ny], steps] = [oblong(cells), stepsOn(cells)];
    const { fields } = await simulatePlane(solver, doubled, { shape: [2 * nx, 2 * ny], steps });
    const quarter = (name: string): Float64Array =>
      Float64Array.from({ length: nx * ny }, (_, n) => fields[name][n + nx * Math.floor(n / nx)]);
    const walled = await simulatePlane(solver, problem, { shape: [nx, ny], steps });
    return comparePlane(
      solver,
      problem,
      walled,
      Object.fromEntries(conserved.map((name) => [name, quarter(name)])),
    );
  });

  // A wall that drags the flow spoils a layer so thin that L1 still falls at first order.
  const finest = finding.levels?.slice(-3) ?? [];
  const layer = conserved.find(
    (name) =>
      finest.every(({ errors }) => errors[name].l1 > ABOVE_FLOOR * (errors[name].floor ?? 0)) &&
      fittedSlope(finest.map(({ h, errors }) => ({ h, error: errors[name].linf }))) < SLOWEST_ORDER,
  );
  const judged: Finding = layer
    ? { ...finding, verdict: 'fail', message: `The largest difference in ${layer} does not vanish with h.` }
    : finding;
  const message = `Walls against the mirrored periodic problem. ${judged.message}`;
  return blame(
    { ...judged, message, cause: judged.verdict === 'fail' ? undefined : judged.cause },
    'boundary',
  );
}

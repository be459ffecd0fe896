// Jumps that cross the grid at an angle. Along an axis each wave is judged apart, by the study of the line on a strip.
import { PLANE_LAWS } from '../../references/plane/laws.ts';
import { STALL } from '../analysis/convergence.ts';
import { withOrders } from '../analysis/slopes.ts';
import { unlessTooCoarse } from '../measure.ts';
import type { Finding } from '../result.ts';
import type { Solver } from '../solver.ts';
import type { Ladder } from '../studies/refine.ts';
import { SLOWEST_ORDER, slowestOrder } from '../studies/riemann.ts';
import { changedTotal, negativeValue } from './invariants.ts';
import { comparePlane, type PlaneMeasurement, solutionMaps } from './measure.ts';
import { oblong } from './order.ts';
import type { PlaneProblem } from './problem.ts';
import { simulatePlane } from './simulate.ts';
import { planeExact } from './variables.ts';

const LADDER: Ladder = { first: 32, enough: 128, most: 512 };

/** For a periodic problem. Signs and totals must hold on every grid, and the L1 error must vanish with h. */
export async function planeRiemann(solver: Solver, problem: PlaneProblem): Promise<Finding> {
  const variables = PLANE_LAWS[problem.equation].conserved;
  const runs: PlaneMeasurement[] = [];
  for (let cells = LADDER.first; ; cells *= 2) {
    const end = await simulatePlane(solver, problem, { shape: oblong(cells) });
    const finest = comparePlane(solver, problem, end, planeExact(problem, end.mesh, solver.values));
    runs.push(finest);
    const conclude = (finding: Finding): Finding => {
      const levels = withOrders(runs.map(({ level }) => level));
      return unlessTooCoarse(
        { ...finding, variables, levels, maps: solutionMaps(finest, variables[0]) },
        finest,
      );
    };
    const negative = negativeValue(problem, end, solver.values);
    if (negative) return conclude({ verdict: 'fail', cause: 'positivity', message: negative });
    const changed = changedTotal(problem, end);
    if (changed) return conclude({ verdict: 'fail', cause: 'conservation', message: changed });
    if (cells < LADDER.enough) continue;

    const observed = slowestOrder(runs.slice(-3), variables);
    const rate = observed === undefined ? 'exactly' : `at L1 order ${observed.toFixed(2)}`;
    if ((observed ?? Infinity) >= SLOWEST_ORDER)
      return conclude({ verdict: 'pass', observed, message: `Converges to the entropy solution ${rate}.` });
    const message = `The error falls ${rate}, where ${SLOWEST_ORDER} is the least.`;
    if (cells < LADDER.most) continue;
    // A diffusive scheme nears the order 1/2 of a slip line slowly, so only an error that stalls condemns it.
    return (observed ?? 0) >= STALL
      ? conclude({ verdict: 'inconclusive', observed, message })
      : conclude({ verdict: 'fail', cause: 'wrong-equation', observed, message });
  }
}

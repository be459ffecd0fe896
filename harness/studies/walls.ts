import { LAWS } from '../../references/laws.ts';
import { compare } from '../measure.ts';
import type { Problem } from '../problem.ts';
import type { Finding } from '../result.ts';
import { simulate } from '../simulate.ts';
import type { Solver } from '../solver.ts';
import { blame, type OrderClaim, stepping } from './order.ts';
import { ladderFor, refine } from './refine.ts';

/**
 * Between walls, the solution is half of the periodic one that has its mirror image beside it. That needs no exact
 * solution and no source. The data of `problem` must be symmetric about both of its ends.
 */
export async function wallOrder(solver: Solver, problem: Problem, claim: OrderClaim): Promise<Finding> {
  const [a, b] = problem.domain;
  const doubled: Problem = { ...problem, boundary: 'periodic', domain: [a, 2 * b - a] };
  const { conserved } = LAWS[problem.equation];
  const order = Math.min(claim.order, claim.timeOrder ?? claim.order);
  const { first, enough, most } = ladderFor(order);
  const ladder = { first: first / 2, enough: enough / 2, most: most / 2 };
  const stepsOn = stepping(solver, problem, ladder, claim.courant);

  const finding = await refine(ladder, conserved, order, async (cells) => {
    const whole = await simulate(solver, doubled, { cells: 2 * cells, steps: stepsOn(cells) });
    const half = Object.fromEntries(conserved.map((name) => [name, whole.fields[name].subarray(0, cells)]));
    return compare(solver, problem, await simulate(solver, problem, { cells, steps: stepsOn(cells) }), half);
  });
  const message = `Walls against the mirrored periodic problem. ${finding.message}`;
  return blame(
    { ...finding, message, cause: finding.cause === 'round-off' ? 'round-off' : undefined },
    'boundary',
  );
}

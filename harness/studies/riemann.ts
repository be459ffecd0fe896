// Convergence to the entropy solution. The band of right orders is too wide to gate alone, so each wave is judged too.
import { LAWS } from '../../references/laws.ts';
import { integral } from '../analysis/norms.ts';
import { ABOVE_FLOOR } from '../analysis/order.ts';
import { fittedSlope, withOrders } from '../analysis/slopes.ts';
import { type Defect, waveDefects } from '../analysis/waves.ts';
import { type Measurement, measure, pictures, unlessTooCoarse } from '../measure.ts';
import type { Problem } from '../problem.ts';
import type { Cause, Criterion, Finding } from '../result.ts';
import type { Solver } from '../solver.ts';
import { scalesOf } from '../variables.ts';
import { short } from '../words.ts';
import type { Ladder } from './refine.ts';

/** The slowest right order is 1/2, that of a contact in a first-order scheme, and it is approached from below. */
export const SLOWEST_ORDER = 0.4;

export const RIEMANN_LADDER: Ladder = { first: 100, enough: 400, most: 1600 };

type Judged = Criterion & { readonly cause: Cause; readonly final?: boolean };

export async function riemannStudy(
  solver: Solver,
  problem: Problem,
  ladder: Ladder = RIEMANN_LADDER,
): Promise<Finding> {
  const law = LAWS[problem.equation];
  const runs: Measurement[] = [];
  let criteria: Judged[] = [];
  let observed: number | undefined;
  for (let cells = ladder.first; cells <= ladder.most; cells *= 2) {
    runs.push(await measure(solver, problem, { cells }));
    if (cells < ladder.enough) continue;
    const finest = runs.slice(-3);
    observed = slowestOrder(finest, law.conserved);
    criteria = [
      ...signs(problem, finest[2]),
      conservation(problem, finest[2]),
      ...features(problem, finest),
      convergence(observed),
    ];
    // Coarse grids can hide a narrow plateau, so a failure stands only on the finest grid of the ladder.
    if (criteria.every(({ passed }) => passed) || criteria.some(({ passed, final }) => final && !passed))
      break;
  }

  const failed = criteria.find(({ passed }) => !passed);
  const rate = observed === undefined ? 'exactly' : `at L1 order ${observed.toFixed(2)}`;
  const finding: Finding = {
    verdict: failed ? 'fail' : 'pass',
    message: failed
      ? `The ${failed.name} ${failed.detail}.`
      : `Converges to the entropy solution ${rate}, with every wave in its place.`,
    observed,
    cause: failed?.cause,
    variables: law.conserved,
    levels: withOrders(runs.map(({ level }) => level)),
    criteria: criteria.map(({ name, passed, detail }) => ({ name, passed, detail })),
    profiles: pictures(runs[1], law.primitive),
  };
  return unlessTooCoarse(finding, runs[runs.length - 1]);
}

/** The least fitted L1 order among the variables that are not exact. */
export function slowestOrder(
  runs: readonly Pick<Measurement, 'level'>[],
  names: readonly string[],
): number | undefined {
  const orders = names.flatMap((name) => {
    const errors = runs.map(({ level }) => ({ h: level.h, ...level.errors[name] }));
    const { l1, floor = 0 } = errors[errors.length - 1];
    if (l1 <= ABOVE_FLOOR * floor) return [];
    return fittedSlope(
      errors.map(({ h, l1: error }) => ({ h, error: Math.max(error, floor, Number.MIN_VALUE) })),
    );
  });
  return orders.length > 0 ? Math.min(...orders) : undefined;
}

function convergence(order: number | undefined): Judged {
  const passed = order === undefined || order >= SLOWEST_ORDER;
  const detail =
    order === undefined
      ? 'is round-off'
      : `falls at order ${order.toFixed(2)}, where ${SLOWEST_ORDER} is the least`;
  return { name: 'L1 error', cause: 'wrong-equation', passed, detail };
}

function signs({ equation }: Problem, { computed, level }: Measurement): Judged[] {
  return LAWS[equation].positive.map((name) => {
    const least = computed[name].reduce((a, b) => Math.min(a, b));
    // Pressure is a difference of energies, and as uncertain as they are.
    const passed = least >= -ABOVE_FLOOR * (level.errors[name === 'pressure' ? 'energy' : name].floor ?? 0);
    return { name: `least ${name}`, cause: 'positivity', passed, detail: `is ${short(least)}`, final: true };
  });
}

/** The totals change only by the fluxes of the two outer states, for as long as nothing reaches the ends. */
function conservation(problem: Problem, { mesh, computed, reference, level }: Measurement): Judged {
  const law = LAWS[problem.equation];
  const scales = scalesOf(problem).of;
  const ends = [0, mesh.x.length - 1];
  // The smeared foot of a wave does reach the ends, and carries out no more than it disturbs them.
  const disturbed = Math.max(
    ...law.conserved.flatMap((name) =>
      ends.map((i) => Math.abs(computed[name][i] - reference[name][i]) / scales[name]),
    ),
  );
  const exact = problem.exact?.(problem.time).average(...problem.domain) ?? [];
  const drifts = law.conserved.map((name, k) => {
    const drift = Math.abs(integral(computed[name], mesh) / mesh.length - exact[k]) / scales[name];
    const noise = (ABOVE_FLOOR * (level.errors[name].floor ?? 0)) / scales[name];
    return { name, drift, allowed: noise + 4 * disturbed };
  });
  const worst = drifts.reduce((a, b) => (b.drift / b.allowed > a.drift / a.allowed ? b : a));
  const detail = `is off by ${short(worst.drift)} of its scale`;
  return {
    name: `total ${worst.name}`,
    cause: 'conservation',
    passed: worst.drift <= worst.allowed,
    detail,
    final: true,
  };
}

function features(problem: Problem, runs: readonly Measurement[]): Judged[] {
  const history = runs.map((run) => waveDefects(problem, run));
  const judge = ({ name, cause, small, detail }: Defect, j: number): Judged => {
    const order = fittedSlope(runs.map(({ level }, n) => ({ h: level.h, error: history[n][j].size })));
    const trend = small
      ? ''
      : order >= SLOWEST_ORDER
        ? ', which vanishes with h'
        : ', which refinement does not cure';
    return { name, cause, passed: small || order >= SLOWEST_ORDER, detail: detail + trend };
  };
  // An expansion shock also spoils its neighbours, so it is named first.
  return history[runs.length - 1]
    .map(judge)
    .sort((a, b) => Number(b.cause === 'entropy') - Number(a.cause === 'entropy'));
}

// Any steady state: whether a solver holds it, how fast its drift vanishes if not, and whether it finds it.
import { LAWS } from '../../references/laws.ts';
import { profileOf } from '../../references/profile.ts';
import { range } from '../analysis/norms.ts';
import { ABOVE_FLOOR } from '../analysis/order.ts';
import { withOrders } from '../analysis/slopes.ts';
import { FINE_ENOUGH, type Measured, type Measurement, measure, pictures } from '../measure.ts';
import type { Problem } from '../problem.ts';
import type { Finding } from '../result.ts';
import type { Solver } from '../solver.ts';
import { short } from '../words.ts';
import { converges } from './convergence.ts';
import { type Ladder, ladderFor, refine } from './refine.ts';
import { slowestOrder } from './riemann.ts';

/** Coarse, for large truncation errors. */
const GRIDS = [50, 100, 200];

/** What moved by more than round-off, if anything did. */
export function motionOf({ level }: Measured, variables: readonly string[]): string | undefined {
  const name = variables.find(
    (variable) => level.errors[variable].linf > ABOVE_FLOOR * (level.errors[variable].floor ?? 0),
  );
  if (!name) return undefined;
  const { linf, at = 0, atY } = level.errors[name];
  const place = `x = ${short(at)}${atY === undefined ? '' : `, y = ${short(atY)}`}`;
  return `on ${level.shape?.join(' by ') ?? level.cells} cells the ${name} changes by ${short(linf)} at ${place}`;
}

/** The problem whose cell averages, of the state and the bed alike, are the values at the centres. */
function atCentres(problem: Problem): Problem {
  const sampled = ({ at }: Problem['initial']): Problem['initial'] => ({
    at,
    average: (a, b) => at((a + b) / 2),
  });
  const initial = sampled(problem.initial);
  return {
    ...problem,
    initial,
    exact: () => initial,
    bed: problem.bed && sampled(problem.bed),
    expressions: undefined,
  };
}

async function drifts(solver: Solver, problem: Problem): Promise<Measurement[]> {
  const runs: Measurement[] = [];
  for (const cells of GRIDS) runs.push(await measure(solver, problem, { cells }));
  return runs;
}

/**
 * The state must be held to round-off. The averages of a nonlinear steady state do not satisfy its pointwise relations,
 * such as Bernoulli's. Schemes of high order hold the first and those of low order the second, so either will do.
 */
export async function holdsSteady(solver: Solver, problem: Problem): Promise<Finding> {
  const variables = LAWS[problem.equation].conserved;
  const motion = (runs: readonly Measurement[]): string | undefined =>
    runs.map((run) => motionOf(run, variables)).find(Boolean);
  const own = await drifts(solver, problem);
  const centred =
    motion(own) && solver.values === 'averages' ? await drifts(solver, atCentres(problem)) : own;
  const runs = motion(centred) ? own : centred;
  const base = {
    variables,
    levels: withOrders(runs.map((run) => run.level)),
    profiles: pictures(runs[0], variables),
  };

  const moved = motion(runs);
  if (moved) {
    const observed = slowestOrder(runs, variables);
    const trend = observed === undefined ? '' : ` The drift has the L1 order ${observed.toFixed(2)}.`;
    return {
      ...base,
      observed,
      verdict: 'fail',
      cause: 'balance',
      message: `The steady state is not held: ${moved}.${trend}`,
    };
  }
  // An unbalanced scheme of high order drifts little, and must not hide in the floor.
  const [first] = variables;
  const { level, reference } = runs[0];
  if ((level.errors[first].floor ?? 0) > FINE_ENOUGH ** 2 * (range(reference[first]) || Infinity)) {
    const message = 'The state is steady to the known digits, which are too few to show balance: print more.';
    return { ...base, verdict: 'inconclusive', cause: 'round-off', message };
  }
  const most = Math.max(...runs.flatMap((run) => variables.map((name) => run.level.errors[name].linf)));
  const reading = runs === own ? '' : ', given its values at the centres of the cells';
  return {
    ...base,
    verdict: 'pass',
    message: `The steady state is held${reading}: the largest change is ${short(most)}.`,
  };
}

/** The drift from a smooth steady state must vanish at the order `order`. */
export function driftOrder(
  solver: Solver,
  problem: Problem,
  order: number,
  ladder = ladderFor(order),
): Promise<Finding> {
  return refine(ladder, LAWS[problem.equation].conserved, order, (cells) =>
    measure(solver, problem, { cells }),
  );
}

/**
 * Shallow water starts at rest, level with the steady surface at the lower end, and by `time` must have found the
 * steady flow that its ends impose. A solver that holds flows by doing nothing fails here.
 */
export function settles(solver: Solver, problem: Problem, time: number, ladder?: Ladder): Promise<Finding> {
  const bed = (x: number): number => problem.bed?.at(x)[0] ?? 0;
  const level = Math.min(...problem.domain.map((x) => bed(x) + problem.initial.at(x)[0]));
  const initial = profileOf((x) => [Math.max(0, level - bed(x)), 0], problem.breaks?.(0));
  return converges(solver, { ...problem, time, initial, steady: false }, ladder);
}

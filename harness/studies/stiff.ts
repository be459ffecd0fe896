// Relaxation for small epsilon: the limit, and the worst case on the way there.
import { LAWS } from '../../references/laws.ts';
import { attempt } from '../check.ts';
import { type Measurement, measure } from '../measure.ts';
import type { Problem } from '../problem.ts';
import type { Finding, Level } from '../result.ts';
import { stepsAt } from '../simulate.ts';
import type { Solver } from '../solver.ts';
import { short } from '../words.ts';
import { DEFAULT_COURANT, type OrderClaim, stepping } from './order.ts';
import { type Ladder, ladderFor, refine } from './refine.ts';
import { halveStep, orOnRamp, RAMP_WINDOW, ramp, type Window } from './time-order.ts';

const VARIABLES = LAWS.relaxation.conserved;

/**
 * Stability and convergence on grids and steps that do not resolve epsilon. The exact solution of `limit` is that of
 * the limit equation.
 */
export async function asymptoticLimit(solver: Solver, limit: Problem, claim: OrderClaim): Promise<Finding> {
  const { order, courant = DEFAULT_COURANT, ladder = ladderFor(order) } = claim;
  const stepsOn = stepping(solver, limit, ladder, courant);
  const finding = await attempt(() =>
    refine(ladder, VARIABLES, order, (cells) => measure(solver, limit, { cells, steps: stepsOn(cells) })),
  );
  if (finding.verdict === 'skipped') return finding;
  const message = `Against the limit equation, at epsilon = ${short(limit.parameters.epsilon)}: ${finding.message}`;
  return finding.verdict === 'fail'
    ? { ...finding, message, cause: 'stiff-limit' }
    : { ...finding, message, notes: undefined };
}

/**
 * Both ends of the range, and a close look round epsilon = dt, where the error peaks. Those samples move with the
 * step, so that every grid meets the peak alike.
 */
function epsilons(dt: number): number[] {
  const nearStep = [1 / 64, 1 / 16, 1 / 4, 1 / 2, 3 / 4, 1, 2, 4].map((ratio) => ratio * dt);
  return [1, 0.3, 1e-5, 1e-8, ...nearStep].sort((a, b) => b - a);
}

/**
 * The order of the worst error over epsilon, in every variable (Hu and Shu 2023). `problemAt` must give well-prepared
 * data. The part `time` measures the change when the step is halved, which no error in space can hide.
 */
export async function uniformOrder(
  solver: Solver,
  problemAt: (epsilon: number) => Problem,
  claim: OrderClaim,
  part: 'whole' | 'time' = 'whole',
): Promise<Finding> {
  const { order, courant = DEFAULT_COURANT, ladder = ladderFor(order) } = claim;

  async function study(
    family: (epsilon: number) => Problem,
    grids: Ladder,
    window?: Window,
  ): Promise<Finding> {
    const mild = family(1);
    const first = stepsAt(mild, grids.first, courant);
    const sweep: Level[] = [];
    const finding = await refine(grids, VARIABLES, order, async (cells) => {
      const steps = Math.ceil((first * cells) / grids.first);
      const resolution = { cells, steps: solver.lacks?.('dt') ? undefined : steps };
      const runs: Measurement[] = [];
      for (const problem of epsilons(mild.time / steps).map(family)) {
        runs.push(
          await (part === 'time'
            ? halveStep(solver, problem, cells, steps, window)
            : measure(solver, problem, resolution)),
        );
      }
      sweep.push(...runs.map(({ level }) => level));
      return envelope(runs);
    });
    return { ...finding, sweep, profiles: undefined };
  }

  const first = await study(problemAt, ladder);
  const finding =
    part === 'time'
      ? await orOnRamp(first, () => study((epsilon) => ramp(problemAt(epsilon)), ladderFor(2), RAMP_WINDOW))
      : first;
  const message = `Worst case over epsilon${part === 'time' ? ', in time' : ''}: ${finding.message}`;
  return { ...finding, message, cause: finding.verdict === 'fail' ? 'order-reduction' : finding.cause };
}

/** The largest error of each variable, at the epsilon of the largest of all. */
function envelope(runs: readonly Measurement[]): Measurement {
  const worst = (names: readonly string[]): Measurement => {
    const size = ({ level }: Measurement): number => Math.max(...names.map((name) => level.errors[name].l1));
    return runs.reduce((a, b) => (size(b) > size(a) ? b : a));
  };
  const errors = Object.fromEntries(VARIABLES.map((name) => [name, worst([name]).level.errors[name]]));
  const overall = worst(VARIABLES);
  return { ...overall, level: { ...overall.level, errors } };
}

// The order in time: that of the change when the step is halved, in which the error in space cancels.
//
// The grid is refined with the step. On a fixed grid a correct one-step scheme such as Lax-Wendroff would show order 1,
// from its terms in h dt.
import { LAWS } from '../../references/laws.ts';
import { profileOf } from '../../references/profile.ts';
import { attempt } from '../check.ts';
import { compare, type Measurement } from '../measure.ts';
import type { Problem } from '../problem.ts';
import type { Finding } from '../result.ts';
import { demand, execute, featuresOf, runFor, stepsAt } from '../simulate.ts';
import type { Solver } from '../solver.ts';
import { scalesOf } from '../variables.ts';
import { blame, DEFAULT_COURANT, type OrderClaim } from './order.ts';
import { type Ladder, ladderFor, refine } from './refine.ts';

/** The shares of the domain between which the change is measured. */
export type Window = readonly [number, number];

export async function timeOrder(solver: Solver, problem: Problem, claim: OrderClaim): Promise<Finding> {
  const { timeOrder: claimed = claim.order, courant = DEFAULT_COURANT } = claim;
  const study = (subject: Problem, ladder: Ladder, window?: Window): Promise<Finding> => {
    // The step must shrink like h, so with viscosity it is the finest grid that limits it.
    const limiting = subject.terms?.viscosity ? ladder.most : ladder.first;
    const first = Math.ceil((stepsAt(subject, limiting, courant) * ladder.first) / limiting);
    return refine(ladder, LAWS[subject.equation].conserved, claimed, (cells) =>
      halveStep(solver, subject, cells, Math.ceil((first * cells) / ladder.first), window),
    );
  };

  // Errors in time are small, so the grids are those of a higher order.
  const first = await study(problem, claim.ladder ?? ladderFor(claimed + 2));
  const finding =
    problem.boundary === 'periodic'
      ? await orOnRamp(first, () => study(ramp(problem), ladderFor(2), RAMP_WINDOW))
      : first;
  return blame(
    { ...finding, message: `Against half the step: ${finding.message}`, profiles: undefined },
    'time-order',
  );
}

/** A study that did not pass is repeated on a ramp, and passes if it shows its order there. */
export async function orOnRamp(first: Finding, onRamp: () => Promise<Finding>): Promise<Finding> {
  if (first.verdict === 'pass') return first;
  const second = await attempt(onRamp);
  if (second.verdict !== 'pass' || second.observed === undefined) return first;
  return { ...second, message: `${second.message} Measured where no limiter switches.` };
}

/** The solution in `steps` steps, measured against that in twice as many. */
export async function halveStep(
  solver: Solver,
  problem: Problem,
  cells: number,
  steps: number,
  [from, to]: Window = [0, 1],
): Promise<Measurement> {
  demand(solver, [...featuresOf(problem), 'dt']);
  const run = runFor(solver, problem, { cells, steps });
  const whole = await execute(solver, run);
  const halved = await execute(solver, { ...run, dt: run.dt / 2 });
  const inside = (i: number): boolean => from * cells <= i && i < to * cells;
  const reference = Object.entries(halved.fields).map(([name, values]) => [
    name,
    values.map((value, i) => (inside(i) ? value : whole.fields[name][i])),
  ]);
  const measured = compare(solver, problem, whole, Object.fromEntries(reference));
  // Only the window adds round-off to the L1 norm.
  const errors = Object.entries(measured.level.errors).map(([name, own]) => [
    name,
    { ...own, floor: (own.floor ?? 0) * (to - from) },
  ]);
  return { ...measured, level: { ...measured.level, errors: Object.fromEntries(errors) } };
}

/** Far from the jump where the ends of the ramp meet. */
export const RAMP_WINDOW: Window = [0.6, 0.8];

/**
 * The problem with data that slope and bend one way, for a short time. At an extremum or an inflection a limiter changes
 * branch, and that kink in the right-hand side costs even a correct integrator its order. Here there is none.
 */
export function ramp(problem: Problem): Problem {
  const { equation, parameters, domain, source, bed } = problem;
  const law = LAWS[equation];
  const length = domain[1] - domain[0];
  const base = law.toPrimitive(problem.initial.average(...domain), parameters);
  const rise = (x: number): number => Math.exp((9 * (x - domain[1])) / length);
  // Velocity falls where pressure rises, as it is about to, so that no slope changes sign. Relaxation is in equilibrium.
  const heights = equation === 'relaxation' ? [0.9, 0.9 * parameters.b] : [0.9, -0.3, 0.6];
  const initial = profileOf((x) =>
    law.toConserved(
      base.map((w, k) => w + heights[k] * rise(x)),
      parameters,
    ),
  );
  // Weak enough to put no bend into the ramp.
  const weak = (values: readonly number[]): number[] => values.map((value) => 0.02 * value);
  return {
    ...{ ...problem, initial, exact: undefined, expressions: undefined },
    time: length / (40 * scalesOf(problem).speed),
    source: source && ((x, t) => weak(source(x, t))),
    bed: bed && profileOf((x) => weak(bed.at(x))),
  };
}

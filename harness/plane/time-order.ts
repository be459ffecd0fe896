// The order in time, in the plane. The reasons for the method stand in ../studies/time-order.ts.
import type { Problem } from '../problem.ts';
import type { Finding } from '../result.ts';
import { demand } from '../simulate.ts';
import type { Solver } from '../solver.ts';
import { blame, type OrderClaim } from '../studies/order.ts';
import type { Ladder } from '../studies/refine.ts';
import { orOnRamp, RAMP_WINDOW, ramp } from '../studies/time-order.ts';
import { lifted, phaseOf, type Slant, slanted } from './lift.ts';
import { comparePlane, errorsWithin } from './measure.ts';
import { oblong, planeStepping, refinePlane } from './order.ts';
import type { PlaneProblem } from './problem.ts';
import { executePlane, planeFeatures, simulatePlane } from './simulate.ts';

const LADDER: Ladder = { first: 16, enough: 64, most: 128 };
/** The runs on a ramp are a few steps long. */
const RAMP_LADDER: Ladder = { first: 64, enough: 256, most: 256 };

export async function planeTimeOrder(
  solver: Solver,
  problem: PlaneProblem,
  claim: OrderClaim,
  ladder = LADDER,
  inside?: (x: number, y: number) => boolean,
): Promise<Finding> {
  demand(solver, [...planeFeatures(problem), 'dt']);
  const stepsOn = planeStepping(solver, problem, ladder, claim.courant);
  const finding = await refinePlane(problem, ladder, claim.timeOrder ?? claim.order, async (cells) => {
    const whole = await simulatePlane(solver, problem, { shape: oblong(cells), steps: stepsOn(cells) });
    const halved = await executePlane(solver, { ...whole.run, dt: whole.run.dt / 2 });
    const measured = comparePlane(solver, problem, whole, halved.fields);
    return inside ? errorsWithin(measured, (n) => inside(whole.mesh.x[n], whole.mesh.y[n])) : measured;
  });
  return blame({ ...finding, message: `Against half the step: ${finding.message}` }, 'time-order');
}

/** On an oblique wave, and then if need be on an oblique ramp, where no limiter switches. */
export async function obliqueTimeOrder(
  solver: Solver,
  wave: Problem,
  slant: Slant,
  claim: OrderClaim,
): Promise<Finding> {
  const { stripes } = slanted(slant.degrees, wave.domain[1] - wave.domain[0]);
  const [from, to] = RAMP_WINDOW;
  const inside = (x: number, y: number): boolean =>
    from < phaseOf(stripes, x, y) && phaseOf(stripes, x, y) < to;
  return orOnRamp(await planeTimeOrder(solver, lifted(wave, slant), claim), () =>
    planeTimeOrder(solver, lifted(ramp(wave), slant), claim, RAMP_LADDER, inside),
  );
}

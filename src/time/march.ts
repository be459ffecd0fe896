import { supervised, type Watch } from './supervisor.ts';
import type { Integrator, System } from './system.ts';

export interface Schedule {
  readonly time: number;
  /** A fixed step, or 0 to take each step at the Courant number `courant`. */
  readonly dt: number;
  readonly courant: number;
  /** Starts gently: step n is at most 2ⁿ ramp, at Courant number 1. A fixed step is not ramped. */
  readonly ramp?: number;
  /** Stops at the first time past the final one, instead of landing on it. This costs an error of order dt. */
  readonly overshoot?: boolean;
}

export interface Work {
  readonly steps: number;
  /** Of the right-hand side. */
  readonly evaluations: number;
}

/** The solution left the admissible states: a result of the scheme, not a fault in the program. */
export class Breakdown extends Error {}

/** A blow-up shrinks the step without end. A run that needs this many times its first estimate of steps has one. */
const STALL = 1e3;

/** Advances `state` in place from 0 to `time`, and lands on it. */
export function march(system: System, integrator: Integrator, state: Float64Array, schedule: Schedule): Work {
  let evaluations = 0;
  const step = integrator.prepare({
    ...system,
    rate(y, t, rate): void {
      evaluations++;
      system.rate(y, t, rate);
    },
  });
  const steps = stepThrough(schedule, {
    step: (t, dt) => step(state, t, dt),
    unitStep: () => system.unitStep(state),
    carried: integrator.remembers ? undefined : [state],
  });
  return { steps, evaluations };
}

/** A method that holds its own state, which may change in length from step to step. */
export interface Stepper {
  step(t: number, dt: number): void;
  /** The step at Courant number 1; NaN if the state is not admissible. */
  unitStep(): number;
  /**
   * Every array that one step hands to the next, or to the result. A checkpoint saves them and fills them in again.
   * Leave it out if anything else is handed on: the method is then refused a checkpoint.
   */
  readonly carried?: readonly Float64Array[];
}

/** Takes the steps of a schedule, and returns their number. */
export function stepThrough(schedule: Schedule, stepper: Stepper): number {
  return supervised({ time: schedule.time, carried: stepper.carried }, (watch) =>
    loop(schedule, stepper, watch),
  );
}

function loop(schedule: Schedule, { step, unitStep }: Stepper, watch?: Watch): number {
  const { time, dt, courant, ramp = Infinity, overshoot = false } = schedule;
  if (!((dt || courant * ramp) > 0)) throw new RangeError('the step or the Courant number must be positive');
  const mostSteps = STALL * (1 + time / (dt || courant * unitStep()));
  let { t, steps } = watch?.resume?.() ?? { t: 0, steps: 0 };
  while (t < time) {
    const wanted = dt || courant * Math.min(ramp * 2 ** steps, unitStep());
    if (!(wanted > 0) || steps > mostSteps) break;
    const last = t + wanted * (1 + 1e-9) >= time && (dt > 0 || !overshoot);
    step(t, last ? time - t : wanted);
    steps++;
    t = last ? time : dt ? steps * wanted : t + wanted;
    watch?.stepped(t, steps);
  }
  if (t < time || !(unitStep() > 0)) {
    throw new Breakdown(`the solution blew up or lost positivity by t = ${t.toPrecision(3)} (step ${steps})`);
  }
  return steps;
}

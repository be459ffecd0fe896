import { Breakdown, type march } from './march.ts';

export interface Ramp {
  /** The bound on the first step, at Courant number 1. It doubles with every step. */
  readonly first: number;
  /** Stop at the first time past the final one, instead of landing on it. This costs an error of order dt. */
  readonly overshoot?: boolean;
}

/** A run whose step has shrunk to this share of the first Courant limit has blown up. */
const STALL = 1e-3;

/** A time loop that starts gently: step n is ν min(2ⁿ first, h / speed). A fixed step is not ramped. */
export function rampedMarch({ first, overshoot = false }: Ramp): typeof march {
  return (system, integrator, state, { time, dt, courant }) => {
    if (!((dt || courant * first) > 0))
      throw new RangeError('the step or the Courant number must be positive');
    let evaluations = 0;
    const step = integrator.prepare({
      ...system,
      rate(y, t, rate): void {
        evaluations++;
        system.rate(y, t, rate);
      },
    });

    let t = 0;
    let steps = 0;
    let limit = system.unitStep(state);
    const least = STALL * Math.min(limit, time);
    for (; t < time && limit > least; limit = system.unitStep(state)) {
      const wanted = dt || courant * Math.min(first * 2 ** steps, limit);
      const lands = t + wanted * (1 + 1e-9) >= time && (dt > 0 || !overshoot);
      step(state, t, lands ? time - t : wanted);
      steps++;
      t = lands ? time : t + wanted;
    }
    if (!(limit > least)) {
      throw new Breakdown(
        `the solution blew up or lost positivity by t = ${t.toPrecision(3)} (step ${steps})`,
      );
    }
    return { steps, evaluations };
  };
}

// Second order in time from one flux a face: the edges of each cell are first advanced by half a step (van Leer 1984).
import type { Integrator, Step } from '../time/system.ts';
import type { EdgeScheme } from './central/kurganov-petrova.ts';

/** Depths stay non-negative up to this Courant number of the half step (Wang, Tong, Yan and Chen 2021, Theorem 4.1). */
export const POSITIVE_COURANT = 1 / 3;

/**
 * The Courant number of the half step is known only after the prediction. If `accepts` refuses it, the step is
 * repeated as two of half the length; no flux has been spent on it yet.
 */
export function musclHancock(scheme: EdgeScheme, accepts?: (courant: number) => boolean): Integrator {
  const rate = new Float64Array(scheme.size);
  const step: Step = (state, t, dt) => {
    scheme.reconstruct(state, t);
    const before = accepts ? scheme.fastest('water') : 0;
    scheme.predict(t, dt / 2);
    const courant = accepts ? dt * Math.max(before, scheme.fastest('waves')) : 0;
    // No halving mends a state that has blown up: the time loop reports it.
    if (accepts && Number.isFinite(courant) && !accepts(courant)) {
      step(state, t, dt / 2);
      step(state, t + dt / 2, dt / 2);
      return;
    }
    scheme.balance(t + dt / 2, rate);
    for (let i = 0; i < rate.length; i++) state[i] += dt * rate[i];
  };
  return { name: 'hancock', order: 2, prepare: () => step };
}

import { explicitRate } from './explicit-rate.ts';
import type { Integrator } from './system.ts';

const A = [
  0,
  -567301805773 / 1357537059087,
  -2404267990393 / 2016746695238,
  -3550918686646 / 2091501179385,
  -1275806237668 / 842570457699,
];
const B = [
  1432997174477 / 9575080441755,
  5161836677717 / 13612068292357,
  1720146321549 / 2090206949498,
  3134564353537 / 4481467310338,
  2277821191437 / 14882151754819,
];

/**
 * The five-stage, fourth-order 2N-storage method of Carpenter and Kennedy, NASA TM-109112 (1994), solution 3:
 *
 *     d ← A_k d + dt f(y),      y ← y + B_k d.
 *
 * A third array receives the rate.
 */
export const lsrk54: Integrator = {
  name: 'lsrk54',
  order: 4,
  registers: 3,
  prepare(system) {
    const rate = explicitRate(system);
    const d = new Float64Array(system.size);
    const f = new Float64Array(system.size);

    return (y, t, dt) => {
      // The stage times come from the same recurrence, applied to t' = 1.
      let c = 0;
      let dc = 0;
      for (let k = 0; k < A.length; k++) {
        const a = A[k];
        const b = B[k];
        rate(y, t + c * dt, f);
        for (let i = 0; i < y.length; i++) {
          d[i] = a * d[i] + dt * f[i];
          y[i] += b * d[i];
        }
        dc = a * dc + 1;
        c += b * dc;
      }
    };
  },
};

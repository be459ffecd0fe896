import { explicitRate } from './explicit-rate.ts';
import type { Integrator } from './system.ts';

/**
 * The ten-stage, fourth-order SSP method in its two-register form: Ketcheson, SIAM J. Sci. Comput. 30 (2008).
 * It keeps the bounds of forward Euler at six times the step. A third array receives the rate.
 */
export const ssprk104: Integrator = {
  name: 'ssprk104',
  order: 4,
  registers: 3,
  prepare(system) {
    const rate = explicitRate(system);
    const kept = new Float64Array(system.size);
    const f = new Float64Array(system.size);
    const eulerStep = (y: Float64Array, t: number, dt: number): void => {
      rate(y, t, f);
      for (let i = 0; i < y.length; i++) y[i] += dt * f[i];
    };

    return (y, t, dt) => {
      kept.set(y);
      for (let k = 0; k < 5; k++) eulerStep(y, t + (k * dt) / 6, dt / 6);
      for (let i = 0; i < y.length; i++) {
        kept[i] = (kept[i] + 9 * y[i]) / 25;
        y[i] = 15 * kept[i] - 5 * y[i];
      }
      for (let k = 2; k < 7; k++) eulerStep(y, t + (k * dt) / 6, dt / 6);
      for (let i = 0; i < y.length; i++) y[i] = kept[i] + (3 * y[i]) / 5;
    };
  },
};

import type { Flux } from './flux.ts';
import { twoWaveFlux } from './two-wave.ts';

/** One-sided local speeds: the extreme eigenvalues of the two sides (Kurganov, Noelle and Petrova 2001). */
export const centralUpwind: Flux = twoWaveFlux(
  'central-upwind',
  ({ size }) =>
    ({ lambdaL, lambdaR }, [sL, sR], from, to) => {
      const slowL = lambdaL[0];
      const slowR = lambdaR[0];
      const fastL = lambdaL[size - 1];
      const fastR = lambdaR[size - 1];
      for (let i = from; i < to; i++) {
        sL[i] = Math.min(slowL[i], slowR[i]);
        sR[i] = Math.max(fastL[i], fastR[i]);
      }
    },
);

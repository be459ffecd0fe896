import type { Flux } from './flux.ts';
import { twoWaveFlux } from './two-wave.ts';

/** Local Lax-Friedrichs: both waves move at the largest speed on either side (Rusanov 1961). */
export const rusanov: Flux = twoWaveFlux(
  'rusanov',
  ({ size }) =>
    ({ lambdaL, lambdaR }, [sL, sR], from, to) => {
      const slowL = lambdaL[0];
      const slowR = lambdaR[0];
      const fastL = lambdaL[size - 1];
      const fastR = lambdaR[size - 1];
      for (let i = from; i < to; i++) {
        sR[i] = Math.max(-slowL[i], -slowR[i], fastL[i], fastR[i]);
        sL[i] = -sR[i];
      }
    },
);

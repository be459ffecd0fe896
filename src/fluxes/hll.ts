import { newLine } from '../grids/line.ts';
import type { Flux } from './flux.ts';
import { twoWaveFlux } from './two-wave.ts';

/** HLL with the speeds of Einfeldt (1988), which keep density and pressure positive and are exact for a lone shock. */
export const hll: Flux = twoWaveFlux('hll', (equation, length) => {
  const { size } = equation;
  const average = newLine(size, length);
  const lambda = newLine(size, length);
  const [slow, fast] = [lambda[0], lambda[size - 1]];
  return ({ wL, wR, lambdaL, lambdaR }, [sL, sR], from, to) => {
    equation.roeAverage(wL, wR, average, from, to);
    equation.eigenvalues(average, lambda, from, to);
    const slowL = lambdaL[0];
    const fastR = lambdaR[size - 1];
    for (let i = from; i < to; i++) {
      sL[i] = Math.min(slowL[i], slow[i]);
      sR[i] = Math.max(fastR[i], fast[i]);
    }
  };
});

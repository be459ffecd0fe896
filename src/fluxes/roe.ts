import { newLine } from '../grids/line.ts';
import { multiply } from '../numerics/small-matrix.ts';
import { type Flux, newSide } from './flux.ts';

/** The viscosity of a wave of speed `lambda`, whose family has the speeds `lambdaL` and `lambdaR` on its two sides. */
type Viscosity = (lambda: number, lambdaL: number, lambdaR: number) => number;

/** F = (f_L + f_R)/2 - Σ_k ψ(λ_k) α_k r_k / 2, with α = L (q_R - q_L) at the Roe average (Roe 1981). */
export function linearisedFlux(name: string, psi: Viscosity): Flux {
  return {
    name,
    prepare(equation, length) {
      const { size } = equation;
      const left = newSide(equation, length);
      const right = newSide(equation, length);
      const average = newLine(size, length);
      const lambda = newLine(size, length);
      const L = new Float64Array(size * size);
      const R = new Float64Array(size * size);
      const [jump, alpha, dissipation] = newLine(3, size);

      return (wL, wR, flux, from, to) => {
        left.evaluate(wL, from, to);
        right.evaluate(wR, from, to);
        equation.speedsBetween?.(wL, wR, left.lambda, right.lambda, from, to);
        equation.roeAverage(wL, wR, average, from, to);
        equation.eigenvalues(average, lambda, from, to);
        for (let i = from; i < to; i++) {
          equation.eigenvectors(average, i, L, R);
          for (let k = 0; k < size; k++) jump[k] = right.q[k][i] - left.q[k][i];
          multiply(L, jump, alpha, size);
          for (let k = 0; k < size; k++) alpha[k] *= psi(lambda[k][i], left.lambda[k][i], right.lambda[k][i]);
          multiply(R, alpha, dissipation, size);
          for (let k = 0; k < size; k++) flux[k][i] = 0.5 * (left.f[k][i] + right.f[k][i] - dissipation[k]);
        }
      };
    },
  };
}

/** |λ|, rounded off where a rarefaction spans the sonic point, so that no expansion shock stands (Harten and Hyman 1983). */
const entropyFix: Viscosity = (lambda, lambdaL, lambdaR) => {
  const delta = Math.max(0, lambda - lambdaL, lambdaR - lambda);
  return Math.abs(lambda) >= delta ? Math.abs(lambda) : (lambda * lambda + delta * delta) / (2 * delta);
};

export const roe: Flux = linearisedFlux('roe', entropyFix);

import type { Equation } from './equation.ts';
import { euler } from './euler.ts';

/**
 * Gas dynamics with p = (γ - 1) ρe - γ p∞ (Harlow and Amsden 1971): q = (ρ, ρu, E) and w = (ρ, u, p + p∞).
 * In p + p∞ and E - p∞ it is an ideal gas, but for the constant -p∞ in the flux of momentum.
 */
export function stiffenedGas(gamma: number, stiffness: number): Equation {
  const ideal = euler(gamma);
  return {
    ...{ name: 'stiffened-gas', gamma, stiffness, size: 3, parity: ideal.parity },
    eigenvalues: ideal.eigenvalues,
    eigenvectors: ideal.eigenvectors,
    roeAverage: ideal.roeAverage,
    toPrimitive(q, w, from, to): void {
      ideal.toPrimitive(q, w, from, to);
      shift(w[2], -(gamma - 1) * stiffness, from, to);
    },
    toConserved(w, q, from, to): void {
      ideal.toConserved(w, q, from, to);
      shift(q[2], stiffness, from, to);
    },
    flux(w, f, from, to): void {
      ideal.flux(w, f, from, to);
      shift(f[1], -stiffness, from, to);
    },
  };
}

export function shift(values: Float64Array, by: number, from: number, to: number): void {
  for (let i = from; i < to; i++) values[i] += by;
}

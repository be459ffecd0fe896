import { GHOSTS } from '../grids/boundary.ts';
import type { Source } from './source.ts';

/** The weights of u(i + j) - 2 u(i) + u(i - j) in h² u_xx, for j from 1. They hold for averages as for points. */
const SECOND_ORDER = [1];
const SIXTH_ORDER = [3 / 2, -3 / 20, 1 / 90];

/** ν u_xx for a scalar law, by central differences of at least the order `order`. */
export function viscosity(nu: number, h: number, order: number): Source {
  const weights = (order <= 2 ? SECOND_ORDER : SIXTH_ORDER).map((weight) => (nu * weight) / h ** 2);
  // Half the decay rate of the shortest wave, at which forward Euler is just stable.
  const frequency = weights.reduce((sum, weight, j) => sum + (j % 2 === 0 ? 2 * weight : 0), 0);
  return {
    add([u], rate): void {
      for (let j = 1; j <= weights.length; j++) {
        for (let i = GHOSTS; i < u.length - GHOSTS; i++)
          rate[i - GHOSTS] += weights[j - 1] * (u[i + j] - 2 * u[i] + u[i - j]);
      }
    },
    frequency: () => frequency,
  };
}

import { copyLine } from '../grids/line.ts';
import type { Equation } from './equation.ts';

const soundSpeed = (strain: number): number => Math.sqrt(1 + 3 * strain * strain);

/** A bar of strain u₁ and velocity u₂ under the stress σ = u₁ + u₁³: (u₁)_t = (u₂)_x and (u₂)_t = σ_x. */
export const elastodynamics: Equation = {
  name: 'elastodynamics',
  size: 2,
  parity: [1, -1],
  toPrimitive: copyLine,
  toConserved: copyLine,

  flux([strain, velocity], [first, second], from, to): void {
    for (let i = from; i < to; i++) {
      first[i] = -velocity[i];
      second[i] = -strain[i] * (1 + strain[i] * strain[i]);
    }
  },

  eigenvalues([strain], [slow, fast], from, to): void {
    for (let i = from; i < to; i++) {
      fast[i] = soundSpeed(strain[i]);
      slow[i] = -fast[i];
    }
  },

  roeAverage([a, vL], [b, vR], [strain, velocity], from, to): void {
    for (let i = from; i < to; i++) {
      strain[i] = Math.sqrt((a[i] * a[i] + a[i] * b[i] + b[i] * b[i]) / 3);
      velocity[i] = 0.5 * (vL[i] + vR[i]);
    }
  },

  eigenvectors(w, i, left, right): void {
    const c = soundSpeed(w[0][i]);
    right[0] = right[1] = 1;
    right[2] = c;
    right[3] = -c;
    left[0] = left[2] = 0.5;
    left[1] = 0.5 / c;
    left[3] = -0.5 / c;
  },
};

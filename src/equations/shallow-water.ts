import type { Equation } from './equation.ts';
import { withShear } from './shear.ts';

/** Depths up to this count as dry: the quotient of discharge and depth is round-off there. */
export const DRY = 1e-12;

/** The Saint-Venant system: q = (h, hu) and w = (h, u). The bed enters through schemes/hydrostatic.ts. */
export function shallowWater(gravity: number, dimensions = 1): Equation {
  const law: Equation = {
    name: 'shallow-water',
    gravity,
    size: 2,
    parity: [1, -1],

    toPrimitive([depth, discharge], [h, u], from, to): void {
      for (let i = from; i < to; i++) {
        const d = depth[i];
        u[i] = d > DRY ? discharge[i] / d : 0;
        // Round-off below zero is dry land. Anything deeper is a failure, and must stay visible.
        h[i] = d < 0 && d >= -DRY ? 0 : d;
      }
    },

    toConserved([h, u], [depth, discharge], from, to): void {
      for (let i = from; i < to; i++) {
        depth[i] = h[i];
        discharge[i] = h[i] * u[i];
      }
    },

    flux([h, u], [fMass, fMomentum], from, to): void {
      for (let i = from; i < to; i++) {
        fMass[i] = h[i] * u[i];
        fMomentum[i] = h[i] * u[i] * u[i] + 0.5 * gravity * h[i] * h[i];
      }
    },

    eigenvalues([h, u], [slow, fast], from, to): void {
      for (let i = from; i < to; i++) {
        const c = Math.sqrt(gravity * h[i]);
        slow[i] = u[i] - c;
        fast[i] = u[i] + c;
      }
    },

    roeAverage([hL, uL], [hR, uR], [h, u], from, to): void {
      for (let i = from; i < to; i++) {
        const a = Math.sqrt(hL[i]);
        const b = Math.sqrt(hR[i]);
        h[i] = 0.5 * (hL[i] + hR[i]);
        u[i] = a + b > 0 ? (a * uL[i] + b * uR[i]) / (a + b) : 0;
      }
    },

    eigenvectors(w, i, left, right): void {
      const u = w[1][i];
      // The two eigenvectors merge on dry land.
      const c = Math.sqrt(gravity * Math.max(w[0][i], DRY));
      right[0] = 1;
      right[1] = 1;
      right[2] = u - c;
      right[3] = u + c;
      left[0] = (c + u) / (2 * c);
      left[1] = -1 / (2 * c);
      left[2] = (c - u) / (2 * c);
      left[3] = 1 / (2 * c);
    },
  };
  return withShear(law, dimensions, DRY);
}

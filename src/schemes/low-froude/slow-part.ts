import type { Equation } from '../../equations/equation.ts';

/** How the fluxes of shallow water are shared out. With α = 1 and a = 0 the slow part is all of them. */
export interface Splitting {
  /** The Froude number, and the Rossby number. */
  readonly epsilon: number;
  /** The share of the mass flux that is explicit. */
  readonly alpha: number;
  /** The depth about which the pressure is linearised. It changes from step to step. */
  a: number;
}

/**
 * The explicit part along one axis, for q = (h, hu, hv) and w = (h, u, v):
 *
 *     f = (α hu, hu² + (h - a)²/2ε², huv),      λ = u, u ± √((1 - α) u² + α (h - a)/ε²).
 *
 * The pressure differs from (h²/2 - a h)/ε² by a constant, which would cancel all its digits at small ε.
 */
export function slowPart(splitting: Readonly<Splitting>): Equation {
  const { epsilon, alpha } = splitting;
  const gravity = 1 / epsilon ** 2;
  const noCharacteristics = (): never => {
    throw new RangeError('the waves of the slow part merge at rest, so it takes central fluxes only');
  };
  return {
    name: 'slow-shallow-water',
    size: 3,
    parity: [1, -1, 1],
    roeAverage: noCharacteristics,
    eigenvectors: noCharacteristics,

    toPrimitive([depth, m, n], [h, u, v], from, to): void {
      for (let i = from; i < to; i++) {
        const inverse = depth[i] > 0 ? 1 / depth[i] : NaN;
        h[i] = depth[i];
        u[i] = m[i] * inverse;
        v[i] = n[i] * inverse;
      }
    },

    toConserved([h, u, v], [depth, m, n], from, to): void {
      for (let i = from; i < to; i++) {
        depth[i] = h[i];
        m[i] = h[i] * u[i];
        n[i] = h[i] * v[i];
      }
    },

    flux([h, u, v], [mass, normal, tangential], from, to): void {
      const { a } = splitting;
      for (let i = from; i < to; i++) {
        const m = h[i] * u[i];
        mass[i] = alpha * m;
        normal[i] = m * u[i] + 0.5 * gravity * (h[i] - a) * (h[i] - a);
        tangential[i] = m * v[i];
      }
    },

    eigenvalues([h, u], [slow, shear, fast], from, to): void {
      const { a } = splitting;
      for (let i = from; i < to; i++) {
        // The depth of a later stage may fall below a.
        const c = Math.sqrt(Math.max(0, (1 - alpha) * u[i] * u[i] + alpha * gravity * (h[i] - a)));
        slow[i] = u[i] - c;
        shear[i] = u[i];
        fast[i] = u[i] + c;
      }
    },
  };
}

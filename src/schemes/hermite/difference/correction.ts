// The difference of a flux at two faces is its derivative at the node to second order only. Sixth order needs
//
//     F = f - h²/24 f_xx + 7h⁴/5760 f_xxxx      (Shu and Osher 1988),
//
// and likewise for H. The derivatives are those of linear Hermite fits, upwind for each half of a Lax-Friedrichs split.
import type { Jets } from '../../../fluxes/hermite/flux.ts';
import { type Line, newLine } from '../../../grids/line.ts';
import { hermiteFit, lineData, weightsAt, within } from '../../../reconstruction/hermite/fit.ts';
import { STENCIL } from '../../../reconstruction/hermite/weno5.ts';

/** Derivatives at the east face of node 0, in cells, as weights on (f₋₁, f₀, f₁, H₋₁, H₀, H₁). */
export type FaceDerivatives = Readonly<Record<'f2' | 'f4' | 'H2' | 'H4', ArrayLike<number>>>;

export function faceDerivatives(): FaceDerivatives {
  const quartic = within(STENCIL, hermiteFit(lineData([-1, 0, 1], [-1, 1]), 'points'));
  const quintic = hermiteFit(STENCIL, 'points');
  return {
    f2: weightsAt(quartic, [0.5], [2]),
    f4: weightsAt(quartic, [0.5], [4]),
    H2: weightsAt(quintic, [0.5], [3]),
    H4: weightsAt(quintic, [0.5], [5]),
  };
}

/** Adds the correction to the fluxes `F` of the faces from `from` up to `to`. */
type Correction = (F: Line, alpha: number, from: number, to: number) => void;

export function taylorCorrection({ q, f, w }: Jets, { f2, f4, H2, H4 }: FaceDerivatives): Correction {
  const size = w.length;
  const series = (second: ArrayLike<number>, fourth: ArrayLike<number>): Float64Array =>
    Float64Array.from(second, (weight, j) => -weight / 24 + (7 * fourth[j]) / 5760);
  const [a, b] = [series(f2, f4), series(H2, H4)];
  const [g, G] = newLine(2, q[0].length);

  /** Of variable k, for the half that moves east (s = 1) or, in the mirror, west (s = -1). */
  function addHalf(F: Line, k: number, s: number, alpha: number, from: number, to: number): void {
    const u = q[k];
    const V = q[size + k];
    const flux = f[k];
    const H = f[size + k];
    for (let i = from - 2; i <= to; i++) {
      g[i] = 0.5 * (flux[i] + s * alpha * u[i]);
      G[i] = 0.5 * (s * H[i] + alpha * V[i]);
    }
    const ofValue = F[k];
    const ofGradient = F[size + k];
    for (let i = from; i < to; i++) {
      const c = s > 0 ? i - 1 : i;
      // In differences, so that a constant state gets no correction at all.
      const gm = g[c - s] - g[c];
      const gp = g[c + s] - g[c];
      const Gm = G[c - s];
      const Gp = G[c + s];
      ofValue[i] += a[0] * gm + a[2] * gp + a[3] * Gm + a[4] * G[c] + a[5] * Gp;
      ofGradient[i] += s * (b[0] * gm + b[2] * gp + b[3] * Gm + b[4] * G[c] + b[5] * Gp);
    }
  }

  return (F, alpha, from, to) => {
    for (let k = 0; k < size; k++) {
      addHalf(F, k, 1, alpha, from, to);
      addHalf(F, k, -1, alpha, from, to);
    }
  };
}

import type { Axis, Grid } from '../../grids/cartesian.ts';
import { newLine } from '../../grids/line.ts';
import { helmholtz, type Laplacian } from '../../numerics/helmholtz.ts';
import type { StiffPart } from '../../time/system.ts';
import type { Splitting } from './slow-part.ts';

/**
 * The gravity waves and the Coriolis force, for the state (h, m, n) with m = hu and n = hv:
 *
 *     I = (-(1 - α)(Dx m + Dy n),  n/ε - a Dx h/ε²,  -m/ε - a Dy h/ε²).
 *
 * In U = W + d I(U) the discharges can be eliminated. With τ = d/ε, K = 1 + τ², and (p, q) the discharge of W after
 * the Coriolis force alone,
 *
 *     h - (a (1 - α) τ²/K) L h = W_h - d (1 - α)(Dx p + Dy q).
 *
 * The elimination gives L = Dx Dx + Dy Dy, the wide Laplacian. The compact one solves a different equation.
 */
export function fastPart(grid: Grid, splitting: Readonly<Splitting>, laplacian: Laplacian): StiffPart {
  const { cells, axes } = grid;
  const [x, y] = axes;
  const solve = helmholtz(grid, laplacian);
  const [p, q, eta, Dx, Dy] = newLine(5, cells);

  return (W, d, rate) => {
    const { epsilon, alpha, a } = splitting;
    const tau = d / epsilon;
    const K = 1 + tau * tau;
    for (let i = 0; i < cells; i++) {
      p[i] = (W[cells + i] + tau * W[2 * cells + i]) / K;
      q[i] = (W[2 * cells + i] - tau * W[cells + i]) / K;
    }
    centredDifference(p, x, Dx);
    centredDifference(q, y, Dy);
    // The unknown is η = h - a, whose digits are all significant.
    for (let i = 0; i < cells; i++) {
      rate[i] = -(1 - alpha) * (Dx[i] + Dy[i]);
      eta[i] = W[i] - a + d * rate[i];
    }
    if (d > 0 && alpha < 1) {
      solve(eta, (a * (1 - alpha) * tau * tau) / K);
      for (let i = 0; i < cells; i++) rate[i] = (eta[i] - (W[i] - a)) / d;
    }
    centredDifference(eta, x, Dx);
    centredDifference(eta, y, Dy);
    const pressure = a / (epsilon * epsilon * K);
    for (let i = 0; i < cells; i++) {
      rate[cells + i] = q[i] / epsilon - pressure * (Dx[i] + tau * Dy[i]);
      rate[2 * cells + i] = -p[i] / epsilon - pressure * (Dy[i] - tau * Dx[i]);
    }
  };
}

/** With one copied ghost cell at each end. */
function centredDifference(f: Float64Array, { cells, h, stride, starts }: Axis, Df: Float64Array): void {
  const scale = 1 / (2 * h);
  for (const first of starts) {
    const last = first + (cells - 1) * stride;
    for (let i = first; i <= last; i += stride)
      Df[i] = scale * (f[i < last ? i + stride : i] - f[i > first ? i - stride : i]);
  }
}

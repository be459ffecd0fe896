// Spectral discretisations of u_t + v_x = 0, v_t + u_x = (f(u) - v)/ε on a period (Hu and Shu 2023).
import { relaxation } from '../equations/relaxation.ts';
import { highestMode, toPoints } from '../numerics/fourier.ts';
import { dot } from '../numerics/small-matrix.ts';
import type { System } from '../time/system.ts';

/** Waves travel at speed 1, so the highest wavenumber sets the step. */
function unitStep(wavenumber: number): System['unitStep'] {
  return (state) => (state.every(Number.isFinite) ? 1 / wavenumber : Number.NaN);
}

/**
 * A second-order explicit part amplifies the highest mode by about ν⁴/8 a step, at Courant number ν. This choice
 * keeps the growth over the N/ν steps of a radian independent of N.
 */
export function spectralCourant(points: number): number {
  return 0.5 / Math.cbrt(highestMode(points));
}

/** Fourier-Galerkin for f(u) = b u, equations (2.17) to (2.19). The state is the spectrum of u, then that of v. */
export function fourierGalerkin(modes: number, period: number, epsilon: number, b: number): System {
  const half = 2 * modes + 2;
  const fundamental = (2 * Math.PI) / period;
  return {
    size: 2 * half,
    rate(state, _t, rate): void {
      for (let mode = 0; mode <= modes; mode++) {
        const k = mode * fundamental;
        const u = 2 * mode;
        const v = half + u;
        // u' = -i k v and v' = -i k u.
        rate[u] = k * state[v + 1];
        rate[u + 1] = -k * state[v];
        rate[v] = k * state[u + 1];
        rate[v + 1] = -k * state[u];
      }
    },
    // The source is linear, so it acts on coefficients as it does on values.
    stiff: relaxation(epsilon, b).stiff,
    unitStep: unitStep(modes * fundamental),
  };
}

/** Fourier collocation for any f, equation (7.2). The state is u at the points, then v. */
export function fourierCollocation(
  n: number,
  period: number,
  epsilon: number,
  f: (u: number) => number,
): System {
  const fundamental = (2 * Math.PI) / period;
  // The matrix of -∂x is circulant. Its first row is the derivative of the interpolant of (1, 0, ..., 0), and is
  // stored twice over so that every row is a slice.
  const slope = Float64Array.from(
    { length: 2 * highestMode(n) + 2 },
    (_, j) => (j % 2) * ((j - 1) / n) * fundamental,
  );
  const first = toPoints(slope, n);
  const rows = Float64Array.from([...first, ...first]);
  return {
    size: 2 * n,
    rate(state, _t, rate): void {
      const v = state.subarray(n);
      for (let i = 0; i < n; i++) {
        rate[i] = dot(rows, n - i, v, n);
        rate[n + i] = dot(rows, n - i, state, n);
      }
    },
    stiff(state, weight, rate): void {
      for (let i = 0; i < n; i++) {
        rate[i] = 0;
        rate[n + i] = (f(state[i]) - state[n + i]) / (epsilon + weight);
      }
    },
    unitStep: unitStep(highestMode(n) * fundamental),
  };
}

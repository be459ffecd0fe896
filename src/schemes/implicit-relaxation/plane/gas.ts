// The isothermal gas in the plane, U = (ρ, ρu₁, ρu₂), as U_t + div F(U) = div (D(U) grad U). A vector over both axes
// has six entries, those of x first, and a matrix over them is row-major.
import { Breakdown } from '../../../time/march.ts';

export const VARIABLES = 3;
export const FLUXES = 2 * VARIABLES;

/** Writes a matrix of the state with density ρ and velocity (u, v). Entries that are always 0 are left alone. */
export type MatrixOf = (rho: number, u: number, v: number, matrix: Float64Array) => void;

export interface Gas {
  readonly sound: number;
  /** Absent without viscosity. */
  readonly diffusion?: MatrixOf;
}

/** Writes F(U) at every point. */
export function fluxes({ sound }: Gas, U: readonly Float64Array[], F: readonly Float64Array[]): void {
  const [rho, m, n] = U;
  const [, xx, xy, , yx, yy] = F;
  for (let p = 0; p < rho.length; p++) {
    if (!(rho[p] > 0)) throw new Breakdown('the solution blew up or lost positivity');
    const u = m[p] / rho[p];
    const pressure = sound * sound * rho[p];
    xx[p] = m[p] * u + pressure;
    xy[p] = n[p] * u;
    yy[p] = (n[p] * n[p]) / rho[p] + pressure;
  }
  F[0].set(m);
  F[VARIABLES].set(n);
  yx.set(xy);
}

/** α² I - A^q of Lemma 3.1, where block (i, j) of A^q is the product A_i A_j of the fluxes' Jacobians. */
export function speedGap({ sound }: Gas, alpha: number): MatrixOf {
  // A_x above A_y, with three columns.
  const A = new Float64Array(FLUXES * VARIABLES);
  A[1] = 1;
  A[11] = 1;
  return (_rho, u, v, gap) => {
    A[3] = sound * sound - u * u;
    A[4] = 2 * u;
    A[6] = A[12] = -u * v;
    A[7] = A[13] = v;
    A[8] = A[14] = u;
    A[15] = sound * sound - v * v;
    A[17] = 2 * v;
    for (let i = 0; i < FLUXES; i++) {
      for (let j = 0; j < FLUXES; j++) {
        const top = j < VARIABLES ? j : j + FLUXES;
        const product = A[3 * i] * A[top] + A[3 * i + 1] * A[top + 3] + A[3 * i + 2] * A[top + 6];
        gap[i * FLUXES + j] = (i === j ? alpha * alpha : 0) - product;
      }
    }
  };
}

/** D of the force μ Δu + (μ + λ) grad div u: (35) and (36), with the velocities of ∂u_k = (∂(ρu_k) - u_k ∂ρ)/ρ. */
export function viscousDiffusion(mu: number, lambda: number): MatrixOf {
  // The flux along `axis` of momentum `row` holds viscosity × ∂u_k along `by`.
  const terms = [
    { axis: 0, row: 1, by: 0, k: 1, viscosity: 2 * mu + lambda },
    { axis: 0, row: 1, by: 1, k: 2, viscosity: mu + lambda },
    { axis: 0, row: 2, by: 0, k: 2, viscosity: mu },
    { axis: 1, row: 1, by: 1, k: 1, viscosity: mu },
    { axis: 1, row: 2, by: 0, k: 1, viscosity: mu + lambda },
    { axis: 1, row: 2, by: 1, k: 2, viscosity: 2 * mu + lambda },
  ];
  return (rho, u, v, D) => {
    for (const { axis, row, by, k, viscosity } of terms) {
      const first = (axis * VARIABLES + row) * FLUXES + by * VARIABLES;
      D[first] = (-viscosity * (k === 1 ? u : v)) / rho;
      D[first + k] = viscosity / rho;
    }
  };
}

import { MASS } from '../../galerkin/space.ts';
import { newLine } from '../../grids/line.ts';
import type { BandedSolve } from '../../numerics/banded.ts';
import type { Splines } from './balance.ts';

interface Waves {
  /** One step of the θ-scheme for u_t + v_x = 0, v_t + α² u_x = 0, on the coefficients. */
  advance(u: Float64Array, v: Float64Array, alpha: number, dt: number, theta: number): void;
  factorisations(): number;
}

/** No splitting has more lengths of step in its transport. */
const KEPT = 2;

/**
 * The Schur solve of Coulette et al. (2019), section 4.1.1, with α² where it prints α. With s = αθΔt,
 *
 *     v* = v - (1 - θ) Δt α² u_x,
 *     (1 - s² ∂ₓ²) u' = u - Δt ((1 - θ) v + θ v*)_x,
 *     v' = v* - θ Δt α² u'_x.
 *
 * The matrices are scalar and constant, so all variables and all steps share their factors.
 */
export function schurWaves(splines: Splines): Waves {
  const { size, points } = splines;
  const [slope, flux] = newLine(2, points);
  const [change, mean] = newLine(2, size);
  const factors: { readonly s: number; readonly solve: BandedSolve }[] = [];
  let factorisations = 0;

  function helmholtz(s: number): BandedSolve {
    // The last step of a run differs from the others by round-off.
    for (const kept of factors) if (Math.abs(kept.s - s) <= 1e-12 * s) return kept.solve;
    const solve = splines.matrix([MASS, { test: 1, trial: 1, weight: s * s }]).factor();
    if (factors.push({ s, solve }) > KEPT) factors.shift();
    factorisations++;
    return solve;
  }

  /** Leaves u_x in `slope`, and the projection of factor × u_x in `change`. */
  function projectSlope(u: Float64Array, factor: number): void {
    splines.evaluate(u, slope, 1);
    splines.addLoad(slope, change.fill(0), 0, factor);
    if (factor !== 0) splines.solveMass(change);
  }

  return {
    factorisations: () => factorisations,
    advance(u, v, alpha, dt, theta): void {
      const s = alpha * theta * dt;
      projectSlope(u, -(1 - theta) * dt * alpha * alpha);
      for (let i = 0; i < size; i++) {
        mean[i] = v[i] + theta * change[i];
        v[i] += change[i];
      }

      // For u' - u, whose load is the divergence of a flux: so the mass is kept to round-off.
      splines.evaluate(mean, flux);
      for (let n = 0; n < points; n++) flux[n] = dt * flux[n] - s * s * slope[n];
      splines.addLoad(flux, change.fill(0), 1);
      helmholtz(s)(change);
      for (let i = 0; i < size; i++) u[i] += change[i];

      projectSlope(u, -theta * dt * alpha * alpha);
      for (let i = 0; i < size; i++) v[i] += change[i];
    },
  };
}

// The parts of the relaxed system (24) of Coulette et al. (2019), with B = I, on tensor-product splines.
import { eliminate } from '../../../numerics/elimination.ts';
import { dot } from '../../../numerics/small-matrix.ts';
import type { Parts } from '../splitting.ts';
import { arrays, type Flow, variablesIn } from './flow.ts';
import { FLUXES, fluxes, type Gas, type MatrixOf, speedGap, VARIABLES } from './gas.ts';
import { waveStep } from './waves.ts';

/** Overwrites W = V - F(U) at a point with what a relaxation step takes from V, over dt. */
type LocalRate = (rho: number, u: number, v: number, W: Float64Array, thetaDt: number) => void;

/**
 * The θ-scheme for W' = -R W/ε takes (ε R⁻¹ + θ dt)⁻¹ W. Lemma 3.1 asks for R/ε = N D⁻¹ with N = α² - A^q, but D has no
 * inverse, as mass does not diffuse. The same rate is N (D + θ dt N)⁻¹ W, which needs none.
 */
export function localRate(gas: Gas, diffusion: MatrixOf, alpha: number): LocalRate {
  const gap = speedGap(gas, alpha);
  const [N, D, sum] = arrays(3, FLUXES * FLUXES);
  const z = new Float64Array(FLUXES);
  return (rho, u, v, W, thetaDt) => {
    gap(rho, u, v, N);
    diffusion(rho, u, v, D);
    for (let n = 0; n < sum.length; n++) sum[n] = D[n] + thetaDt * N[n];
    for (let i = 0; i < FLUXES; i++) z[i] = W[i];
    eliminate(sum, z);
    for (let i = 0; i < FLUXES; i++) W[i] = dot(N, i * FLUXES, z, FLUXES);
  };
}

/** V starts at F(U). */
export function relaxedParts({ torus, gas, state, source }: Flow, alpha: number): Parts {
  const U = variablesIn(state);
  const V = arrays(FLUXES, 2 * torus.modes);
  const waves = U.map((u, k) => [u, V[k], V[VARIABLES + k]]);
  const advance = waveStep(torus, alpha);
  const [values, F] = [arrays(VARIABLES, torus.points), arrays(FLUXES, torus.points)];

  function equilibrium(): void {
    for (let k = 0; k < VARIABLES; k++) torus.evaluate(U[k], values[k]);
    fluxes(gas, values, F);
  }

  /** The limit ε → 0. */
  function reflect(_t: number, _dt: number, theta: number): void {
    equilibrium();
    for (let i = 0; i < FLUXES; i++) {
      for (let n = 0; n < V[i].length; n++) V[i][n] *= 1 - 1 / theta;
      torus.addProjection(F[i], V[i], 1 / theta);
    }
  }

  function viscous(rate: LocalRate): Parts['relaxation'] {
    const [rho, m, n] = values;
    const rates = arrays(FLUXES, torus.points);
    const W = new Float64Array(FLUXES);
    return (_t, dt, theta) => {
      equilibrium();
      for (let i = 0; i < FLUXES; i++) torus.evaluate(V[i], rates[i]);
      for (let p = 0; p < torus.points; p++) {
        for (let i = 0; i < FLUXES; i++) W[i] = rates[i][p] - F[i][p];
        rate(rho[p], m[p] / rho[p], n[p] / rho[p], W, theta * dt);
        for (let i = 0; i < FLUXES; i++) rates[i][p] = W[i];
      }
      for (let i = 0; i < FLUXES; i++) torus.addProjection(rates[i], V[i], -dt);
    };
  }

  reflect(0, 0, 1);
  return {
    transport(_t, dt, theta): void {
      for (const wave of waves) advance(wave, dt, theta);
    },
    source(_t, dt): void {
      if (source) for (let n = 0; n < state.length; n++) state[n] += dt * source[n];
    },
    relaxation: gas.diffusion ? viscous(localRate(gas, gas.diffusion, alpha)) : reflect,
  };
}

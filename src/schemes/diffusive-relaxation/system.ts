// The relaxation system (1.4) of Cavalli, Naldi, Puppo and Semplice, split as in their (2.1):
//
//     u_t + v_x                = 0
//     v_t + (a² u + φ² w)_x    = (f(u) - v - (1 - ε φ²) w_x) / ε
//     w_t + b² v_x             = (p(u) - w) / ε
//
// As ε → 0 it gives u_t + f(u)_x = p(u)_xx. With a = 0, b = 1 and f = 0 it is their (1.3); if p(u) = u too, w stays
// equal to u, and it is the Maxwell-Cattaneo system (1.2).
import type { Reconstruction } from '../../reconstruction/reconstruction.ts';
import type { Ends } from './ends.ts';

export interface DiffusiveRelaxation {
  f(u: number): number;
  p(u: number): number;
  /** The largest p' on the range of the data. */
  readonly diffusivity: number;
  readonly a: number;
  readonly b: number;
  readonly phi: number;
}

/** Point values at the centres of uniform cells. */
export interface Discretisation {
  readonly cells: number;
  readonly h: number;
  readonly reconstruction: Reconstruction;
  readonly ends: Ends;
}

/** The left side has the speeds 0 and ±μ. */
export function waveSpeed({ a, b, phi }: DiffusiveRelaxation): number {
  return Math.hypot(a, b * phi);
}

/** The longest step at which the first-order relaxed scheme is monotone (3.3). Higher orders need a shorter one. */
export function monotoneStep(law: DiffusiveRelaxation, h: number): number {
  const { a, phi, diffusivity } = law;
  return h / ((a * a + diffusivity * phi * phi) / waveSpeed(law) + diffusivity / (2 * h));
}

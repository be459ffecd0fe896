// Three-point schemes that are of first order in general, and of higher order on the states that a damped system
// tends to. Equation numbers are those of Aregba-Driollet, Briani and Natalini (see equations/damped.ts).
import { characteristic, type Damped } from '../../equations/damped.ts';
import { entries, type Matrix2, product, similar } from '../../numerics/two-by-two.ts';
import type { Stencil } from './stencil.ts';

/** Where a weight stands: at the node to the west, at the node itself, or to the east. */
type Side = -1 | 0 | 1;

/** The matrices B₋₁, B₀ and B₁ of (33), for the viscosities q of the two characteristic fields. */
export type SourceRule = (system: Damped, h: number, q: readonly number[]) => (side: Side) => Matrix2;

/** AHO1-UP (61). */
export const pointwiseSource: SourceRule = (system) => {
  const { B } = characteristic(system);
  return (side) => entries((i, j) => (side === 0 ? B[i][j] : 0));
};

/** AHO2-ROE (62): each field takes the mean over its upwind interval. Second order on steady states. */
export const upwindedSource: SourceRule = (system) => {
  const { B, speeds } = characteristic(system);
  return (side) => entries((i, j) => B[i][j] * (side === 0 ? 1 / 2 : (1 - side * Math.sign(speeds[i])) / 4));
};

/** AHO4 (63): fourth order on steady states. Neither speed may be 0. */
export const steadyFourthOrderSource: SourceRule = (system, h, q) => {
  const { B, speeds } = characteristic(system);
  const slope = entries((i, j) => B[i][j] / speeds[i]);
  const curvature = product(slope, slope);
  return (side) =>
    entries((i, j) =>
      side === 0
        ? (2 * B[i][j]) / 3 - (h * q[i] * curvature[i][j]) / 4
        : B[i][j] / 6 - (side * q[i] * slope[i][j]) / 8,
    );
};

/** AHO2p (84): second order in the diffusion limit. For c = -a and the upwind viscosity. */
export const diffusiveSource: SourceRule = (system, h) => {
  const { B } = characteristic(system);
  // (84) is written for b = 1, so speeds are in units of |b|.
  const unit = Math.abs(system.b);
  const { d } = system;
  const lambda = Math.hypot(1, system.a / unit);
  const a = [lambda + system.a / unit, lambda - system.a / unit];
  const centre = entries((i, j) => (d / (4 * lambda)) * a[j] * (i === j ? -2 * (lambda ** 2 + 1) : 1));
  const Gamma = entries((i, j) => (i === j ? ((i === 0 ? -d : d) * lambda * a[i]) / 2 : 0));
  const C = entries((i, j) => ((i === j ? 1 : -1) * d * d * a[j]) / (4 * unit));
  return (side) =>
    side === 0 ? centre : entries((i, j) => (B[i][j] - centre[i][j] + side * Gamma[i][j] + h * C[i][j]) / 2);
};

export interface ThreePointScheme {
  /** For (u, v). */
  readonly stencil: Stencil;
  /** The longest forward Euler step that keeps (42). */
  readonly longestStep: number;
  /** The least of the weights that no step can mend, (41) and (43). A monotone scheme has none below 0. */
  readonly leastWeight: number;
}

/** The template (33), with `viscosity` times that of the upwind scheme. */
export function threePointScheme(
  system: Damped,
  rule: SourceRule,
  h: number,
  viscosity = 1,
): ThreePointScheme {
  const { speeds, R } = characteristic(system);
  const q = speeds.map((speed) => viscosity * Math.abs(speed));
  const source = rule(system, h, q);
  const [west, centre, east] = ([-1, 0, 1] as const).map((side) => {
    const transport = (i: number): number => (side === 0 ? -q[i] / h : (q[i] - side * speeds[i]) / (2 * h));
    return entries((i, j) => source(side)[i][j] + (i === j ? transport(i) : 0));
  });
  return {
    stencil: { west: similar(R, west), centre: similar(R, centre), east: similar(R, east) },
    longestStep: 1 / Math.max(-centre[0][0], -centre[1][1]),
    leastWeight: Math.min(...west.flat(), ...east.flat(), centre[0][1], centre[1][0]),
  };
}

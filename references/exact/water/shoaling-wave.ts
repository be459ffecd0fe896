import type { State } from '../../laws.ts';

/**
 * A pulse of linear shallow water that runs without reflection over the depth x^(4/3) (Didenkulova, Pelinovsky and
 * Soomere 2009). In the travel time τ = 3 x^(1/3)/√g the surface obeys the equation of spherical sound, so
 *
 *     η = F'(τ - t)/τ,      q = √(g depth) (η - F(τ - t)/τ²),
 *
 * here for a Gaussian F of the given duration that starts at `x0`. Returns (η, q), with η of about unit size.
 */
export function shoalingPulse(g: number, x0: number, duration: number, x: number, t: number): State {
  const tau = travelTime(g, x);
  const s = (tau - t - travelTime(g, x0)) / duration;
  const F = duration * travelTime(g, x0) * Math.exp(-s * s);
  const eta = (-2 * s * F) / (duration * tau);
  return [eta, Math.sqrt(g * shoalingDepth(x)) * (eta - F / tau ** 2)];
}

export function shoalingDepth(x: number): number {
  return x ** (4 / 3);
}

export function travelTime(g: number, x: number): number {
  return (3 * Math.cbrt(x)) / Math.sqrt(g);
}

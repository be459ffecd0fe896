// A point explosion in cold, uniform gas, in closed form (Sedov 1959, chapter 4, in the notation of Kamm and Timmes 2007).
import { InputError } from '../../input-error.ts';
import type { State } from '../../laws.ts';
import { profileOf } from '../../profile.ts';
import { bisect } from '../../roots.ts';

interface Explosion {
  /** 1, 2 or 3: planar, cylindrical or spherical. */
  readonly dimension: number;
  readonly gamma: number;
  readonly density: number;
  /** In the half space x > 0 per unit area, in a cylinder per unit length, or in the whole sphere. */
  readonly energy: number;
}

/** A flow about the origin with one outgoing shock. */
export interface RadialFlow {
  shock(t: number): number;
  /** (ρ, u, p) at a distance r ≥ 0. A point on the shock takes the state ahead. */
  at(r: number, t: number): State;
}

/** The area of the surface r = 1. */
export function unitArea(dimension: number): number {
  return [1, 2 * Math.PI, 4 * Math.PI][dimension - 1];
}

/** `alpha` is the constant in the shock's radius, (E t² / (α ρ))^(1/(dimension + 2)). */
export function sedov({
  dimension,
  gamma,
  density,
  energy,
}: Explosion): RadialFlow & { readonly alpha: number } {
  if (dimension === 3 && gamma >= 7) {
    throw new InputError(
      `From gamma = 7 a spherical blast is singular or hollow, which is not covered. Set gamma below 7; it is ${gamma}.`,
    );
  }
  const shape = similarityProfile(dimension, gamma);
  const delta = 2 / (dimension + 2);
  const [content] = profileOf((lambda) => {
    const [g, f, h] = shape(lambda);
    return [(g * f ** 2 + h) * lambda ** (dimension - 1)];
  }).average(0, 1);
  const alpha = (2 * unitArea(dimension) * delta ** 2 * content) / (gamma ** 2 - 1);
  const shock = (t: number): number => ((energy * t ** 2) / (alpha * density)) ** (delta / 2);

  function at(r: number, t: number): State {
    const radius = shock(t);
    if (r >= radius) return [density, 0, 0];
    const speed = (delta * radius) / t;
    const u = (2 * speed) / (gamma + 1);
    const [g, f, h] = shape(r / radius);
    return [(g * density * (gamma + 1)) / (gamma - 1), f * u, h * density * speed * u];
  }
  return { alpha, shock, at };
}

/**
 * Density, velocity and pressure over their values behind the shock, at the share λ of its radius.
 *
 * The usual parameter, a scaled velocity, is constant to the last bit over much of the core, so the density there is
 * lost. Ours is σ = x2^(-α2), which is nearly proportional to λ.
 */
function similarityProfile(j: number, gamma: number): (lambda: number) => State {
  const A = 2 + j * (gamma - 1);
  const B = j + 2 * (gamma - 1);
  const D = 2 * j - (j - 2) * (gamma - 1);
  const alpha0 = 2 / (j + 2);
  const alpha1 = (j * alpha0 * (2 - gamma) + ((j + 2) * gamma * (gamma - 1)) / B) / A;

  // Each factor is linear in the depth 1 - x2, which runs from 0 at the shock to 1 at the centre.
  const depthAt = (sigma: number): number => 1 - sigma ** (B / (gamma - 1));
  const x1 = (depth: number): number => 1 - ((gamma - 1) * depth) / (2 * gamma);
  const x3 = (depth: number): number => 1 + (A * (gamma - 1) * depth) / (gamma * D);
  const x4 = (depth: number): number => 1 + depth / gamma;

  function radius(sigma: number): number {
    const depth = depthAt(sigma);
    return sigma * x1(depth) ** -alpha0 * x3(depth) ** -alpha1;
  }

  // x3^α4 x4^α5 = x3^(α4 + α5) (x3/x4)^(-α5). Both exponents have a pole at γ = 2, which cancels in this form.
  function sharedFactor(depth: number): number {
    const m = (j * (gamma + 1) * depth) / (gamma * D * x4(depth));
    const logarithm = gamma === 2 ? m : Math.log1p((gamma - 2) * m) / (gamma - 2);
    return x3(depth) ** (((j - 2) * D) / (A * B)) * Math.exp(-2 * logarithm);
  }

  return (lambda) => {
    const sigma = lambda > 0 ? bisect((s) => radius(s) - lambda, 0, 1) : 0;
    const depth = depthAt(sigma);
    const shared = sharedFactor(depth);
    return [
      sigma ** (j / (gamma - 1)) * shared,
      x1(depth) * lambda,
      x1(depth) ** (j * alpha0) * x3(depth) ** (-2 * alpha1) * x4(depth) * shared,
    ];
  };
}

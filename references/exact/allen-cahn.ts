// Fronts and linear modes of  u_t + v_x = f(u),  τ v_t + μ u_x = -v + ν v_xx,  f(u) = κ u (u - α)(1 - u).
import { bisect } from '../roots.ts';

interface AllenCahn {
  readonly tau: number;
  readonly alpha: number;
  readonly mu: number;
  readonly kappa: number;
}

/** The midpoint rule is of second order, so this leaves an error of about 1e-8. */
const STEPS = 8000;

/**
 * The speed of the front that rises from 0 to 1, at ν = 0, by shooting. Its slope P(u) obeys
 *
 *     (μ - τ c²) P P' + c (1 - τ f'(u)) P + f(u) = 0,    P(0) = P(1) = 0,
 *
 * and c is where the branches from the two saddles meet at u = α.
 */
export function frontSpeed({ tau, alpha, mu, kappa }: AllenCahn): number {
  // An implicit midpoint step is a quadratic in the new P. From P = 0 its positive root is the unstable direction.
  const branch = (c: number, saddle: number): number => {
    const h = (alpha - saddle) / STEPS;
    const m = mu - tau * c * c;
    let P = 0;
    for (let k = 0; k < STEPS; k++) {
      const u = saddle + (k + 0.5) * h;
      const f = kappa * u * (u - alpha) * (1 - u);
      const df = kappa * ((u - alpha) * (1 - u) + u * (1 - u) - u * (u - alpha));
      const b = (h * c * (1 - tau * df)) / 2;
      P = Math.max(0, (Math.sqrt(Math.max(0, (m * P - b) ** 2 - 2 * m * h * f)) - b) / m);
    }
    return P;
  };
  if (alpha === 0.5) return 0;
  const fastest = Math.min(Math.sqrt(mu / tau), 2 * Math.sqrt(mu * kappa));
  return bisect((c) => branch(c, 1) - branch(c, 0), -fastest, fastest);
}

/** The front at α = 1/2, which stands still, and is the same for every τ. */
export function standingFront({ mu, kappa }: AllenCahn, x: number): number {
  return 1 / (1 + Math.exp(-x * Math.sqrt(kappa / (2 * mu))));
}

/** The larger real part of the roots of (λ + κ α)(τ λ + 1 + ν k²) + μ k² = 0: the growth of wavenumber k about u = 0. */
export function growthRate({ tau, alpha, mu, kappa }: AllenCahn, nu: number, k: number): number {
  const [reaction, relaxation] = [kappa * alpha, (1 + nu * k * k) / tau];
  const discriminant = ((reaction - relaxation) / 2) ** 2 - (mu * k * k) / tau;
  return -(reaction + relaxation) / 2 + Math.sqrt(Math.max(0, discriminant));
}

import { Breakdown } from './march.ts';
import type { Step } from './system.ts';

/** M y' = N(y, t), in any dimension and with any linear solver. */
export interface Linearisable {
  readonly size: number;
  /** Writes M y. */
  mass(y: Float64Array, product: Float64Array): void;
  /** Writes N(y, t). */
  load(y: Float64Array, t: number, load: Float64Array): void;
  /** Overwrites b with the solution x of (M - weight ∂N/∂y) x = b, with the Jacobian taken at y. */
  solve(y: Float64Array, t: number, weight: number, b: Float64Array): void;
}

/** `linearised` stops after the first of Newton's iterations, which is enough for second order. */
export const ITERATIONS = ['linearised', 'newton'] as const;
export type Iteration = (typeof ITERATIONS)[number];

const MOST_ITERATIONS = 25;

/**
 * M (y - yⁿ) = Δt/2 (N(y, t + Δt) + N(yⁿ, t)), by Newton's method from yⁿ. It stops at a correction of `tolerance`
 * times the largest entry of y, which leaves an error near the square of that.
 */
export function crankNicolson(system: Linearisable, iteration: Iteration, tolerance = 1e-7): Step {
  const { size } = system;
  const [known, correction, product] = Array.from({ length: 3 }, () => new Float64Array(size));
  return (y, t, dt) => {
    system.mass(y, product);
    system.load(y, t, known);
    for (let i = 0; i < size; i++) known[i] = product[i] + 0.5 * dt * known[i];
    for (let n = 0; n < MOST_ITERATIONS; n++) {
      if (n > 0) system.mass(y, product);
      system.load(y, t + dt, correction);
      for (let i = 0; i < size; i++) correction[i] = known[i] - product[i] + 0.5 * dt * correction[i];
      system.solve(y, t + dt, 0.5 * dt, correction);
      let change = 0;
      let scale = 0;
      for (let i = 0; i < size; i++) {
        y[i] += correction[i];
        change = Math.max(change, Math.abs(correction[i]));
        scale = Math.max(scale, Math.abs(y[i]));
      }
      if (!Number.isFinite(change)) break;
      if (iteration === 'linearised' || change <= tolerance * scale) return;
    }
    throw new Breakdown(`Newton's method did not converge in the step from t = ${t.toPrecision(3)}`);
  };
}

// Reaction and diffusion with a flux that relaxes:  u_t + v_x = f(u),  τ v_t + μ u_x = -v + ν v_xx.
// The flux law is Maxwell and Cattaneo's at ν = 0, and otherwise Guyer and Krumhansl's.
import type { System } from '../../time/system.ts';

export interface Medium {
  readonly tau: number;
  readonly mu: number;
  readonly nu: number;
  f(u: number): number;
  /** f'(u). */
  df(u: number): number;
}

/** A scheme in space, started from given u and v = 0. */
export interface Discretised {
  readonly system: System;
  readonly state: Float64Array;
  /** The cell values that `state` now stands for. */
  fields(): { u: Float64Array; v?: Float64Array };
}

/** Allen and Cahn's f(u) = κ u (u - α)(1 - u). */
export function bistable(alpha: number, kappa: number): Pick<Medium, 'f' | 'df'> {
  return {
    f: (u) => kappa * u * (u - alpha) * (1 - u),
    df: (u) => kappa * (-3 * u * u + 2 * (1 + alpha) * u - alpha),
  };
}

// What a balance law adds to the right-hand side of q_t + f(q)_x = 0, beyond a bed and a given forcing.
import { type EquationName, LAWS, type Parameters, type State } from './laws.ts';

/** The force on the discharge q is -g n² q|q| / h^(7/3) (Manning), -f q|q| / (8 h²) (Darcy-Weisbach) or -τ q. */
export interface Friction {
  readonly law: 'manning' | 'darcy-weisbach' | 'linear';
  /** n, f or τ. */
  readonly coefficient: number;
}

export type Symmetry = 'cylindrical' | 'spherical';

export interface Terms {
  /** Shallow water. */
  readonly friction?: Friction;
  /** Gases: a constant acceleration towards -x. The energy does not include its potential. */
  readonly acceleration?: number;
  /**
   * Gases and shallow water: |x| is a radius. A cell average remains the plain mean over x, with no weight of
   * volume, so that data and errors mean the same in every problem.
   */
  readonly symmetry?: Symmetry;
  /** Scalar laws: ν in ν u_xx. */
  readonly viscosity?: number;
}

/** The power of the radius to which the area of a face is proportional. */
export const AREA_POWER: Readonly<Record<Symmetry, number>> = { cylindrical: 1, spherical: 2 };

interface Balance {
  readonly equation: EquationName;
  readonly parameters: Parameters;
  readonly terms?: Terms;
}

/** The source of the terms at `x`, for the conserved state `q`. The bed's slope and viscosity are not algebraic, and not in it. */
export function algebraicSource({ equation, parameters, terms = {} }: Balance, q: State, x: number): State {
  const { friction, acceleration, symmetry } = terms;
  const source = q.map(() => 0);
  if (friction) source[1] += frictionForce(friction, q, parameters.gravity);
  // The weight, and its work if there is an equation for the energy.
  if (acceleration) for (let k = 1; k < q.length; k++) source[k] -= acceleration * q[k - 1];
  if (symmetry) {
    const w = LAWS[equation].toPrimitive(q, parameters);
    // The pressure enters through its gradient, which has no geometric part.
    const carried = LAWS[equation].flux(w, parameters).with(1, q[1] * w[1]);
    for (let k = 0; k < q.length; k++) source[k] -= (AREA_POWER[symmetry] * carried[k]) / x;
  }
  return source;
}

export function frictionForce({ law, coefficient }: Friction, [h, q]: State, gravity: number): number {
  if (law === 'linear') return -coefficient * q;
  if (h <= 0) return 0;
  const drag = law === 'manning' ? (gravity * coefficient ** 2) / h ** (7 / 3) : coefficient / (8 * h ** 2);
  return -drag * q * Math.abs(q);
}

export function mirrorTerms(terms: Terms): Terms {
  return terms.acceleration ? { ...terms, acceleration: -terms.acceleration } : terms;
}

/**
 * Writes the stiff rate r = s(y + weight r) for the state y. A weight of 0 gives s(y).
 *
 * An implicit stage asks for the rate, not for the new state, because evaluating s at the new state afterwards
 * would amplify round-off by dt/ε.
 */
export type StiffPart = (state: Float64Array, weight: number, rate: Float64Array) => void;

/** Ordinary differential equations y' = g(y, t) + s(y): all that an integrator knows of a discretisation in space. */
export interface System {
  /** The length of a state. */
  readonly size: number;
  /** Writes g(y, t). */
  rate(state: Float64Array, t: number, rate: Float64Array): void;
  readonly stiff?: StiffPart;
  /** The step at Courant number 1; NaN if the state is not admissible. */
  unitStep(state: Float64Array): number;
}

/** Advances `state` in place from t to t + dt. */
export type Step = (state: Float64Array, t: number, dt: number) => void;

export interface Integrator {
  readonly name: string;
  readonly order: number;
  /** The arrays of a state's length that it holds, the state included, for a system with no stiff part. */
  readonly registers?: number;
  /** A step hands more than the state to the next, so a run cannot be resumed from its state. */
  readonly remembers?: boolean;
  /** Allocates the stages once, so that a step allocates nothing. */
  prepare(system: System): Step;
}

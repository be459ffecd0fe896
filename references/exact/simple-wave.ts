// Nonlinear waves of one family, which are exact without a source until they break (Whitham 1974, chapters 2 and 6).
import type { EquationName, Parameters, State } from '../laws.ts';

/** The wave speed of a family at t = 0: λ = mean + amplitude sin(k x). */
export interface SpeedWave {
  readonly mean: number;
  readonly amplitude: number;
  readonly k: number;
}

export function breakingTime({ amplitude, k }: SpeedWave): number {
  return 1 / Math.abs(amplitude * k);
}

/** In a simple wave λ obeys Burgers' equation, so λ(x, t) = λ(x - λ t, 0). */
export function speedAt({ mean, amplitude, k }: SpeedWave, x: number, t: number): number {
  const phase = k * (x - mean * t);
  const steepening = amplitude * k * t;
  // Newton's method for s = sin(phase - steepening s), kept inside a bracket that shrinks.
  let [low, high, s] = [-1, 1, Math.sin(phase)];
  for (let iteration = 0; iteration < 100; iteration++) {
    const residual = s - Math.sin(phase - steepening * s);
    const step = residual / (1 + steepening * Math.cos(phase - steepening * s));
    if (Math.abs(step) < 1e-10) return mean + amplitude * (s - step);
    if (residual < 0) low = s;
    else high = s;
    s = s - step >= low && s - step <= high ? s - step : (low + high) / 2;
  }
  return mean + amplitude * s;
}

/**
 * The primitive state of the simple wave through `base` at which u + direction c is larger by `excess`.
 * The Riemann invariant of the other family, and the entropy, are those of `base`.
 */
export function simpleWaveState(
  equation: Extract<EquationName, 'euler' | 'shallow-water'>,
  parameters: Parameters,
  base: State,
  direction: number,
  excess: number,
): State {
  // Shallow water is isentropic gas with γ = 2.
  const gamma = equation === 'euler' ? parameters.gamma : 2;
  const sound =
    1 + (direction * excess * (gamma - 1)) / ((gamma + 1) * soundSpeed(equation, parameters, base));
  const state = [base[0] * sound ** (2 / (gamma - 1)), base[1] + (2 * excess) / (gamma + 1)];
  return equation === 'euler' ? [...state, base[2] * sound ** ((2 * gamma) / (gamma - 1))] : state;
}

export function soundSpeed(equation: EquationName, { gamma, gravity }: Parameters, w: State): number {
  return Math.sqrt(equation === 'euler' ? (gamma * w[2]) / w[0] : gravity * w[0]);
}

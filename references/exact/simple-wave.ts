// Nonlinear waves of one family, which are exact without a source until they break (Whitham 1974, chapters 2 and 6).
import { type EquationName, LAWS, type Parameters, type State } from '../laws.ts';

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

export type Fluid = Extract<EquationName, 'euler' | 'stiffened-gas' | 'isothermal' | 'shallow-water'>;

/** Along an isentrope every fluid here has p + stiffness proportional to ρ^γ. This is its γ. */
function isentropicExponent(fluid: Fluid, { gamma }: Parameters): number {
  return fluid === 'isothermal' ? 1 : fluid === 'shallow-water' ? 2 : gamma;
}

/**
 * The primitive state of the simple wave through `base` at which u + direction c is larger by `excess`.
 * The Riemann invariant of the other family, and the entropy, are those of `base`.
 */
export function simpleWaveState(
  fluid: Fluid,
  parameters: Parameters,
  base: State,
  direction: number,
  excess: number,
): State {
  const gamma = isentropicExponent(fluid, parameters);
  const du = (2 * excess) / (gamma + 1);
  const mach = (direction * du) / soundSpeed(fluid, parameters, base);
  const compression = gamma === 1 ? Math.exp(mach) : (1 + ((gamma - 1) * mach) / 2) ** (2 / (gamma - 1));
  const state = [base[0] * compression, base[1] + du];
  if (base.length === 2) return state;
  const { stiffness = 0 } = parameters;
  return [...state, (base[2] + stiffness) * compression ** gamma - stiffness];
}

export function soundSpeed(fluid: Fluid, parameters: Parameters, w: State): number {
  return LAWS[fluid].speed(w.with(1, 0), parameters);
}

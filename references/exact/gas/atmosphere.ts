// Gas at rest under uniform gravity towards -x: dp/dx = -ρ g, with p proportional to a power of ρ.
import type { State } from '../../laws.ts';

export interface Atmosphere {
  /** At x = 0. */
  readonly density: number;
  /** At x = 0. */
  readonly pressure: number;
  readonly gravity: number;
  /** The power, above 0: 1 is isothermal, and γ isentropic. */
  readonly exponent: number;
}

/** The temperature p/ρ is linear in x. This is its fall per unit height, as a share of its value at x = 0. */
export function lapseRate({ density, pressure, gravity, exponent }: Atmosphere): number {
  return ((exponent - 1) * density * gravity) / (exponent * pressure);
}

/** (ρ, u, p), where the temperature is above 0. */
export function atmosphereAt(air: Atmosphere, x: number): State {
  const { density, pressure, gravity, exponent } = air;
  const logDensity =
    exponent === 1 ? (-density * gravity * x) / pressure : Math.log1p(-lapseRate(air) * x) / (exponent - 1);
  return [density * Math.exp(logDensity), 0, pressure * Math.exp(exponent * logDensity)];
}

// The exact Riemann solver for isothermal gas, p = c² ρ (LeVeque 1992, chapters 7 and 8). States are (ρ, u).
import { InputError } from '../../input-error.ts';
import type { State } from '../../laws.ts';
import { fluidRiemann, type WaveCurve } from './fluid.ts';
import { jump, type RiemannSolution } from './waves.ts';

export function isothermalRiemann(left: State, right: State, sound: number): RiemannSolution {
  if (left[0] <= 0 || right[0] <= 0)
    throw new InputError(
      'Isothermal gas fills a vacuum at infinite speed. Give both sides a density above 0.',
    );
  return fluidRiemann(left, right, (ahead) => leftWaves(ahead, sound));
}

function leftWaves([rho0, u0]: State, c: number): WaveCurve {
  const inside = (xi: number): State => [rho0 * Math.exp((u0 - c - xi) / c), xi + c];
  return {
    ahead: rho0,
    slowing: (rho) => c * (rho > rho0 ? (rho - rho0) / Math.sqrt(rho * rho0) : Math.log(rho / rho0)),
    behind: (rho, u) => [rho, u],
    wave: (rho, u) =>
      rho > rho0
        ? jump('shock', u0 - c * Math.sqrt(rho / rho0))
        : { kind: 'fan', from: u0 - c, to: Math.max(u0, u) - c, inside },
  };
}

// The exact Riemann solvers for ideal and stiffened gas (Toro 2009, chapter 4). States are (ρ, u, p).
import type { State } from '../../laws.ts';
import { fluidRiemann, type WaveCurve } from './fluid.ts';
import { jump, type RiemannSolution } from './waves.ts';

export function eulerRiemann(left: State, right: State, gamma: number): RiemannSolution {
  return fluidRiemann(left, right, (ahead) => leftWaves(ahead, gamma));
}

/** Stiffened gas is ideal gas in the pressure p + stiffness. So its vacuum has the pressure -stiffness. */
export function stiffenedRiemann(
  left: State,
  right: State,
  gamma: number,
  stiffness: number,
): RiemannSolution {
  const toIdeal = ([rho, u, p]: State): State => [rho, u, p + stiffness];
  const fromIdeal = ([rho, u, p]: State): State => [rho, u, p - stiffness];
  const ideal = [toIdeal(left), toIdeal(right)];
  const { states, waves } = eulerRiemann(ideal[0], ideal[1], gamma);
  return {
    // The data are kept as given: a pressure far below the stiffness would lose digits on the way there and back.
    states: states.map((w) => (w === ideal[0] ? left : w === ideal[1] ? right : fromIdeal(w))),
    waves: waves.map((wave) =>
      wave.kind === 'fan' ? { ...wave, inside: (xi: number) => fromIdeal(wave.inside(xi)) } : wave,
    ),
  };
}

function leftWaves([rho0, u0, p0]: State, gamma: number): WaveCurve {
  const c0 = Math.sqrt((gamma * p0) / rho0);
  const mu = (gamma - 1) / (gamma + 1);
  const massFlux = (p: number): number => Math.sqrt((rho0 * (gamma + 1) * (p + mu * p0)) / 2);
  // Cold gas, with p0 = 0, has no sound and no fan.
  const soundBehind = (p: number): number => (p0 > 0 ? c0 * (p / p0) ** ((gamma - 1) / (2 * gamma)) : 0);

  const inside = (xi: number): State => {
    const c = Math.max(0, (2 * c0 + (gamma - 1) * (u0 - xi)) / (gamma + 1));
    return [rho0 * (c / c0) ** (2 / (gamma - 1)), xi + c, p0 * (c / c0) ** ((2 * gamma) / (gamma - 1))];
  };

  return {
    ahead: p0,
    slowing: (p) => (p > p0 ? (p - p0) / massFlux(p) : (2 * (soundBehind(p) - c0)) / (gamma - 1)),
    behind: (p, u) => [rho0 * (p > p0 ? (p + mu * p0) / (mu * p + p0) : (p / p0) ** (1 / gamma)), u, p],
    wave: (p, u) =>
      p > p0
        ? jump('shock', u0 - massFlux(p) / rho0)
        : { kind: 'fan', from: u0 - c0, to: Math.max(u0 - c0, u - soundBehind(p)), inside },
  };
}

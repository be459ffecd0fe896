// The exact Riemann solver for an ideal gas (Toro 2009, chapter 4). States are (ρ, u, p).
import type { State } from '../laws.ts';
import { positiveRoot } from '../roots.ts';
import { jump, mirrored, type RiemannSolution, reversed, type Wave } from './riemann.ts';

const VACUUM: State = [0, 0, 0];

export function eulerRiemann(left: State, right: State, gamma: number): RiemannSolution {
  const L = leftWave(left, gamma);
  const R = leftWave(reversed(right), gamma);
  const [gasLeft, gasRight] = [left[0] > 0, right[0] > 0];
  // The two waves together must take up the jump in velocity (equation 4.5).
  const gap = (p: number): number => L.slowing(p) + R.slowing(p) + (right[1] - left[1]);

  if (!gasLeft || !gasRight || gap(0) >= 0) {
    return {
      states: [...(gasLeft ? [left] : []), VACUUM, ...(gasRight ? [right] : [])],
      waves: [
        ...(gasLeft ? [L.wave(0, left[1] - L.slowing(0))] : []),
        ...(gasRight ? [mirrored(R.wave(0, -right[1] - R.slowing(0)))] : []),
      ],
    };
  }

  const p = positiveRoot(gap, Math.max(left[2], right[2], left[0] * (left[1] - right[1]) ** 2));
  const u = (left[1] + right[1]) / 2 + (R.slowing(p) - L.slowing(p)) / 2;
  return {
    states: [left, [L.densityBehind(p), u, p], [R.densityBehind(p), u, p], right],
    waves: [L.wave(p, u), jump('contact', u), mirrored(R.wave(p, -u))],
  };
}

interface LeftWave {
  /** The fall in velocity across the wave: Toro's f_K. */
  slowing(p: number): number;
  densityBehind(p: number): number;
  wave(p: number, u: number): Wave;
}

/** The left-going wave that takes the state (ρ0, u0, p0) to the pressure p: a shock if p > p0, else a fan. */
function leftWave([rho0, u0, p0]: State, gamma: number): LeftWave {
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
    slowing: (p) => (p > p0 ? (p - p0) / massFlux(p) : (2 * (soundBehind(p) - c0)) / (gamma - 1)),
    densityBehind: (p) => rho0 * (p > p0 ? (p + mu * p0) / (mu * p + p0) : (p / p0) ** (1 / gamma)),
    wave: (p, u) =>
      p > p0
        ? jump('shock', u0 - massFlux(p) / rho0)
        : { kind: 'fan', from: u0 - c0, to: Math.max(u0 - c0, u - soundBehind(p)), inside },
  };
}

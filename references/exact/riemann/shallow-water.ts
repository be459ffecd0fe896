// The exact Riemann solver for shallow water on a flat bed (Toro 2001, chapters 5 and 6). States are (h, u).
import type { State } from '../../laws.ts';
import { fluidRiemann, type WaveCurve } from './fluid.ts';
import { jump, type RiemannSolution } from './waves.ts';

export function shallowWaterRiemann(left: State, right: State, g: number): RiemannSolution {
  return fluidRiemann(left, right, (ahead) => leftWaves(ahead, g));
}

export function leftWaves([h0, u0]: State, g: number): WaveCurve {
  const c0 = Math.sqrt(g * h0);
  const inside = (xi: number): State => {
    const c = (u0 + 2 * c0 - xi) / 3;
    return [c ** 2 / g, xi + c];
  };
  return {
    ahead: h0,
    slowing: (h) =>
      h > h0 ? (h - h0) * Math.sqrt((g * (h + h0)) / (2 * h * h0)) : 2 * (Math.sqrt(g * h) - c0),
    behind: (h, u) => [h, u],
    wave: (h, u) =>
      h > h0
        ? jump('shock', u0 - Math.sqrt((g * h * (h + h0)) / (2 * h0)))
        : { kind: 'fan', from: u0 - c0, to: Math.max(u0 - c0, u - Math.sqrt(g * h)), inside },
  };
}

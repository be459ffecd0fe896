// The exact Riemann solver for shallow water on a flat bed (Toro 2001, chapters 5 and 6). States are (h, u).
import type { State } from '../laws.ts';
import { positiveRoot } from '../roots.ts';
import { jump, mirrored, type RiemannSolution, reversed, type Wave } from './riemann.ts';

const DRY: State = [0, 0];

export function shallowWaterRiemann(left: State, right: State, g: number): RiemannSolution {
  const [wetLeft, wetRight] = [left[0] > 0, right[0] > 0];
  const gap = (h: number): number => slowing(left, h, g) + slowing(right, h, g) + (right[1] - left[1]);
  const dryMiddle = !wetLeft || !wetRight || gap(0) >= 0;
  const h = dryMiddle ? 0 : positiveRoot(gap, Math.max(left[0], right[0]));
  const middle = dryMiddle ? DRY : [h, (left[1] + right[1] + slowing(right, h, g) - slowing(left, h, g)) / 2];
  return {
    states: [...(wetLeft ? [left] : []), middle, ...(wetRight ? [right] : [])],
    waves: [
      ...(wetLeft ? [leftWave(left, h, g)] : []),
      ...(wetRight ? [mirrored(leftWave(reversed(right), h, g))] : []),
    ],
  };
}

/** The fall in velocity across the left-going wave from the depth h0 to h: a bore if h > h0, else a fan. */
function slowing([h0]: State, h: number, g: number): number {
  if (h > h0) return (h - h0) * Math.sqrt((g * (h + h0)) / (2 * h * h0));
  return 2 * (Math.sqrt(g * h) - Math.sqrt(g * h0));
}

function leftWave([h0, u0]: State, h: number, g: number): Wave {
  if (h > h0) return jump('shock', u0 - Math.sqrt((g * h * (h + h0)) / (2 * h0)));
  const c0 = Math.sqrt(g * h0);
  const inside = (xi: number): State => {
    const c = (u0 + 2 * c0 - xi) / 3;
    return [c ** 2 / g, xi + c];
  };
  return { kind: 'fan', from: u0 - c0, to: Math.max(u0 - c0, u0 + 2 * c0 - 3 * Math.sqrt(g * h)), inside };
}

// The Riemann problem of (u₁)_t = (u₂)_x, (u₂)_t = σ(u₁)_x with σ = u₁ + u₁³, for strains above 0, where σ is convex.
import type { State } from '../../laws.ts';
import { positiveRoot } from '../../roots.ts';
import { jump, mirrored, type RiemannSolution, reversed, type Wave } from './waves.ts';

const sound = (u: number): number => Math.sqrt(1 + 3 * u * u);
const soundIntegral = (u: number): number => (u * sound(u) + Math.asinh(Math.sqrt(3) * u) / Math.sqrt(3)) / 2;
const shockSpeed = (a: number, b: number): number => Math.sqrt(1 + a * a + a * b + b * b);

/** The rise in velocity across a left-going wave from the strain `ahead` to `behind`. More strain makes it a shock. */
function rise(ahead: number, behind: number): number {
  return behind > ahead
    ? (behind - ahead) * shockSpeed(ahead, behind)
    : soundIntegral(behind) - soundIntegral(ahead);
}

function leftGoing([ahead, velocity]: State, behind: number): Wave {
  if (behind > ahead) return jump('shock', -shockSpeed(ahead, behind));
  const inside = (xi: number): State => {
    const strain = Math.sqrt((xi * xi - 1) / 3);
    return [strain, velocity + rise(ahead, strain)];
  };
  return { kind: 'fan', from: -sound(ahead), to: -sound(behind), inside };
}

export function elasticRiemann(left: State, right: State): RiemannSolution {
  const gap = (u: number): number => left[1] + rise(left[0], u) - (right[1] - rise(right[0], u));
  if (!(left[0] > 0 && right[0] > 0 && gap(0) < 0)) throw new RangeError('every strain must stay above 0');
  const strain = positiveRoot(gap, left[0]);
  return {
    states: [left, [strain, left[1] + rise(left[0], strain)], right],
    waves: [leftGoing(left, strain), mirrored(leftGoing(reversed(right), strain))],
  };
}

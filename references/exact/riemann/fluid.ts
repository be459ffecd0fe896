// What the Riemann solvers of gas and water share: two waves that meet at one pressure and velocity (Toro 2009, chapter 4).
import type { State } from '../../laws.ts';
import { positiveRoot } from '../../roots.ts';
import { jump, mirrored, type RiemannSolution, reversed, type Wave } from './waves.ts';

/**
 * The left-going waves from one state, by the level p behind them: a shock if it rises, else a fan.
 * The level is the pressure, or the density or depth where that fixes the pressure.
 */
export interface WaveCurve {
  /** The level ahead of the wave. */
  readonly ahead: number;
  /** The fall in velocity across the wave: Toro's f_K. */
  slowing(p: number): number;
  behind(p: number, u: number): State;
  wave(p: number, u: number): Wave;
}

/** States are density, velocity and, if the fluid has an energy equation and so a contact, pressure. */
export function fluidRiemann(left: State, right: State, curve: (ahead: State) => WaveCurve): RiemannSolution {
  const [L, R] = [curve(left), curve(reversed(right))];
  const [fluidLeft, fluidRight] = [left[0] > 0, right[0] > 0];
  // The two waves together must take up the jump in velocity (equation 4.5).
  const gap = (p: number): number => L.slowing(p) + R.slowing(p) + (right[1] - left[1]);

  if (!fluidLeft || !fluidRight || gap(0) >= 0) {
    return {
      states: [...(fluidLeft ? [left] : []), left.map(() => 0), ...(fluidRight ? [right] : [])],
      waves: [
        ...(fluidLeft ? [L.wave(0, left[1] - L.slowing(0))] : []),
        ...(fluidRight ? [mirrored(R.wave(0, -right[1] - R.slowing(0)))] : []),
      ],
    };
  }

  // Cold streams have no pressure to start the search from but that of their impact.
  const p = positiveRoot(gap, Math.max(L.ahead, R.ahead, left[0] * (left[1] - right[1]) ** 2));
  const u = (left[1] + right[1]) / 2 + (R.slowing(p) - L.slowing(p)) / 2;
  const [west, east] = [L.wave(p, u), mirrored(R.wave(p, -u))];
  if (left.length === 2) return { states: [left, L.behind(p, u), right], waves: [west, east] };
  return { states: [left, L.behind(p, u), R.behind(p, u), right], waves: [west, jump('contact', u), east] };
}

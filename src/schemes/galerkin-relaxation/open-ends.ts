import { type ChannelEnd, stateAtEnd } from '../../grids/channel-end.ts';
import type { Line } from '../../grids/line.ts';
import type { BedTerms } from './bed-terms.ts';

/** `outflow` lets waves out, into water that stays as it was at the start. */
export type OpenEnd = ChannelEnd | 'outflow';

/** Both take the coefficients of h, Q, v and w. */
interface OpenEnds {
  /** Makes the flux through each end that of the state which the characteristics give there. */
  addLoads(state: Line, loads: Line): void;
  /**
   * Puts v and w at rest at the ends, after a step. As ε → 0 the trapezoidal rule leaves their distance from rest
   * undamped and of alternating sign, and an end that absorbs waves would feed it.
   */
  settle(state: Line): void;
}

/** The ends of a channel, imposed weakly. */
export function openEnds(
  ends: readonly OpenEnd[],
  gravity: number,
  initial: Line,
  { eastFlux }: BedTerms,
): OpenEnds {
  const momentumFlux = (h: number, q: number): number => (q * q) / h + 0.5 * gravity * h * h;
  const sides = ends.map((end, side) => {
    const [i, out] = side === 0 ? [0, -1] : [initial[0].length - 1, 1];
    const stateOf =
      end === 'outflow'
        ? farField(gravity, initial[0][i], out * initial[1][i])
        : (h: number, q: number): readonly number[] => stateAtEnd(end, gravity, out, h, q);
    return { i, out, stateOf };
  });
  return {
    addLoads(state, loads): void {
      for (const { i, out, stateOf } of sides) {
        const h = state[0][i];
        const q = out * state[1][i];
        const [depth, outflow] = stateOf(h, q);
        loads[0][i] -= outflow - q;
        loads[1][i] -= out * (momentumFlux(depth, outflow) - momentumFlux(h, q));
      }
    },

    settle([h, Q, v, w]): void {
      for (const { i, out } of sides) {
        v[i] = Q[i];
        w[i] = momentumFlux(h[i], Q[i]) + (out > 0 && eastFlux ? eastFlux(h) : 0);
      }
    },
  };
}

/** Depth and outward discharge, from the invariant v + 2c that leaves and the v - 2c that enters from far away. */
function farField(gravity: number, hFar: number, qFar: number): (h: number, q: number) => readonly number[] {
  const entering = qFar / hFar - 2 * Math.sqrt(gravity * hFar);
  return (h, q) => {
    const v = q / h;
    const c = Math.sqrt(gravity * h);
    if (v > c) return [h, q];
    if (v < -c) return [hFar, qFar];
    const depth = ((v + 2 * c - entering) / 4) ** 2 / gravity;
    return [depth, (depth * (v + 2 * c + entering)) / 2];
  };
}

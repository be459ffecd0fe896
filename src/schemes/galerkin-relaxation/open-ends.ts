import { type ChannelEnd, stateAtEnd } from '../../grids/ends.ts';
import type { Line } from '../../grids/line.ts';

/** `outflow` lets waves out, into water that stays as it was at the start. */
export type OpenEnd = ChannelEnd | 'outflow';

/**
 * Imposes the ends of a channel weakly: the flux through an end becomes that of the state which the characteristics
 * give there. `initial` holds the coefficients of depth and discharge. The result adds the difference to the loads.
 */
export function openEnds(
  ends: readonly OpenEnd[],
  gravity: number,
  initial: Line,
): (u: Line, loads: Line) => void {
  const momentumFlux = (h: number, q: number): number => (q * q) / h + 0.5 * gravity * h * h;
  const sides = ends.map((end, side) => {
    const [i, out] = side === 0 ? [0, -1] : [initial[0].length - 1, 1];
    const stateOf =
      end === 'outflow'
        ? farField(gravity, initial[0][i], out * initial[1][i])
        : (h: number, q: number): readonly number[] => stateAtEnd(end, gravity, out, h, q);
    return { i, out, stateOf };
  });
  return (u, loads) => {
    for (const { i, out, stateOf } of sides) {
      const h = u[0][i];
      const q = out * u[1][i];
      const [depth, outflow] = stateOf(h, q);
      loads[0][i] -= outflow - q;
      loads[1][i] -= out * (momentumFlux(depth, outflow) - momentumFlux(h, q));
    }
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

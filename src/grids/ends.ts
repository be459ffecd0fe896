// Ends that differ from one another, and those of an open channel.

import type { Equation } from '../equations/equation.ts';
import { minmodOf } from '../reconstruction/limited.ts';
import { GHOSTS, type GhostValue } from './boundary.ts';
import { type ChannelEnd, stateAtEnd } from './channel-end.ts';
import type { Line } from './line.ts';

export type End = 'outflow' | 'wall' | GhostValue | ChannelEnd;

/** West, then east. */
export type Ends = readonly [End, End];

/** The outermost cell at an end of `u`, and the direction that leads out of it. */
function edgeOf(u: Float64Array, side: number): [edge: number, out: number] {
  return side === 0 ? [GHOSTS, -1] : [u.length - GHOSTS - 1, 1];
}

/** The change from cell to cell on the way out, by minmod: a front near the end is not extrapolated. */
function outwardSlope(u: Float64Array, edge: number, out: number): number {
  const near = u[edge] - u[edge - out];
  const far = u[edge - out] - u[edge - 2 * out];
  return minmodOf(near, far);
}

export function fillEnds(q: Line, ends: Ends, equation: Equation, t: number): void {
  for (const [side, end] of ends.entries()) {
    const [edge, out] = edgeOf(q[0], side);
    if (typeof end === 'object') {
      if (equation.name !== 'shallow-water') throw new RangeError('only shallow water has channel ends');
      fillChannelEnd(q, end, equation.gravity, edge, out);
      continue;
    }
    for (const [k, u] of q.entries()) {
      for (let g = 1; g <= GHOSTS; g++) {
        const ghost = edge + out * g;
        if (end === 'outflow') u[ghost] = u[edge];
        else if (end === 'wall') u[ghost] = equation.parity[k] * u[edge - out * (g - 1)];
        else u[ghost] = end(k, ghost - GHOSTS, t);
      }
    }
  }
}

/** A channel keeps its slope past its end. A bed that levelled out there would cost the whole reach an order. */
export function fillBedEnds(z: Float64Array, ends: Ends): void {
  for (const [side, end] of ends.entries()) {
    const [edge, out] = edgeOf(z, side);
    const slope = typeof end === 'object' ? outwardSlope(z, edge, out) : 0;
    for (let g = 1; g <= GHOSTS; g++)
      z[edge + out * g] = end === 'wall' ? z[edge - out * (g - 1)] : z[edge] + g * slope;
  }
}

/** The ghosts lie on a line through the state at the end, with the slope of the cells inside: second order. */
function fillChannelEnd([h, q]: Line, end: ChannelEnd, gravity: number, edge: number, out: number): void {
  const rise = outwardSlope(h, edge, out);
  // Next to a shore a line would lead to dry ghosts, or to fast ones.
  const gentle = 2 * GHOSTS * Math.abs(rise) < Math.min(h[edge], end.depth ?? Infinity);
  const [dh, dq] = gentle ? [rise, outwardSlope(q, edge, out)] : [0, 0];
  const [depth, outflow] = stateAtEnd(end, gravity, out, h[edge] + dh / 2, out * (q[edge] + dq / 2));
  for (let g = 1; g <= GHOSTS; g++) {
    h[edge + out * g] = Math.max(depth / 2, depth + (g - 0.5) * dh);
    q[edge + out * g] = out * outflow + (g - 0.5) * dq;
  }
}

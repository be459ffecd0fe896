import type { Line } from './line.ts';

/** Ghost cells at each end of a line: enough for a five-cell stencil on the first cell outside. */
export const GHOSTS = 3;

/** The conserved variable `k` of a ghost cell at time `t`. Cells count from 0, so `cell` is -1, -2, ... or n, n + 1, ... */
export type GhostValue = (k: number, cell: number, t: number) => number;

export type Boundary = 'periodic' | 'outflow' | 'wall' | GhostValue;

/** Fills the ghost cells of `line`. A wall mirrors each variable and multiplies it by its `parity`. */
export function fillGhosts(
  line: Line,
  boundary: Boundary,
  parity: readonly number[],
  t: number,
  ghosts = GHOSTS,
): void {
  for (let k = 0; k < line.length; k++) {
    const q = line[k];
    const first = ghosts;
    const last = q.length - ghosts - 1;
    for (let g = 1; g <= ghosts; g++) {
      if (boundary === 'periodic') {
        q[first - g] = q[last + 1 - g];
        q[last + g] = q[first - 1 + g];
      } else if (boundary === 'outflow') {
        q[first - g] = q[first];
        q[last + g] = q[last];
      } else if (boundary === 'wall') {
        q[first - g] = parity[k] * q[first - 1 + g];
        q[last + g] = parity[k] * q[last + 1 - g];
      } else {
        q[first - g] = boundary(k, -g, t);
        q[last + g] = boundary(k, last - first + g, t);
      }
    }
  }
}

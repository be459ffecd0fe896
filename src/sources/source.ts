import { GHOSTS } from '../grids/boundary.ts';
import { type Line, newLine } from '../grids/line.ts';
import type { Reconstruction } from '../reconstruction/reconstruction.ts';

/** A term of the right-hand side. It reads the averages `q`, with their ghosts; `rate` is flat, like a state. */
export interface Source {
  add(q: Line, rate: Float64Array): void;
  /** What it adds to the reciprocal of the step at Courant number 1. It may not read the ghosts. */
  frequency?(q: Line): number;
}

/** States within the cells, at nodes of equal weight. */
export interface Quadrature {
  /** From the centre, in cell widths. */
  readonly nodes: readonly number[];
  /** A line a node. */
  statesOf(q: Line): readonly Line[];
}

const GAUSS = 0.5 / Math.sqrt(3);

/**
 * The midpoint rule up to second order, and above it Gauss's two nodes, which give the fourth. The quadratic Legendre
 * polynomial vanishes there, so the average and the reconstructed rise across the cell are all that is needed.
 */
export function quadratureFor({ order, kernel }: Reconstruction, size: number, cells: number): Quadrature {
  if (order <= 2) return { nodes: [0], statesOf: (q) => [q] };
  const length = cells + 2 * GHOSTS;
  const [west, east] = [newLine(size, length), newLine(size, length)];
  const [left, right, smooth] = newLine(3, length);
  const statesOf = (q: Line): Line[] => {
    for (const [k, u] of q.entries()) {
      kernel(u, left, right, GHOSTS, GHOSTS + cells);
      for (let i = GHOSTS; i < GHOSTS + cells; i++) {
        const rise = left[i + 1] - right[i];
        // The sources divide by the first variable, a depth or a density. Near its zeros the average stands in.
        if (k === 0) smooth[i] = Math.abs(rise) < u[i] ? 1 : 0;
        west[k][i] = u[i] - smooth[i] * GAUSS * rise;
        east[k][i] = u[i] + smooth[i] * GAUSS * rise;
      }
    }
    return [west, east];
  };
  return { nodes: [-GAUSS, GAUSS], statesOf };
}

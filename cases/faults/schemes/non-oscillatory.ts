// ENO and WENO as the textbooks print them (Shu 1998), for finite volumes and finite differences.
import type { Solver } from '../../../harness/solver.ts';
import { fillGhosts, GHOSTS } from '../../../src/grids/boundary.ts';
import type { Reconstruction } from '../../../src/reconstruction/reconstruction.ts';
import { finiteVolume, type Setup } from '../../../src/schemes/finite-volume.ts';
import type { System } from '../../../src/time/system.ts';
import { altered } from '../specimen.ts';
import { newLines } from './one-step.ts';

/** From five cells in a row, the value in the middle one at its face with the fourth. */
export type Edge = (a: number, b: number, c: number, d: number, e: number) => number;

export interface Weno {
  readonly epsilon?: number;
  /** The weights of Borges, Carmona, Costa and Don (2008), in place of Jiang and Shu's. */
  readonly z?: boolean;
  readonly linearWeights?: readonly [number, number, number];
  /** The middle coefficient of the one-sided slope in the last smoothness indicator. */
  readonly middleOfLast?: number;
}

export function wenoEdge({
  epsilon = 1e-6,
  z,
  linearWeights = [0.1, 0.6, 0.3],
  middleOfLast = -4,
}: Weno): Edge {
  const [d0, d1, d2] = linearWeights;
  return (a, b, c, d, e) => {
    const beta0 = epsilon + (13 / 12) * (a - 2 * b + c) ** 2 + 0.25 * (a - 4 * b + 3 * c) ** 2;
    const beta1 = epsilon + (13 / 12) * (b - 2 * c + d) ** 2 + 0.25 * (b - d) ** 2;
    const beta2 = epsilon + (13 / 12) * (c - 2 * d + e) ** 2 + 0.25 * (3 * c + middleOfLast * d + e) ** 2;
    const tau = Math.abs(beta0 - beta2);
    const w0 = z ? d0 * (1 + (tau / beta0) ** 2) : d0 / (beta0 * beta0);
    const w1 = z ? d1 * (1 + (tau / beta1) ** 2) : d1 / (beta1 * beta1);
    const w2 = z ? d2 * (1 + (tau / beta2) ** 2) : d2 / (beta2 * beta2);
    return (
      (w0 * (2 * a - 7 * b + 11 * c) + w1 * (5 * c - b + 2 * d) + w2 * (2 * c + 5 * d - e)) /
      (6 * (w0 + w1 + w2))
    );
  };
}

/** Third-order ENO, with the bias to the central stencil that keeps its order on smooth data (Shu 1990). */
export const enoEdge: Edge = (a, b, c, d, e) => {
  const central = Math.abs(b - 2 * c + d);
  if (Math.abs(c - b) <= Math.abs(d - c)) {
    if (2 * Math.abs(a - 2 * b + c) < central) return (2 * a - 7 * b + 11 * c) / 6;
  } else if (2 * Math.abs(c - 2 * d + e) < central) return (2 * c + 5 * d - e) / 6;
  return (5 * c - b + 2 * d) / 6;
};

export function reconstructionBy(edge: Edge, order: number): Reconstruction {
  return {
    name: 'five-cell',
    order,
    radius: 2,
    variables: 'conserved',
    kernel(u, left, right, from, to): void {
      for (let i = from; i < to; i++) {
        left[i + 1] = edge(u[i - 2], u[i - 1], u[i], u[i + 1], u[i + 2]);
        right[i] = edge(u[i + 2], u[i + 1], u[i], u[i - 1], u[i - 2]);
      }
    },
  };
}

/** Conservative differences of point values, with the global splitting f± = (f ± α q)/2 (Shu and Osher 1989). */
export function finiteDifferences(edge: Edge, integrator: string): Solver {
  const solver = altered(`constant+rusanov+${integrator}`, () => ({
    discretise: (setup, parts) => splitFluxes(setup, edge, finiteVolume(setup, parts)),
  }));
  return { ...solver, values: 'points' };
}

function splitFluxes({ equation, cells, h, boundary, forcing }: Setup, edge: Edge, base: System): System {
  const length = cells + 2 * GHOSTS;
  const [q, w, f, [plus], [minus]] = newLines(5, equation.size, length);
  const faceFlux = (i: number): number =>
    edge(plus[i - 3], plus[i - 2], plus[i - 1], plus[i], plus[i + 1]) +
    edge(minus[i + 2], minus[i + 1], minus[i], minus[i - 1], minus[i - 2]);
  return {
    ...base,
    rate(state, t, rate): void {
      const alpha = h / base.unitStep(state);
      for (let k = 0; k < q.length; k++) {
        for (let i = 0; i < cells; i++) q[k][GHOSTS + i] = state[k * cells + i];
      }
      fillGhosts(q, boundary, equation.parity, t);
      equation.toPrimitive(q, w, 0, length);
      equation.flux(w, f, 0, length);
      for (let k = 0; k < q.length; k++) {
        for (let i = 0; i < length; i++) {
          plus[i] = 0.5 * (f[k][i] + alpha * q[k][i]);
          minus[i] = 0.5 * (f[k][i] - alpha * q[k][i]);
        }
        let west = faceFlux(GHOSTS);
        for (let i = 0; i < cells; i++) {
          const east = faceFlux(GHOSTS + i + 1);
          rate[k * cells + i] = (west - east) / h;
          west = east;
        }
      }
      forcing?.(t, rate);
    },
  };
}

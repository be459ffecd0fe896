import type { Law } from '../equations/equation.ts';
import { GHOSTS } from '../grids/boundary.ts';
import { newLine } from '../grids/line.ts';
import type { Quadrature, Source } from './source.ts';

export interface Radial {
  /** 1 for cylinders, 2 for spheres. */
  readonly power: number;
  /** The x of the first face. */
  readonly origin: number;
}

/** -(power / x) times what the flow carries: the flux without the pressure on the momentum (Toro 2009, section 1.6). */
export function geometry(
  law: Law,
  { power, origin }: Radial,
  cells: number,
  h: number,
  quadrature: Quadrature,
): Source {
  const end = GHOSTS + cells;
  const [w, carried] = [newLine(law.size, end), newLine(law.size, end)];
  const centre = (i: number): number => origin + (i - GHOSTS + 0.5) * h;
  const { nodes } = quadrature;
  return {
    add(q, rate): void {
      for (const [n, state] of quadrature.statesOf(q).entries()) {
        law.toPrimitive(state, w, GHOSTS, end);
        law.flux(w, carried, GHOSTS, end);
        for (let i = GHOSTS; i < end; i++) {
          carried[1][i] = state[1][i] * w[1][i];
          const factor = power / ((centre(i) + nodes[n] * h) * nodes.length);
          for (let k = 0; k < law.size; k++) rate[k * cells + i - GHOSTS] -= factor * carried[k][i];
        }
      }
    },

    // A flow that spreads must not empty a cell near the centre in one step.
    frequency(q): number {
      law.toPrimitive(q, w, GHOSTS, end);
      let most = 0;
      for (let i = GHOSTS; i < end; i++) most = Math.max(most, (power * w[1][i]) / centre(i));
      return most;
    },
  };
}

// Cylindrical and spherical symmetry: q_t + (A f)_r / A + p_r = 0, where A = r^power is the area of a shell, f is what
// the flow carries, and the pressure p acts on the momentum alone (Toro 2009, section 1.6).
import type { Law } from '../equations/equation.ts';
import type { FluxPass } from '../fluxes/flux.ts';
import { GHOSTS } from '../grids/boundary.ts';
import { type Line, newLine } from '../grids/line.ts';
import type { Source } from './source.ts';

export interface Radial {
  /** 1 for cylinders, 2 for spheres. */
  readonly power: number;
  /** The x of the first face. */
  readonly origin: number;
}

interface Geometry extends Source {
  /** The same pass, which also keeps what crosses each face. It must see the whole line before each `add`. */
  watching(pass: FluxPass): FluxPass;
}

/**
 * Turns the planar balance (F₋ - F₊)/h into (A₋F₋ - A₊F₊)/V, so that the sums of Vρ and VE change only at the ends.
 * The pressure keeps its planar difference, and so whatever was at rest stays so. A plain average in r stands for that
 * over the volume V, which is of second order.
 */
export function geometry(law: Law, { power, origin }: Radial, cells: number, h: number): Geometry {
  const end = GHOSTS + cells;
  const [w, own, crossing] = Array.from({ length: 3 }, () => newLine(law.size, end + 1));
  const face = (i: number): number => origin + (i - GHOSTS) * h;
  const [west, east] = newLine(2, end);
  for (let i = GHOSTS; i < end; i++) {
    const [a, b] = [face(i), face(i + 1)];
    // V/h, in a form that does not cancel far from the centre.
    let area = 0;
    for (let n = 0; n <= power; n++) area += (a ** n * b ** (power - n)) / (power + 1);
    west[i] = (a ** power / area - 1) / h;
    east[i] = (b ** power / area - 1) / h;
  }

  const [pLeft, pRight] = newLine(2, end + 1);
  function pressures(side: Line, p: Float64Array, from: number, to: number): void {
    law.flux(side, own, from, to);
    for (let i = from; i < to; i++) p[i] = own[1][i] - own[0][i] * side[1][i];
  }

  return {
    watching: (pass) => (left, right, flux, from, to) => {
      pass(left, right, flux, from, to);
      for (let k = 0; k < law.size; k++) for (let i = from; i < to; i++) crossing[k][i] = flux[k][i];
      pressures(left, pLeft, from, to);
      pressures(right, pRight, from, to);
      // The centre has no area, but must still stop what falls on it: its whole momentum flux counts as pressure.
      if (origin === 0) pRight[GHOSTS] = flux[1][GHOSTS];
      if (Math.abs(face(end)) < 1e-9 * h) pLeft[end] = flux[1][end];
    },

    add(_, rate): void {
      for (let k = 0; k < law.size; k++) {
        const F = crossing[k];
        for (let i = GHOSTS; i < end; i++)
          rate[k * cells + i - GHOSTS] += west[i] * F[i] - east[i] * F[i + 1];
      }
      // Each cell takes out the pressure on its own side of a face. The mean of the sides loses positivity in a blast.
      for (let i = GHOSTS; i < end; i++)
        rate[cells + i - GHOSTS] -= west[i] * pRight[i] - east[i] * pLeft[i + 1];
    },

    // A flow that spreads must not empty a cell near the centre in one step.
    frequency(q): number {
      law.toPrimitive(q, w, GHOSTS, end);
      let most = 0;
      for (let i = GHOSTS; i < end; i++) most = Math.max(most, (power * w[1][i]) / face(i + 0.5));
      return most;
    },
  };
}

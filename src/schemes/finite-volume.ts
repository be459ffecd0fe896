import type { Equation } from '../equations/equation.ts';
import type { Flux } from '../fluxes/flux.ts';
import { type Boundary, fillGhosts, GHOSTS } from '../grids/boundary.ts';
import { newLine } from '../grids/line.ts';
import type { Reconstruction } from '../reconstruction/reconstruction.ts';
import type { System } from '../time/system.ts';
import { type Balance, fluxBalance } from './balance.ts';
import { hydrostaticBalance } from './hydrostatic.ts';

/** What is to be solved, on `cells` equal cells of width `h`. */
export interface Setup {
  readonly equation: Equation;
  readonly cells: number;
  readonly h: number;
  readonly boundary: Boundary;
  /** Shallow water: the average of the bed in each cell. */
  readonly bed?: Float64Array;
  /** Adds the cell averages of a source at time t to `rate`. */
  readonly forcing?: (t: number, rate: Float64Array) => void;
}

export interface Discretisation {
  readonly reconstruction: Reconstruction;
  readonly flux: Flux;
}

/** The method of lines for cell averages. A state holds all cells of the first variable, then all of the next. */
export function finiteVolume(setup: Setup, discretisation: Discretisation): System {
  const { equation, cells, h, boundary, forcing } = setup;
  const { size } = equation;
  const length = cells + 2 * GHOSTS;
  const q = newLine(size, length);
  const work = newLine(size, length);
  const balance = balanceOf(setup, discretisation);

  function load(state: Float64Array): void {
    for (let k = 0; k < size; k++) {
      const line = q[k];
      for (let i = 0; i < cells; i++) line[GHOSTS + i] = state[k * cells + i];
    }
  }

  return {
    size: size * cells,
    stiff: equation.stiff,

    rate(state, t, rate): void {
      load(state);
      fillGhosts(q, boundary, equation.parity, t);
      balance(q, work, GHOSTS, GHOSTS + cells);
      const perWidth = 1 / h;
      for (let k = 0; k < size; k++) {
        const inflow = work[k];
        for (let i = 0; i < cells; i++) rate[k * cells + i] = perWidth * inflow[GHOSTS + i];
      }
      forcing?.(t, rate);
    },

    unitStep(state): number {
      load(state);
      equation.toPrimitive(q, q, GHOSTS, GHOSTS + cells);
      equation.eigenvalues(q, work, GHOSTS, GHOSTS + cells);
      const [slow, fast] = [work[0], work[size - 1]];
      let speed = 0;
      for (let i = GHOSTS; i < GHOSTS + cells; i++) speed = Math.max(speed, -slow[i], fast[i]);
      return h / speed;
    },
  };
}

function balanceOf(
  { equation, cells, boundary, bed }: Setup,
  { reconstruction, flux }: Discretisation,
): Balance {
  const length = cells + 2 * GHOSTS;
  const fluxPass = flux.prepare(equation, length);
  if (equation.name !== 'shallow-water') return fluxBalance(equation, reconstruction, fluxPass, length);
  const z = new Float64Array(length);
  if (bed) z.set(bed, GHOSTS);
  fillGhosts([z], typeof boundary === 'string' ? boundary : 'outflow', [1], 0);
  return hydrostaticBalance(equation, reconstruction, fluxPass, z);
}

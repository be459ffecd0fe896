import { type Law, largestEigenvalue } from '../equations/equation.ts';
import { fillGhosts, GHOSTS, type GhostValue } from '../grids/boundary.ts';
import { type Line, newLine } from '../grids/line.ts';
import type { Kernel, Reconstruction } from '../reconstruction/reconstruction.ts';
import { parabola } from '../reconstruction/weno3.ts';
import type { System } from '../time/system.ts';
import type { Setup } from './finite-volume.ts';
import { fluxAverage, type Quadrature } from './flux-average.ts';

export interface Relaxation {
  readonly reconstruction: Reconstruction;
  /** The relaxation time, which is also the size of the error of the model. */
  readonly tau: number;
  /** √a for each variable. If absent, all are the largest wave speed of the state at hand. */
  readonly speeds?: readonly number[];
  /** For the cell average of f(u) in the source. */
  readonly quadrature: Quadrature;
}

/** Any conservation law, with no stiff term and no bed. */
type Conservation = Omit<Setup, 'equation' | 'bed'> & { readonly equation: Law };

export interface RelaxedSystem extends System {
  /** The state that has these averages of u, and v at rest at the average of f(u). */
  equilibrium(u: Float64Array): Float64Array;
}

/**
 * The relaxation system of Jin and Xin (1995) for u_t + f(u)_x = 0,
 *
 *     u_t + v_x = 0,      v_t + a u_x = (f(u) - v)/τ,
 *
 * upwinded in v ± √a u, so that it needs no Riemann solver. A state holds all of u, then all of v.
 */
export function jinXin(setup: Conservation, relaxation: Relaxation): RelaxedSystem {
  const { equation: law, cells, h, boundary, forcing } = setup;
  const { reconstruction, tau, speeds, quadrature } = relaxation;
  const { size, parity } = law;
  const half = size * cells;
  const end = GHOSTS + cells;
  const length = end + GHOSTS;
  const [u, v, f] = Array.from({ length: 3 }, () => newLine(size, length));
  const average = fluxAverage(law, reconstruction.kernel, quadrature, length);
  const largestSpeed = law.largestSpeed ?? largestEigenvalue(law, length);
  const transport = upwindTransport(reconstruction.kernel, cells, h);
  const fluxParity = parity.map((sign) => -sign);
  const fluxBoundary = typeof boundary === 'string' ? boundary : ghostFlux(law, boundary, u, cells);

  function load(state: Float64Array, start: number, line: Line): void {
    for (let k = 0; k < size; k++) {
      const q = line[k];
      const shift = start + k * cells - GHOSTS;
      for (let i = GHOSTS; i < end; i++) q[i] = state[shift + i];
    }
  }

  function averageFluxOf(state: Float64Array): void {
    load(state, 0, u);
    if (typeof boundary === 'string') fillGhosts(u, boundary, parity, 0);
    else extrapolate(u, end);
    average(u, f, GHOSTS, end);
  }

  return {
    size: 2 * half,

    equilibrium(averages): Float64Array {
      const state = new Float64Array(2 * half);
      state.set(averages);
      averageFluxOf(state);
      for (let k = 0; k < size; k++) state.set(f[k].subarray(GHOSTS, end), half + k * cells);
      return state;
    },

    rate(state, t, rate): void {
      load(state, 0, u);
      load(state, half, v);
      fillGhosts(u, boundary, parity, t);
      fillGhosts(v, fluxBoundary, fluxParity, t);
      const fastest = speeds ? 0 : largestSpeed(u, GHOSTS, end);
      for (let k = 0; k < size; k++)
        transport(u[k], v[k], speeds?.[k] ?? fastest, rate, k * cells, half + k * cells);
      forcing?.(t, rate);
    },

    // The source leaves u alone and is linear in v, so an implicit stage is one division.
    stiff(state, weight, rate): void {
      averageFluxOf(state);
      rate.fill(0, 0, half);
      for (let k = 0; k < size; k++) {
        const target = f[k];
        const shift = half + k * cells - GHOSTS;
        for (let i = GHOSTS; i < end; i++) rate[shift + i] = (target[i] - state[shift + i]) / (tau + weight);
      }
    },

    unitStep(state): number {
      load(state, 0, u);
      const fastest = largestSpeed(u, GHOSTS, end);
      return h / (speeds && Number.isFinite(fastest) ? Math.max(...speeds) : fastest);
    },
  };
}

/** Writes -v_x to `rate` from index `atU` on, and -c² u_x from `atV` on. */
type Transport = (
  u: Float64Array,
  v: Float64Array,
  c: number,
  rate: Float64Array,
  atU: number,
  atV: number,
) => void;

/** v + c u goes east and v - c u west, so each takes its face value from the cell that it leaves. */
function upwindTransport(kernel: Kernel, cells: number, h: number): Transport {
  const end = GHOSTS + cells;
  const [eastward, westward, plus, minus, unused] = newLine(5, end + GHOSTS);
  const scale = 0.5 / h;
  return (u, v, c, rate, atU, atV) => {
    for (let i = 0; i < u.length; i++) {
      eastward[i] = v[i] + c * u[i];
      westward[i] = v[i] - c * u[i];
    }
    kernel(eastward, plus, unused, GHOSTS - 1, end);
    kernel(westward, unused, minus, GHOSTS, end + 1);
    for (let i = 0; i < cells; i++) {
      const gainPlus = plus[GHOSTS + i] - plus[GHOSTS + i + 1];
      const gainMinus = minus[GHOSTS + i] - minus[GHOSTS + i + 1];
      rate[atU + i] = scale * (gainPlus + gainMinus);
      rate[atV + i] = scale * c * (gainPlus - gainMinus);
    }
  };
}

/** At a prescribed boundary v is at rest: the average of f over the ghost cell. `u` holds the cells inside. */
function ghostFlux(law: Law, ghost: GhostValue, u: Line, cells: number): GhostValue {
  const [stencil, f] = [newLine(law.size, 3), newLine(law.size, 3)];
  const average = fluxAverage(law, parabola.kernel, 'simpson', 3);
  return (k, cell, t) => {
    for (let m = 0; m < law.size; m++) {
      for (let j = cell - 1; j <= cell + 1; j++)
        stencil[m][j - cell + 1] = j < 0 || j >= cells ? ghost(m, j, t) : u[m][GHOSTS + j];
    }
    average(stencil, f, 1, 2);
    return f[k][1];
  };
}

/** Continues the parabola of the last three cells. A stiff part is told no time, and so cannot ask for ghost values. */
function extrapolate(line: Line, end: number): void {
  for (const q of line) {
    for (let i = GHOSTS - 1; i >= 0; i--) q[i] = 3 * (q[i + 1] - q[i + 2]) + q[i + 3];
    for (let i = end; i < q.length; i++) q[i] = 3 * (q[i - 1] - q[i - 2]) + q[i - 3];
  }
}

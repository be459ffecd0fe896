// Finite-volume Hermite WENO (Qiu and Shu 2004) for u_t + f(u)_x = a(u)_xx, after Liu and Liu (2021). The unknowns
// are the cell averages of u and of V = h u_x, which obeys V_t + (f'(u) V)_x = (a'(u) V)_xx.
import { type Boundary, GHOSTS } from '../../grids/boundary.ts';
import { hermiteLine } from '../../grids/hermite/state.ts';
import { newLine } from '../../grids/line.ts';
import { extremesOf } from '../../numerics/extremes.ts';
import { type Datum, hermiteFit, lineData, weightsAt } from '../../reconstruction/hermite/fit.ts';
import { type HermiteKernel, hermiteWeno5, hermiteWeno5Blends } from '../../reconstruction/hermite/weno5.ts';
import type { System } from '../../time/system.ts';

export interface ViscousLaw {
  f(u: number): number;
  /** f'(u). */
  speed(u: number): number;
  a(u: number): number;
  /** a'(u). */
  diffusivity(u: number): number;
}

/** What diffusion adds to h² du/dt and to h² dV/dt, as weights on a(u) and a'(u) V in the cells of `data`. */
export interface DiffusionStencil {
  readonly data: readonly Datum[];
  readonly weights: readonly [Float64Array, Float64Array];
}

const QUINTIC = hermiteFit(lineData([-1, 0, 1], [-1, 0, 1]), 'points');

/**
 * The second and third derivatives, at the centre, of the quintic through three cells. Averaging commutes with them,
 * so they are of fourth order for a linear a. Any other a is taken at the averages, which costs two orders.
 */
export const CENTRED: DiffusionStencil = {
  data: QUINTIC.data,
  weights: [weightsAt(QUINTIC, [0], [2]), weightsAt(QUINTIC, [0], [3])],
};

/** `CENTRED` damps at rates up to 15 a'/h², and three stages of third order bear 2.5 over the step. */
const STIFFNESS = 15 / 2.5;

interface HermiteGrid {
  readonly cells: number;
  readonly h: number;
  readonly boundary: Boundary;
  /** Of u at a wall. */
  readonly parity?: readonly number[];
}

export interface HermiteParts {
  readonly reconstruct?: HermiteKernel;
  readonly diffusion?: DiffusionStencil;
}

let compiled: HermiteKernel | undefined;

function weno5(): HermiteKernel {
  compiled ??= hermiteWeno5(hermiteWeno5Blends('averages'));
  return compiled;
}

export function hermiteDiffusion(
  { f, speed, a, diffusivity }: ViscousLaw,
  { cells, h, boundary, parity = [1] }: HermiteGrid,
  { reconstruct = weno5(), diffusion = CENTRED }: HermiteParts = {},
): System {
  const line = hermiteLine(parity, cells, boundary);
  const [[u], [V]] = [line.u, line.V];
  const [uLeft, uRight, VLeft, VRight, F, G, A, B] = newLine(8, u.length);
  const [first, end] = [GHOSTS, GHOSTS + cells];
  const [speeds, diffusivities] = [extremesOf(speed), extremesOf(diffusivity)];
  let [low, high] = [0, 0];

  /** The largest |f'| on the range of the state, which it notes. */
  function load(state: Float64Array, t: number): number {
    line.load(state, t);
    low = Infinity;
    high = -Infinity;
    for (let i = first - 1; i <= end; i++) {
      low = Math.min(low, u[i]);
      high = Math.max(high, u[i]);
    }
    if (!Number.isFinite(high - low)) return NaN;
    const { least, most } = speeds(low, high);
    return Math.max(-least, most);
  }

  /** Lax-Friedrichs fluxes with one speed α. Face i is the west face of cell i. */
  function convect(alpha: number, rate: Float64Array): void {
    reconstruct(u, V, uLeft, uRight, VLeft, VRight, first - 1, end + 1);
    for (let i = first; i <= end; i++) {
      const uL = uLeft[i];
      const uR = uRight[i];
      F[i] = 0.5 * (f(uL) + f(uR) - alpha * (uR - uL));
      G[i] = 0.5 * ((speed(uL) + alpha) * VLeft[i] + (speed(uR) - alpha) * VRight[i]);
    }
    for (let i = 0; i < cells; i++) {
      rate[i] = (F[first + i] - F[first + i + 1]) / h;
      rate[cells + i] = (G[first + i] - G[first + i + 1]) / h;
    }
  }

  function diffuse(rate: Float64Array): void {
    for (let i = 0; i < u.length; i++) {
      A[i] = a(u[i]);
      B[i] = diffusivity(u[i]) * V[i];
    }
    for (let k = 0; k < 2; k++) {
      for (let j = 0; j < diffusion.data.length; j++) {
        const { cell, axis } = diffusion.data[j];
        const weight = diffusion.weights[k][j] / (h * h);
        const q = axis === undefined ? A : B;
        const from = first + cell[0];
        if (weight !== 0) for (let i = 0; i < cells; i++) rate[k * cells + i] += weight * q[from + i];
      }
    }
  }

  let now = 0;
  return {
    size: 2 * cells,
    rate(state, t, rate): void {
      now = t;
      convect(load(state, t), rate);
      diffuse(rate);
    },
    unitStep(state): number {
      const alpha = load(state, now);
      return Number.isNaN(alpha) ? NaN : h / (alpha + (STIFFNESS * diffusivities(low, high).most) / h);
    },
  };
}

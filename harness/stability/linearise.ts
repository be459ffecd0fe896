// The step of any scheme about a constant state, as a stencil of matrices, from its responses to impulses.
import { SolverFailure, Unsupported } from '../check.ts';

/** One step on a periodic grid. A state holds a block an unknown, and each block runs along x first. */
export interface PeriodicStep {
  readonly dimensions: 1 | 2;
  /** The constant state: an entry for each unknown of a cell, gradients included. */
  readonly base: readonly number[];
  /** `cells` counts along each axis. It may work in place. */
  step(state: Float64Array, cells: number, courant: number): Float64Array | Promise<Float64Array>;
}

/** What a cell gives to the one at the offsets x and y from it. */
export interface Tap {
  readonly x: number;
  readonly y: number;
  /** By rows: the entry (i, j) is what unknown j gives to unknown i. */
  readonly matrix: Float64Array;
}

export interface Stencil {
  readonly dimensions: 1 | 2;
  readonly unknowns: number;
  readonly taps: readonly Tap[];
  /** How far the stencil misses the step itself, as a share of the disturbance: round-off, and what is not linear. */
  readonly noise: number;
}

/** The sides of the grids to try, by dimension, until one holds the whole response. */
const SIDES = { 1: [32, 128, 512], 2: [24, 48] } as const;

/** Above this, the step has no derivative at the constant state. */
const MOST_NOISE = 1e-5;

export async function linearise(scheme: PeriodicStep, courant: number): Promise<Stencil> {
  const { dimensions, base } = scheme;
  const unknowns = base.length;
  for (const side of SIDES[dimensions]) {
    const taps = await impulseResponses(scheme, side, courant);
    if (taps.some(({ x, y }) => Math.max(Math.abs(x), Math.abs(y)) >= side / 2 - 1)) continue;
    const noise = await misfit(scheme, taps, side + 1, courant);
    if (noise <= MOST_NOISE) return { dimensions, unknowns, taps, noise };
    throw new Unsupported(
      `Small disturbances do not add up in this step (they miss by ${noise.toPrecision(2)} of their size), so it has no amplification matrix. Turn its limiter off.`,
    );
  }
  throw new Unsupported(
    'One step carries a disturbance across the whole grid, so it has no stencil to analyse.',
  );
}

/** The derivative of the step along a disturbance of size about 1, by a central difference. */
async function response(
  scheme: PeriodicStep,
  along: Float64Array,
  side: number,
  courant: number,
): Promise<Float64Array> {
  const { base, dimensions } = scheme;
  const cells = side ** dimensions;
  // About zero nothing is lost to round-off, so the disturbance can be far below any ε of a WENO weight.
  const size = 2 ** -24 * Math.max(...base.map(Math.abs)) || 2 ** -60;
  const after = async (by: number): Promise<Float64Array> => {
    const state = along.map((value, n) => base[Math.floor(n / cells)] + by * value);
    return (await scheme.step(state, side, courant)).slice();
  };
  const [above, below] = [await after(size), await after(-size)];
  const derivative = above.map((value, n) => (value - below[n]) / (2 * size));
  if (derivative.length !== along.length || !derivative.every(Number.isFinite))
    throw new SolverFailure(
      `A step from a nearly constant state gave no whole, finite state at Courant number ${courant}.`,
    );
  return derivative;
}

async function impulseResponses(scheme: PeriodicStep, side: number, courant: number): Promise<Tap[]> {
  const [unknowns, cells] = [scheme.base.length, side ** scheme.dimensions];
  const signed = (index: number): number => (index < side / 2 ? index : index - side);
  const taps = Array.from({ length: cells }, (_, n) => ({
    x: signed(n % side),
    y: signed(Math.floor(n / side)),
    matrix: new Float64Array(unknowns ** 2),
  }));
  for (let j = 0; j < unknowns; j++) {
    const impulse = new Float64Array(unknowns * cells);
    impulse[j * cells] = 1;
    for (const [n, value] of (await response(scheme, impulse, side, courant)).entries())
      taps[n % cells].matrix[Math.floor(n / cells) * unknowns + j] = value;
  }
  // The response of an implicit step never ends, but it dies out.
  return taps.filter(({ matrix }) => matrix.some((entry) => Math.abs(entry) > Number.EPSILON ** 1.25));
}

/**
 * The stencil against the step, on scattered data and another grid. A limiter answers a lone impulse as first-order
 * upwinding does, and would otherwise be given that scheme's stability.
 */
async function misfit(
  scheme: PeriodicStep,
  taps: readonly Tap[],
  side: number,
  courant: number,
): Promise<number> {
  const [unknowns, cells] = [scheme.base.length, side ** scheme.dimensions];
  const data = Float64Array.from({ length: unknowns * cells }, (_, n) => Math.sin((n + 1) ** 2));
  const rest = await response(scheme, data, side, courant);
  const size = rest.reduce((most, value) => Math.max(most, Math.abs(value)), 1);
  for (const { x, y, matrix } of taps)
    for (let from = 0; from < cells; from++) {
      const to = ((from + x + side) % side) + side * ((Math.floor(from / side) + y + side) % side);
      for (let i = 0; i < unknowns; i++)
        for (let j = 0; j < unknowns; j++)
          rest[i * cells + to] -= matrix[i * unknowns + j] * data[j * cells + from];
    }
  return rest.reduce((most, value) => Math.max(most, Math.abs(value)), 0) / size;
}

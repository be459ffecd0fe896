// Piecewise linear reconstructions whose slopes keep the total variation from growing (van Leer 1979, Sweby 1984).
import type { Reconstruction } from './reconstruction.ts';

/** The change across a cell, from the differences to its neighbours, which have one sign. */
export type Limiter = (backward: number, forward: number) => number;

const LINEAR = { order: 2, radius: 1, variables: 'primitive' } as const;

export function limitedSlopes(name: string, limiter: Limiter): Reconstruction {
  return { ...LINEAR, name, kernel: (u, left, right, from, to) => slopes(limiter, u, left, right, from, to) };
}

function slopes(
  limiter: Limiter,
  u: Float64Array,
  left: Float64Array,
  right: Float64Array,
  from: number,
  to: number,
): void {
  let forward = u[from] - u[from - 1];
  for (let i = from; i < to; i++) {
    const mean = u[i];
    const backward = forward;
    forward = u[i + 1] - mean;
    const half = backward * forward > 0 ? 0.5 * limiter(backward, forward) : 0;
    right[i] = mean - half;
    left[i + 1] = mean + half;
  }
}

export const smaller: Limiter = (a, b) => (Math.abs(a) < Math.abs(b) ? a : b);
/** For differences of any sign. */
export const minmodOf = (a: number, b: number): number => (a * b > 0 ? smaller(a, b) : 0);
export const harmonicMean: Limiter = (a, b) => (2 * a * b) / (a + b);
const boundedMean: Limiter = (a, b) => smaller(2 * smaller(a, b), 0.5 * (a + b));

// Each has a kernel of its own, into which V8 can inline the limiter. Those of `limitedSlopes` share their code.
export const minmod: Reconstruction = {
  ...LINEAR,
  name: 'minmod',
  kernel: (u, left, right, from, to) => slopes(smaller, u, left, right, from, to),
};

/** Van Leer (1974). */
export const vanLeer: Reconstruction = {
  ...LINEAR,
  name: 'vanleer',
  kernel: (u, left, right, from, to) => slopes(harmonicMean, u, left, right, from, to),
};

/** Monotonised central differences (van Leer 1977). */
export const mc: Reconstruction = {
  ...LINEAR,
  name: 'mc',
  kernel: (u, left, right, from, to) => slopes(boundedMean, u, left, right, from, to),
};

/** The family from `minmod`, at θ = 1, to `mc`, at θ = 2. */
export function generalisedMinmod(theta: number): Reconstruction {
  const limiter: Limiter = (a, b) => smaller(theta * smaller(a, b), 0.5 * (a + b));
  return {
    ...LINEAR,
    name: `minmod(${theta})`,
    kernel: (u, left, right, from, to) => slopes(limiter, u, left, right, from, to),
  };
}

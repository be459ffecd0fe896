// Piecewise linear reconstructions whose slopes keep the total variation from growing (van Leer 1979, Sweby 1984).
import type { Reconstruction } from './reconstruction.ts';

/** The change across a cell, from the differences to its neighbours, which have one sign. */
export type Limiter = (backward: number, forward: number) => number;

export function limitedSlopes(name: string, limiter: Limiter): Reconstruction {
  return {
    name,
    order: 2,
    radius: 1,
    variables: 'primitive',
    kernel(u, left, right, from, to): void {
      for (let i = from; i < to; i++) {
        const backward = u[i] - u[i - 1];
        const forward = u[i + 1] - u[i];
        const half = backward * forward > 0 ? 0.5 * limiter(backward, forward) : 0;
        right[i] = u[i] - half;
        left[i + 1] = u[i] + half;
      }
    },
  };
}

const smaller: Limiter = (a, b) => (Math.abs(a) < Math.abs(b) ? a : b);

export const minmod: Reconstruction = limitedSlopes('minmod', smaller);

/** The harmonic mean (van Leer 1974). */
export const vanLeer: Reconstruction = limitedSlopes('vanleer', (a, b) => (2 * a * b) / (a + b));

/** Monotonised central differences (van Leer 1977). */
export const mc: Reconstruction = limitedSlopes('mc', (a, b) => smaller(2 * smaller(a, b), 0.5 * (a + b)));

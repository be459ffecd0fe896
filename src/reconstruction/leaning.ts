import type { Reconstruction } from './reconstruction.ts';

/** Goes the share θ of the way from a cell's value to the mean across each face: 0 is upwind, and 1 central. */
export function leaning(theta: number): Reconstruction {
  return {
    name: 'leaning',
    order: theta === 1 ? 2 : 1,
    radius: 1,
    variables: 'conserved',
    kernel(u, left, right, from, to): void {
      for (let i = from; i < to; i++) {
        right[i] = u[i] + 0.5 * theta * (u[i - 1] - u[i]);
        left[i + 1] = u[i] + 0.5 * theta * (u[i + 1] - u[i]);
      }
    },
  };
}

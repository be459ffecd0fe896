import type { Reconstruction } from './reconstruction.ts';

/** Godunov (1959). */
export const constant: Reconstruction = {
  name: 'constant',
  order: 1,
  radius: 0,
  variables: 'primitive',
  kernel(u, left, right, from, to): void {
    for (let i = from; i < to; i++) {
      right[i] = u[i];
      left[i + 1] = u[i];
    }
  },
};

import type { Reconstruction } from './reconstruction.ts';

/**
 * Second-order ENO (Harten, Engquist, Osher and Chakravarthy 1987): the slope is the one-sided difference of smaller
 * magnitude. Unlike minmod, it keeps that slope at an extremum.
 */
export const eno2: Reconstruction = {
  name: 'eno2',
  order: 2,
  radius: 1,
  variables: 'primitive',
  kernel(u, left, right, from, to): void {
    let forward = u[from] - u[from - 1];
    for (let i = from; i < to; i++) {
      const mean = u[i];
      const backward = forward;
      forward = u[i + 1] - mean;
      // A tie takes the mean, so that neither direction is favoured at a symmetric extremum.
      const excess = Math.abs(backward) - Math.abs(forward);
      const half = 0.5 * (excess < 0 ? backward : excess > 0 ? forward : 0.5 * (backward + forward));
      right[i] = mean - half;
      left[i + 1] = mean + half;
    }
  },
};

// The parabola of `cweno3` with a minmod slope (Naidoo 2007, equation 11).
import { minmodOf } from './limited.ts';
import type { Reconstruction } from './reconstruction.ts';
import { centralWeights } from './weno3.ts';

function limitedParabola(name: string, lopsided: boolean): Reconstruction {
  return {
    name,
    order: lopsided ? 1 : 2,
    radius: lopsided ? 2 : 1,
    variables: 'conserved',
    kernel(u, left, right, from, to): void {
      for (let i = from; i < to; i++) {
        const a = u[i] - u[i - 1];
        const b = u[i + 1] - u[i];
        const { wL, wR, wC, scale } = centralWeights(a, b);
        const slope = lopsided
          ? scale * ((wR + 0.5 * wC) * minmodOf(a, b) + wL * minmodOf(a, u[i - 1] - u[i - 2]))
          : minmodOf(a, b);
        const bulge = (1 / 6) * scale * wC * (b - a);
        left[i + 1] = u[i] + 0.5 * slope + bulge;
        right[i] = u[i] - 0.5 * slope + bulge;
      }
    },
  };
}

export const minmodCweno3: Reconstruction = limitedParabola('cweno3-minmod', false);

/** As printed: the weights sum to 3/4 on smooth data, and the left one looks a cell further than the right one. */
export const lopsidedCweno3: Reconstruction = limitedParabola('cweno3-lopsided', true);

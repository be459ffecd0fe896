// Third-order reconstructions, in the differences a = ū(i) - ū(i-1) and b = ū(i+1) - ū(i).
import type { Reconstruction } from './reconstruction.ts';

const EPSILON = 1e-6;

const square = (x: number): number => x * x;

const thirdOrder = { order: 3, radius: 1, variables: 'conserved' } as const;

/**
 * Third-order WENO (Jiang and Shu 1996): a blend of two lines. Near extrema its weights leave the linear ones until
 * the differences fall below √ε, so the measured order is near 2 on coarse grids and then overshoots 3.
 */
export const weno3: Reconstruction = {
  ...thirdOrder,
  name: 'weno3',
  kernel(u, left, right, from, to): void {
    for (let i = from; i < to; i++) {
      const a = u[i] - u[i - 1];
      const b = u[i + 1] - u[i];
      // In proportion to 1/(ε + β)². The linear weights are 1 : 2 towards the face.
      const wa = square(EPSILON + b * b);
      const wb = square(EPSILON + a * a);
      left[i + 1] = u[i] + (wa * a + 2 * wb * b) / (2 * (wa + 2 * wb));
      right[i] = u[i] - (wb * b + 2 * wa * a) / (2 * (wb + 2 * wa));
    }
  },
};

/** The weights of `cweno3`, and the factor that makes their sum 1. V8 inlines this, and builds no object. */
export function centralWeights(a: number, b: number): Record<'wL' | 'wR' | 'wC' | 'scale', number> {
  const betaL = EPSILON + a * a;
  const betaR = EPSILON + b * b;
  const betaC = EPSILON + (13 / 3) * square(b - a) + 0.25 * square(a + b);
  // In proportion to 1/β², without the three divisions. The linear weights are 1 : 1 : 2.
  const wL = square(betaR * betaC);
  const wR = square(betaL * betaC);
  const wC = 2 * square(betaL * betaR);
  const scale = 1 / (wL + wR + wC);
  return { wL, wR, wC, scale };
}

/** Compact central WENO (Levy, Puppo and Russo 2000): a blend of two lines and a parabola, good in the whole cell. */
export const cweno3: Reconstruction = {
  ...thirdOrder,
  name: 'cweno3',
  kernel(u, left, right, from, to): void {
    for (let i = from; i < to; i++) {
      const a = u[i] - u[i - 1];
      const b = u[i + 1] - u[i];
      const { wL, wR, wC, scale } = centralWeights(a, b);
      const slope = scale * (wL * a + wR * b + 0.5 * wC * (a + b));
      const bulge = (1 / 6) * scale * wC * (b - a);
      left[i + 1] = u[i] + 0.5 * slope + bulge;
      right[i] = u[i] - 0.5 * slope + bulge;
    }
  },
};

/** The parabola with the three averages, which both become with their linear weights. It oscillates at a jump. */
export const parabola: Reconstruction = {
  ...thirdOrder,
  name: 'parabola',
  kernel(u, left, right, from, to): void {
    for (let i = from; i < to; i++) {
      const a = u[i] - u[i - 1];
      const b = u[i + 1] - u[i];
      left[i + 1] = u[i] + (a + 2 * b) / 6;
      right[i] = u[i] - (b + 2 * a) / 6;
    }
  },
};

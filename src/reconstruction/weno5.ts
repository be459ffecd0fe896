import type { Reconstruction } from './reconstruction.ts';

const EPSILON = 1e-6;

const square = (x: number): number => x * x;

/**
 * Fifth-order WENO (Jiang and Shu 1996). It acts on conserved variables, because primitive variables computed from
 * cell averages are averages to second order only.
 */
export const weno5: Reconstruction = {
  name: 'weno5',
  order: 5,
  radius: 2,
  variables: 'conserved',
  kernel(u, left, right, from, to): void {
    // Everything is written in the four differences a, b, c, d of the stencil, so that a constant is reproduced
    // exactly. Three of them pass on to the next cell.
    let b = u[from - 1] - u[from - 2];
    let c = u[from] - u[from - 1];
    let d = u[from + 1] - u[from];
    for (let i = from; i < to; i++) {
      const mean = u[i];
      const a = b;
      b = c;
      c = d;
      d = u[i + 2] - u[i + 1];

      const beta0 = EPSILON + (13 / 12) * square(b - a) + 0.25 * square(3 * b - a);
      const beta1 = EPSILON + (13 / 12) * square(c - b) + 0.25 * square(b + c);
      const beta2 = EPSILON + (13 / 12) * square(d - c) + 0.25 * square(3 * c - d);

      // In proportion to 1/β², without the three divisions. The linear weights are 1 : 6 : 3 towards the face.
      const w0 = square(beta1 * beta2);
      const w1 = 6 * square(beta0 * beta2);
      const w2 = square(beta0 * beta1);

      left[i + 1] =
        mean + (w0 * (5 * b - 2 * a) + w1 * (b + 2 * c) + 3 * w2 * (4 * c - d)) / (6 * (w0 + w1 + 3 * w2));
      right[i] =
        mean - (w2 * (5 * c - 2 * d) + w1 * (c + 2 * b) + 3 * w0 * (4 * b - a)) / (6 * (w2 + w1 + 3 * w0));
    }
  },
};

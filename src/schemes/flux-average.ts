import type { Law } from '../equations/equation.ts';
import { newLine, type Pass } from '../grids/line.ts';
import type { Kernel } from '../reconstruction/reconstruction.ts';

/**
 * - `simpson`: Simpson's rule on the parabola that has the cell's average and its two face values. Third order or more.
 * - `flat`: the same with the average as the centre value, as on any line. Second order.
 * - `mean`: f(ū). Second order, unless f is linear.
 */
export const QUADRATURES = ['simpson', 'flat', 'mean'] as const;
export type Quadrature = (typeof QUADRATURES)[number];

/** From the cell averages of q, on lines of `length` cells, to those of f(q). */
export function fluxAverage(law: Law, kernel: Kernel, quadrature: Quadrature, length: number): Pass {
  const [left, right, centre, w] = Array.from({ length: 4 }, () => newLine(law.size, length + 1));
  const flux: Pass = (q, f, from, to) => {
    law.toPrimitive(q, w, from, to);
    law.flux(w, f, from, to);
  };
  if (quadrature === 'mean') return flux;

  return (q, f, from, to) => {
    for (let k = 0; k < law.size; k++) {
      const mean = q[k];
      const east = left[k];
      const west = right[k];
      const middle = centre[k];
      kernel(mean, east, west, from, to);
      for (let i = from; i < to; i++) middle[i] = 1.5 * mean[i] - 0.25 * (west[i] + east[i + 1]);
    }
    flux(quadrature === 'flat' ? q : centre, f, from, to);
    flux(right, right, from, to);
    flux(left, left, from + 1, to + 1);
    for (let k = 0; k < law.size; k++) {
      const average = f[k];
      const east = left[k];
      const west = right[k];
      for (let i = from; i < to; i++) average[i] = (west[i] + 4 * average[i] + east[i + 1]) / 6;
    }
  };
}

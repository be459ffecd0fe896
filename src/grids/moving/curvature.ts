import type { Estimator } from './equidistribution.ts';

/** Of the circle through the points i - 1, i and i + 1 of the graph. */
export function curvatureAt(x: Float64Array, u: Float64Array, i: number): number {
  const ax = x[i] - x[i - 1];
  const au = u[i] - u[i - 1];
  const bx = x[i + 1] - x[i];
  const bu = u[i + 1] - u[i];
  const chord = (ax + bx) * (ax + bx) + (au + bu) * (au + bu);
  return (2 * Math.abs(ax * bu - au * bx)) / Math.sqrt((ax * ax + au * au) * (bx * bx + bu * bu) * chord);
}

export interface Tempering {
  readonly exponent: number;
  readonly floor: number;
}

/**
 * Asks for a density of nodes max(curvature, floor)^exponent, by the trapezoidal rule. The bare curvature vanishes on
 * straight parts, and would leave them no nodes. An end node takes its neighbour's value.
 */
export function curvature({ exponent, floor }: Tempering): Estimator {
  const least = floor ** exponent;
  return (x, [u], shares) => {
    let west = 0;
    for (let i = 0; i < shares.length; i++) {
      const bend = curvatureAt(x, u, Math.min(i + 1, shares.length - 1));
      const east = bend <= floor ? least : Math.exp(exponent * Math.log(bend));
      shares[i] = (((i === 0 ? east : west) + east) / 2) * (x[i + 1] - x[i]);
      west = east;
    }
  };
}

/** u at time t, at a position that counts cells from 0: the west end of the domain is at -1/2. */
type Data = (position: number, t: number) => number;

export type Ends =
  | { readonly kind: 'periodic' }
  /** Every ghost cell takes its value from the data. */
  | { readonly kind: 'prescribed'; readonly u: Data }
  /** The data are read on the boundary alone, and differences beside it are one-sided. Of second order. */
  | { readonly kind: 'one-ghost'; readonly u: Data };

export function wrap(q: Float64Array, ghosts: number): void {
  const cells = q.length - 2 * ghosts;
  for (let g = ghosts - 1; g >= 0; g--) {
    q[g] = q[g + cells];
    q[q.length - 1 - g] = q[q.length - 1 - g - cells];
  }
}

export function fillEnds(u: Float64Array, ghosts: number, ends: Ends, t: number): void {
  const cells = u.length - 2 * ghosts;
  const last = ghosts + cells - 1;
  if (ends.kind === 'periodic') {
    wrap(u, ghosts);
  } else if (ends.kind === 'prescribed') {
    for (let g = 1; g <= ghosts; g++) {
      u[ghosts - g] = ends.u(-g, t);
      u[last + g] = ends.u(cells - 1 + g, t);
    }
  } else {
    // The parabola through the boundary value and the two cells beside it.
    u[ghosts - 1] = (8 * ends.u(-0.5, t) - 6 * u[ghosts] + u[ghosts + 1]) / 3;
    u[last + 1] = (8 * ends.u(cells - 0.5, t) - 6 * u[last] + u[last - 1]) / 3;
  }
}

/** Weights that continue a line and a parabola by one point. */
export const LINE = [2, -1];
export const PARABOLA = [3, -3, 1];

/** Extrapolates to the second ghost cell, which makes a centred formula at the first one a one-sided formula. */
export function extrapolate(q: Float64Array, ghosts: number, weights: readonly number[]): void {
  const west = ghosts - 2;
  const east = q.length - 1 - west;
  q[west] = 0;
  q[east] = 0;
  for (let k = 0; k < weights.length; k++) {
    q[west] += weights[k] * q[west + 1 + k];
    q[east] += weights[k] * q[east - 1 - k];
  }
}

// Moving meshes with a fixed number of nodes (de Boor 1973).
import type { Line } from '../line.ts';

/** Writes the share of the nodes that each interval of `x` asks for, from the values `u` at the nodes. All are positive. */
export type Estimator = (x: Float64Array, u: Line, shares: Float64Array) => void;

/** Writes to `moved` the mesh with the same ends whose intervals hold equal shares. */
export function equidistribute(x: Float64Array, shares: Float64Array, moved: Float64Array): void {
  const intervals = moved.length - 1;
  let total = 0;
  for (let i = 0; i < shares.length; i++) total += shares[i];
  let i = 0;
  let before = 0;
  for (let j = 1; j < intervals; j++) {
    const wanted = (total * j) / intervals;
    while (i < shares.length - 1 && before + shares[i] < wanted) before += shares[i++];
    moved[j] = x[i] + ((wanted - before) / shares[i]) * (x[i + 1] - x[i]);
  }
  moved[0] = x[0];
  moved[intervals] = x[x.length - 1];
}

/** Calls `visit` for each piece from a to b that cell i of `from` shares with cell j of `to`. The two have the same ends. */
export function overlaps(
  from: Float64Array,
  to: Float64Array,
  visit: (i: number, j: number, a: number, b: number) => void,
): void {
  let a = from[0];
  for (let i = 0, j = 0; i < from.length - 1 && j < to.length - 1; ) {
    const b = Math.min(from[i + 1], to[j + 1]);
    if (b > a) visit(i, j, a, b);
    a = b;
    if (from[i + 1] === b) i++;
    if (to[j + 1] === b) j++;
  }
}

/** The averages of piecewise constants on other cells. It keeps their integral and their range. */
export function remap(from: Float64Array, u: Float64Array, to: Float64Array, moved: Float64Array): void {
  moved.fill(0);
  overlaps(from, to, (i, j, a, b) => {
    moved[j] += (u[i] * (b - a)) / (to[j + 1] - to[j]);
  });
}

// A solution on a coarser grid, with an error far below that of any scheme.
import type { Mesh } from '../mesh.ts';
import type { Values } from '../solver.ts';

export interface Transferred {
  readonly values: Float64Array;
  /** An estimate of the interpolation's own mean error, where the data are smooth. */
  readonly error: number;
}

interface Estimate {
  readonly value: number;
  readonly error: number;
}

/** Points of a stencil: order 10 for point values and 9 for averages. */
const WIDTH = 10;
/** Data are smooth if the last two terms of Newton's series are under this share of their range. */
const SMOOTH = 1e-3;
/** Places that differ by less than this share of a cell are the same. */
const SAME_PLACE = 1e-9;

export function transfer(u: Float64Array, from: Mesh, to: Mesh, values: Values): Transferred {
  return values === 'points' ? pointValues(u, from, to) : averages(u, from, to);
}

function pointValues(u: Float64Array, { x }: Mesh, to: Mesh): Transferred {
  let [i, error] = [0, 0];
  const values = to.x.map((target) => {
    i = intervalOf(x, target, i);
    const estimate = interpolate(x, i, target, (k) => u[k]);
    error += estimate.error / to.x.length;
    return estimate.value;
  });
  return { values, error };
}

/** Whole cells are summed, so nested grids are restricted exactly; a cut cell is shared out by its primitive function. */
function averages(u: Float64Array, { faces }: Mesh, to: Mesh): Transferred {
  const mass = (first: number, end: number, level = 0): number => {
    let sum = 0;
    for (let k = first; k < end; k++) sum += (u[k] - level) * (faces[k + 1] - faces[k]);
    return sum;
  };
  let error = 0;
  const massUpTo = (target: number, i: number): number => {
    const excess = interpolate(faces, i, target, (k) => mass(i, k, u[i]) - mass(k, i, u[i]));
    error += (2 * excess.error) / to.length;
    return u[i] * (target - faces[i]) + excess.value;
  };
  let i = intervalOf(faces, to.faces[0], 0);
  let left = massUpTo(to.faces[0], i);
  const values = to.x.map((_, j) => {
    const next = intervalOf(faces, to.faces[j + 1], i);
    const right = massUpTo(to.faces[j + 1], next);
    const total = mass(i, next) + right - left;
    [i, left] = [next, right];
    return total / (to.faces[j + 1] - to.faces[j]);
  });
  return { values, error };
}

function intervalOf(x: Float64Array, target: number, start: number): number {
  let i = start;
  while (i < x.length - 2 && x[i + 1] <= target) i++;
  return i;
}

/** Newton's series on the points round interval `i`. At a jump it does not settle, and its linear part stands. */
function interpolate(x: Float64Array, i: number, target: number, valueAt: (k: number) => number): Estimate {
  for (const k of [i, i + 1])
    if (Math.abs(target - x[k]) < SAME_PLACE * (x[i + 1] - x[i])) return { value: valueAt(k), error: 0 };

  const stencil: number[] = [];
  for (let reach = 0; stencil.length < Math.min(WIDTH, x.length); reach++) {
    if (i - reach >= 0) stencil.push(i - reach);
    if (i + 1 + reach < x.length) stencil.push(i + 1 + reach);
  }
  const differences = stencil.map(valueAt);
  const range = Math.max(...differences) - Math.min(...differences);
  const terms = [differences[0]];
  let product = 1;
  for (let m = 1; m < stencil.length; m++) {
    for (let k = stencil.length - 1; k >= m; k--)
      differences[k] = (differences[k] - differences[k - 1]) / (x[stencil[k]] - x[stencil[k - m]]);
    product *= target - x[stencil[m - 1]];
    terms.push(differences[m] * product);
  }
  const error = terms.slice(-2).reduce((sum, term) => sum + Math.abs(term), 0);
  if (error > SMOOTH * range) return { value: terms[0] + terms[1], error: 0 };
  return { value: terms.reduce((sum, term) => sum + term), error };
}

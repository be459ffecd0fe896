import type { Mesh } from '../mesh.ts';
import type { Errors, Norms } from '../result.ts';

export function errorNorms(computed: Float64Array, exact: Float64Array, { x, faces, length }: Mesh): Errors {
  const { worst, ...norms } = weightedNorms(computed, exact, (i) => faces[i + 1] - faces[i], length);
  return { ...norms, at: x[worst] };
}

/** In any dimension, from the measures of the cells and of the domain. `worst` is the cell with the largest error. */
export function weightedNorms(
  computed: Float64Array,
  exact: Float64Array,
  measureOf: (cell: number) => number,
  whole: number,
): Norms & { readonly worst: number } {
  let [l1, squares, linf, worst] = [0, 0, 0, 0];
  for (let i = 0; i < computed.length; i++) {
    const error = Math.abs(computed[i] - exact[i]);
    const weight = measureOf(i) / whole;
    l1 += weight * error;
    squares += weight * error * error;
    if (!(error <= linf)) [linf, worst] = [error, i];
  }
  return { l1, l2: Math.sqrt(squares), linf, worst };
}

export function integral(values: Float64Array, { faces }: Mesh): number {
  return values.reduce((sum, value, i) => sum + value * (faces[i + 1] - faces[i]), 0);
}

export function largest(values: Float64Array): number {
  return values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
}

/** The distance from the least value to the greatest. */
export function range(values: Float64Array): number {
  return values.reduce((a, b) => Math.max(a, b)) - values.reduce((a, b) => Math.min(a, b));
}

/**
 * What round-off alone can do to values of the size `scale`: some hundreds of last bits from the data and the
 * reference, and up to one more in every step.
 */
export function roundOff(scale: number, steps = 0): number {
  return scale * Number.EPSILON * (256 + steps);
}

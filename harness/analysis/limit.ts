// Where the errors are heading. A small wrong constant hides under the error of a low-order scheme on every grid that
// one can afford, but not from extrapolation.
import type { Measured } from '../measure.ts';
import type { Level } from '../result.ts';

/** Estimates of a limit of zero differ by more than their own size, at any order above 1. */
const AGREEMENT = 0.3;
const CLEAR_OF_FLOOR = 20;

export interface Offset {
  readonly variable: string;
  /** In L1. */
  readonly size: number;
}

/**
 * Richardson's estimate of the error at h = 0, from each of the last two pairs of grids, which must double.
 * If the two agree on something that is not zero, the solver converges to another solution.
 */
export function offsetInLimit(
  runs: readonly Measured[],
  variables: readonly string[],
  order: number,
): Offset | undefined {
  if (runs.length < 3) return undefined;
  const last = runs.slice(-3);
  for (const variable of variables) {
    const [coarse, middle, fine] = last.map((run) => errorOn(last[0].level, run, variable));
    const extrapolate = (a: Float64Array, b: Float64Array): Float64Array =>
      b.map((e, i) => e + (e - a[i]) / (2 ** order - 1));
    const [first, second] = [extrapolate(coarse, middle), extrapolate(middle, fine)];
    const size = meanSize(second);
    const agree = meanSize(second.map((e, i) => e - first[i])) < AGREEMENT * size;
    if (agree && size > CLEAR_OF_FLOOR * (last[2].level.errors[variable].floor ?? 0))
      return { variable, size };
  }
  return undefined;
}

/** The signed error, averaged onto the cells of `coarse`. */
function errorOn(coarse: Level, { level, computed, reference }: Measured, variable: string): Float64Array {
  const [wide, high = 1] = coarse.shape ?? [coarse.cells];
  const [nx, ny = 1] = level.shape ?? [level.cells];
  const error = new Float64Array(coarse.cells);
  for (const [n, value] of computed[variable].entries()) {
    const [i, j] = [Math.floor(((n % nx) * wide) / nx), Math.floor((Math.floor(n / nx) * high) / ny)];
    error[j * wide + i] += ((value - reference[variable][n]) * coarse.cells) / level.cells;
  }
  return error;
}

function meanSize(values: Float64Array): number {
  return values.reduce((sum, value) => sum + Math.abs(value), 0) / values.length;
}

// Where the errors are heading. A small wrong constant hides under the error of a low-order scheme on every grid that
// one can afford, but not from extrapolation.
import type { Measured } from '../measure.ts';
import type { Mesh } from '../mesh.ts';
import type { Level } from '../result.ts';
import { integral } from './norms.ts';
import { transfer } from './transfer.ts';

/** Estimates of a limit of zero differ by more than their own size, at any order above 1. */
const AGREEMENT = 0.3;
const CLEAR_OF_FLOOR = 20;

export interface Offset {
  readonly variable: string;
  /** In L1. */
  readonly size: number;
}

/**
 * Richardson's estimate of the error at h = 0, from each of the last two pairs of grids, which must double
 * or, if they are `unnested`, nearly so.
 * If the two agree on something that is not zero, the solver converges to another solution.
 */
export function offsetInLimit(
  runs: readonly Measured[],
  variables: readonly string[],
  order: number,
): Offset | undefined {
  if (runs.length < 3) return undefined;
  const last = runs.slice(-3);
  const meshes = unnested(last);
  const meanSize = (values: Float64Array): number =>
    meshes ? integral(values.map(Math.abs), meshes[0]) / meshes[0].length : plainMeanSize(values);
  for (const variable of variables) {
    const errors = last.map((run, j) =>
      meshes ? errorMovedTo(meshes[0], meshes[j], run, variable) : errorOn(last[0].level, run, variable),
    );
    const [first, second] = [0, 1].map((j) => {
      const ratio = meshes ? meshes[j].h / meshes[j + 1].h : 2;
      return errors[j + 1].map((e, i) => e + (e - errors[j][i]) / (ratio ** order - 1));
    });
    const size = meanSize(second);
    const agree = meanSize(second.map((e, i) => e - first[i])) < AGREEMENT * size;
    if (agree && size > CLEAR_OF_FLOOR * (last[2].level.errors[variable].floor ?? 0))
      return { variable, size };
  }
  return undefined;
}

/** The meshes of runs on a line, if they are of nodes or of unequal cells, so that a row's number does not give its place. */
export function unnested(
  runs: readonly (Measured & { readonly mesh?: Partial<Mesh> })[],
): Mesh[] | undefined {
  const meshes = runs.flatMap(({ level, mesh }) => (!level.shape && mesh?.faces ? [mesh as Mesh] : []));
  const equalCells = ({ x, faces, length }: Mesh): boolean =>
    x.every((at, i) => Math.abs((at - faces[0]) / length - (i + 0.5) / x.length) < 1e-6 / x.length) &&
    Math.abs(faces[0] - meshes[0].faces[0]) < (1e-6 * length) / x.length;
  return meshes.length === runs.length && !meshes.every(equalCells) ? meshes : undefined;
}

/** The signed error, interpolated at the points of `coarse`. */
function errorMovedTo(
  coarse: Mesh,
  mesh: Mesh,
  { computed, reference }: Measured,
  variable: string,
): Float64Array {
  const error = computed[variable].map((value, i) => value - reference[variable][i]);
  return transfer(error, mesh, coarse, 'points').values;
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

function plainMeanSize(values: Float64Array): number {
  return values.reduce((sum, value) => sum + Math.abs(value), 0) / values.length;
}

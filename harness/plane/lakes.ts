// Shallow water at rest, in the plane.
import { PLANE_LAWS } from '../../references/plane/laws.ts';
import type { Finding } from '../result.ts';
import { demand } from '../simulate.ts';
import type { Solver } from '../solver.ts';
import { judgeRest } from '../studies/balance.ts';
import { comparePlane, type PlaneMeasurement, solutionMaps } from './measure.ts';
import type { Shape } from './mesh.ts';
import type { PlaneProblem } from './problem.ts';
import { executePlane, planeFeatures, planeRunOf } from './simulate.ts';

const VARIABLES = PLANE_LAWS['shallow-water'].conserved;
/** Coarse grids have the largest truncation errors, and these two put the faces in different places. */
const SHAPES: readonly Shape[] = [
  [25, 18],
  [32, 44],
];

/**
 * The lake is at rest however a scheme sees its bed. That is bilinear in each cell, so its average, its value at the
 * centre and the mean of its corners agree; and it is cut down to the surface wherever a cell would be partly dry.
 */
async function disturb(
  solver: Solver,
  lake: PlaneProblem,
  level: number,
  shape: Shape,
): Promise<PlaneMeasurement> {
  const run = planeRunOf(lake, { shape }, 'points');
  const [nx, ny] = shape;
  const corners = run.bed?.corners ?? new Float64Array((nx + 1) * (ny + 1));
  const cornersOf = (n: number): number[] => [0, 1, nx + 1, nx + 2].map((k) => n + Math.floor(n / nx) + k);
  for (const n of run.x.keys()) {
    if (cornersOf(n).some((k) => corners[k] < level))
      for (const k of cornersOf(n)) corners[k] = Math.min(level, corners[k]);
  }
  const cells = run.x.map((_, n) => cornersOf(n).reduce((sum, k) => sum + corners[k], 0) / 4);
  const [discharge_x, discharge_y] = [0, 1].map(() => new Float64Array(nx * ny));
  const initial = { depth: cells.map((z) => Math.max(0, level - z)), discharge_x, discharge_y };
  const end = await executePlane(solver, {
    ...run,
    initial,
    bed: { cells, corners },
    expressions: undefined,
  });
  return comparePlane(solver, { ...lake, bed: undefined }, end, initial);
}

/** The surface is at `level`. The bed must be under water at the sides. */
export async function planeLakeAtRest(solver: Solver, lake: PlaneProblem, level: number): Promise<Finding> {
  demand(solver, planeFeatures(lake));
  const runs: PlaneMeasurement[] = [];
  for (const shape of SHAPES) runs.push(await disturb(solver, lake, level, shape));
  const finding = judgeRest(runs, VARIABLES);
  return finding.verdict === 'fail'
    ? { ...finding, maps: VARIABLES.map((name) => solutionMaps(runs[0], name)[1]) }
    : finding;
}

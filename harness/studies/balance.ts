// Shallow water at rest, and nearly at rest.
import { LAWS } from '../../references/laws.ts';
import { errorNorms, range } from '../analysis/norms.ts';
import { withOrders } from '../analysis/slopes.ts';
import { compare, type Measured, type Measurement, measure, pictures } from '../measure.ts';
import type { Problem } from '../problem.ts';
import type { Finding } from '../result.ts';
import { demand, execute, featuresOf, type Resolution, runOf } from '../simulate.ts';
import type { Run, Solver } from '../solver.ts';
import { allVariables } from '../variables.ts';
import { percent, short } from '../words.ts';
import { slowestOrder } from './riemann.ts';
import { motionOf } from './steady.ts';

const VARIABLES = LAWS['shallow-water'].conserved;
/** Of the depth. A scheme that is not balanced moves a lake over steps by some percent, and must not hide in the floor. */
const COARSEST_FLOOR = 1e-4;

/**
 * A lake that is at rest however a scheme sees its bed. The bed is linear in each cell, so its average, its value at
 * the centre and the mean of its faces agree; and each shore lies on a face, so no cell is partly dry.
 */
function lakeRun(lake: Problem, level: number, resolution: Resolution, solver: Solver): Run {
  const run = runOf(lake, resolution, solver.values);
  const faces = run.bed?.faces ?? new Float64Array(run.cells + 1);
  for (let i = 0; i < run.cells; i++) {
    if ((faces[i] - level) * (faces[i + 1] - level) < 0) faces[faces[i] > level ? i : i + 1] = level;
  }
  const cells = run.x.map((_, i) => (faces[i] + faces[i + 1]) / 2);
  const initial = { depth: cells.map((z) => Math.max(0, level - z)), discharge: new Float64Array(run.cells) };
  return { ...run, initial, bed: { cells, faces }, expressions: undefined };
}

/** How far the solver moves a lake with its surface at `level`. */
export async function disturbLake(
  solver: Solver,
  lake: Problem,
  level: number,
  cells: number,
): Promise<Measurement> {
  demand(solver, featuresOf(lake));
  const simulation = await execute(solver, lakeRun(lake, level, { cells }, solver));
  const { run, mesh } = simulation;
  const height = (x: number): number[] => [run.bed?.cells[Math.floor((x - lake.domain[0]) / mesh.h)] ?? 0];
  const discrete = { ...lake, bed: { at: height, average: (a: number, b: number) => height((a + b) / 2) } };
  return compare(solver, discrete, simulation, allVariables(discrete, run.initial, mesh, solver.values));
}

export const unrest = (run: Measurement): string | undefined => motionOf(run, VARIABLES);

export async function lakeAtRest(solver: Solver, lake: Problem, level: number): Promise<Finding> {
  const runs: Measurement[] = [];
  // Coarse grids have the largest truncation errors, and these two put the faces in different places.
  for (const cells of [50, 128]) {
    if (!runs.some(unrest)) runs.push(await disturbLake(solver, lake, level, cells));
  }
  return { ...judgeRest(runs, VARIABLES), profiles: pictures(runs[0], ['surface', 'discharge']) };
}

/** Of lakes in any dimension, each measured against its initial state. */
export function judgeRest(runs: readonly Measured[], variables: readonly string[]): Finding {
  const base = { variables, levels: runs.map((run) => run.level) };
  const moved = runs.map((run) => motionOf(run, variables)).find(Boolean);
  if (moved)
    return {
      ...base,
      verdict: 'fail',
      cause: 'balance',
      message: `The lake does not stay at rest: ${moved}.`,
    };
  if (
    runs.some(
      ({ level: { errors }, reference }) =>
        (errors.depth.floor ?? 0) > COARSEST_FLOOR * range(reference.depth),
    )
  ) {
    const message =
      'The lake is at rest to the printed digits, which are too few to show balance: print more.';
    return { ...base, verdict: 'inconclusive', cause: 'round-off', message };
  }
  const most = Math.max(...runs.flatMap((run) => variables.map((name) => run.level.errors[name].linf)));
  return {
    ...base,
    verdict: 'pass',
    message: `The lake stays at rest: the largest change is ${short(most)}.`,
  };
}

/** A first-order scheme still smears the pulse on these grids; a solver that misses the wave has an error of 100%. */
const WAVE = { first: 200, most: 3200, order: 0.6, error: 0.25, exact: 1e-3 };

/**
 * A wave far below the truncation error of the lake on which it runs. A solver that holds lakes by doing nothing
 * fails here. The exact solution of `problem` is linear, and the lake's surface is at 0.
 */
export async function smallWave(solver: Solver, problem: Problem): Promise<Finding> {
  const runs: Measurement[] = [];
  let [height, error] = [1, Infinity];
  // A diffusive scheme gets finer grids, for as long as there is a wave to see.
  for (
    let cells = WAVE.first;
    runs.length < 3 || (cells <= WAVE.most && error > WAVE.error && error < 1);
    cells *= 2
  ) {
    const run = await measure(solver, problem, { cells });
    runs.push(run);
    height = errorNorms(run.reference.surface, new Float64Array(cells), run.mesh).l1;
    error = run.level.errors.depth.l1 / height;
  }
  const { level } = runs[runs.length - 1];
  const observed = slowestOrder(runs.slice(-3), VARIABLES);
  const base = {
    observed,
    variables: VARIABLES,
    levels: withOrders(runs.map((run) => run.level)),
    profiles: pictures(runs[0], ['surface', 'discharge']),
  };
  if ((level.errors.depth.floor ?? 0) > WAVE.exact * height) {
    const message = 'The printed digits are too few to show the wave: print more.';
    return { ...base, verdict: 'inconclusive', cause: 'round-off', message };
  }
  // Linear theory is itself off by about the wave's height, so a very small error need not fall further.
  const passed = error <= WAVE.exact || (error <= WAVE.error && (observed ?? Infinity) >= WAVE.order);
  const message = `On ${level.cells} cells the error is ${percent(error)} of the small wave${passed ? '' : ', which is lost in the motion of the lake or does not converge'}.`;
  return passed
    ? { ...base, verdict: 'pass', message }
    : { ...base, verdict: 'fail', cause: 'balance', message };
}

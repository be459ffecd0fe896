// Small experiments, each of which shows or rules out one cause.
import { LAWS } from '../../references/laws.ts';
import { errorNorms } from '../analysis/norms.ts';
import { ABOVE_FLOOR } from '../analysis/order.ts';
import { fittedSlope } from '../analysis/slopes.ts';
import { SolverFailure } from '../check.ts';
import { mapGradients } from '../gradients.ts';
import { floorOf, measure } from '../measure.ts';
import type { Problem } from '../problem.ts';
import { execute, runFor, type Simulation, simulate } from '../simulate.ts';
import type { Fields, Solver } from '../solver.ts';
import { describeMiss, type Landing, landings, missed } from '../studies/landing.ts';
import { scalesOf } from '../variables.ts';
import { short } from '../words.ts';

export interface Evidence {
  /** Whether the experiment shows its cause. */
  readonly found: boolean;
  readonly text: string;
}

const CELLS = 96;

/** The problem, stopped when the fastest wave has crossed this many cells. Even an unstable scheme gets that far. */
function brief(problem: Problem, cells: number, crossings: number): Problem {
  return {
    ...problem,
    time: (crossings * (problem.domain[1] - problem.domain[0])) / (cells * scalesOf(problem).speed),
  };
}

function mapFields(fields: Fields, change: (values: Float64Array) => Float64Array): Fields {
  return Object.fromEntries(Object.entries(fields).map(([name, values]) => [name, change(values)]));
}

/** The largest difference and the largest floor, both as shares of each variable's scale. */
function difference(
  problem: Problem,
  run: Simulation,
  other: Fields,
): { size: number; floor: number; at: number } {
  const scales = scalesOf(problem).of;
  const each = LAWS[problem.equation].conserved.map((name) => {
    const { linf, at = 0 } = errorNorms(run.fields[name], other[name], run.mesh);
    return {
      size: linf / scales[name],
      floor: (ABOVE_FLOOR * floorOf(problem, run, name)) / scales[name],
      at,
    };
  });
  return {
    ...each.reduce((a, b) => (b.size > a.size ? b : a)),
    floor: Math.max(...each.map(({ floor }) => floor)),
  };
}

/** A solver that cannot take a step on a smooth wave fails every check, whatever the check is about. */
export async function cannotRun(solver: Solver, wave: Problem): Promise<Evidence | undefined> {
  try {
    await simulate(solver, brief(wave, CELLS, 1), { cells: CELLS });
    return undefined;
  } catch (error) {
    if (error instanceof SolverFailure)
      return { found: true, text: 'The solver also fails within a few steps on a smooth wave.' };
    throw error;
  }
}

/** In double precision a change of 1e-9 in the data comes out as one of about 1e-9; in single precision it is lost or amplified. */
export async function singlePrecision(solver: Solver, wave: Problem): Promise<Evidence> {
  const change = 1e-9;
  const problem = brief(wave, CELLS, 1);
  const plain = await simulate(solver, problem, { cells: CELLS });
  const initial = mapFields(plain.run.initial, (values) => values.map((value) => value * (1 + change)));
  const nudged = await execute(solver, { ...plain.run, initial });
  const { size, floor } = difference(problem, plain, nudged.fields);
  const found = (size > 15 * change + floor && size < 1e-5) || (size < change / 15 && floor < change / 15);
  return { found, text: `A relative change of 1e-9 in the data changes the solution by ${short(size)}.` };
}

/** On a periodic grid no cell is special, so data moved by whole cells give the solution moved alike. */
export async function specialEnds(solver: Solver, wave: Problem): Promise<Evidence> {
  const turn = (values: Float64Array): Float64Array => values.map((_, i) => values[(i + CELLS / 3) % CELLS]);
  const problem = brief(wave, CELLS, 2);
  const run = runFor(solver, problem, { cells: CELLS });
  const bed = run.bed && { cells: turn(run.bed.cells), faces: turn(run.bed.faces) };
  const here = await execute(solver, run);
  const there = await execute(solver, {
    ...run,
    initial: mapFields(run.initial, turn),
    gradients: mapGradients(run.gradients, turn),
    bed,
    expressions: undefined,
  });
  const { size, floor } = difference(problem, there, mapFields(here.fields, turn));
  const found = size > 1e-11 + floor;
  const outcome = found
    ? `changes the solution by ${short(size)}, so the ends are treated unlike the interior`
    : 'changes nothing';
  return { found, text: `Moving periodic data by whole cells ${outcome}.` };
}

/** A clock that runs fast or slow misses by the same share of every run: that is another equation, not a last step. */
export async function missedTime(solver: Solver, wave: Problem, courant: number): Promise<Evidence> {
  const all: Landing[] = [];
  for await (const landing of landings(solver, wave, courant)) all.push(landing);
  const shares = all.map(({ miss, asked }) => miss / asked);
  const steady = Math.max(...shares) - Math.min(...shares) < 0.3 * Math.max(...shares.map(Math.abs));
  const miss = all.find(missed);
  if (!miss) return { found: false, text: 'The solver lands on the final time.' };
  return steady
    ? {
        found: false,
        text: `Waves move at ${short(1 + shares[2])} times their true speed, however short the run.`,
      }
    : { found: true, text: describeMiss(miss) };
}

/** Over a fixed number of steps the error of a consistent scheme is O(h²) at least; that of a wrong equation is O(h). */
export async function inconsistent(solver: Solver, problem: Problem): Promise<Evidence> {
  const runs = [];
  for (const cells of [256, 512, 1024])
    runs.push((await measure(solver, brief(problem, cells, 1.5), { cells })).level);
  const orders = [];
  for (const name of LAWS[problem.equation].conserved) {
    const { l1, floor = 0 } = runs[2].errors[name];
    if (l1 > 10 * floor)
      orders.push(fittedSlope(runs.map(({ h, errors }) => ({ h, error: errors[name].l1 }))) - 1);
  }
  const found = Math.min(...orders) < 0.4;
  return { found, text: `The truncation error ${found ? 'does not vanish' : 'vanishes'} with h.` };
}

/** Averages taken for points are wrong only in the nonlinear terms, so the error is quadratic in the wave's height. */
export async function nonlinearError(
  solver: Solver,
  wave: Problem,
  lower: Problem,
  steps?: number,
): Promise<Evidence> {
  const [name] = LAWS[wave.equation].conserved;
  const sizes = [];
  for (const problem of [wave, lower])
    sizes.push((await measure(solver, problem, { cells: 256, steps })).level.errors[name].l1);
  const power = Math.log2(sizes[0] / sizes[1]);
  return {
    found: power > 1.7,
    text: `The error grows like the wave's height to the power ${power.toFixed(1)}.`,
  };
}

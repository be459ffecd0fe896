// One run of a benchmark, and whether it was stable.
import { LAWS } from '../../references/laws.ts';
import { range } from '../analysis/norms.ts';
import { SolverFailure } from '../check.ts';
import { compare, type Measurement } from '../measure.ts';
import type { Problem } from '../problem.ts';
import { execute, runFor, stepsAt } from '../simulate.ts';
import type { Run, Solver } from '../solver.ts';
import { exactFields, scalesOf } from '../variables.ts';
import { short } from '../words.ts';

export interface Setting {
  readonly cells: number;
  /** If absent, the solver chooses its steps. */
  readonly courant?: number;
}

export interface Stable extends Setting, Measurement {
  readonly run: Run;
  readonly registers?: number;
}

export interface Unstable extends Setting {
  readonly reason: string;
}

export type Trial = Stable | Unstable;

export const isStable = (trial: Trial): trial is Stable => !('reason' in trial);

/** A variable that hardly varies is taken to vary by this share of its size. */
const LEAST_RANGE = 0.05;
/** An error has grown if it is this many times that of a run with short steps. */
const GROWTH = 2;
/** The roughness of a wave of 12 cells. A stable scheme's time error is smoother, however large. */
const ROUGH = 0.27;

/**
 * `calm` is a stable run on the same grid with shorter steps, if there is one. `noise` is the relative size of a
 * disturbance of the initial data.
 */
export async function trial(
  solver: Solver,
  problem: Problem,
  setting: Setting,
  calm?: Stable,
  noise = 0,
): Promise<Trial> {
  const { cells, courant } = setting;
  const run = runFor(solver, problem, { cells, steps: courant && stepsAt(problem, cells, courant) });
  if (noise > 0) disturb(run, noise);
  try {
    const simulation = await execute(solver, run);
    const reference = calm?.reference ?? exactFields(problem, simulation.mesh, solver.values);
    const measured = compare(solver, problem, simulation, reference);
    const reason = LAWS[problem.equation].conserved
      .map((name) => explosion(problem, run, name, measured, calm))
      .find(Boolean);
    return reason
      ? { ...setting, reason }
      : { ...setting, ...measured, run, registers: simulation.registers };
  } catch (error) {
    if (error instanceof SolverFailure) return { ...setting, reason: error.message };
    throw error;
  }
}

/** All variables of a cell share one factor, which keeps the state admissible. The phase j² holds every wavelength. */
function disturb({ initial }: Run, noise: number): void {
  for (const column of Object.values(initial)) {
    for (let j = 0; j < column.length; j++) column[j] *= 1 + noise * Math.sin(j * j);
  }
}

function explosion(
  problem: Problem,
  run: Run,
  name: string,
  { level, computed, reference }: Measurement,
  calm?: Stable,
): string | undefined {
  const { l1, floor = 0 } = level.errors[name];
  const least = LEAST_RANGE * scalesOf(problem).of[name];
  if (!(l1 <= Math.max(range(reference[name]), range(run.initial[name]), least, floor)))
    return `The error of ${name}, ${short(l1)}, exceeds the range of the solution.`;
  if (!calm) return undefined;
  // Variables feed one another, so each is allowed the largest relative error of any.
  const usual = Math.max(relativeError(problem, calm) * scalesOf(problem).of[name], floor);
  if (l1 > GROWTH * usual && roughness(computed[name].map((q, i) => q - reference[name][i])) > ROUGH)
    return `The error of ${name} oscillates, and has grown to ${short(l1)}.`;
  return undefined;
}

/** The largest L1 error of a conserved variable, over that variable's size. */
export function relativeError(problem: Problem, { level }: Stable): number {
  const sizes = Object.entries(scalesOf(problem).of).filter(([, size]) => size > 0);
  return Math.max(0, ...sizes.map(([name, size]) => level.errors[name].l1 / size));
}

/** Σ|second differences| / Σ|e|: 4 sin²(π/n) for a wave of n cells. */
function roughness(e: Float64Array): number {
  let bends = 0;
  for (let i = 1; i < e.length - 1; i++) bends += Math.abs(e[i - 1] - 2 * e[i] + e[i + 1]);
  return bends / e.reduce((sum, value) => sum + Math.abs(value), 0);
}

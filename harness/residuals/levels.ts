// Successive time levels of a solution, and how to have a solver compute them.
import { InputError } from '../../references/input-error.ts';
import type { Mesh } from '../mesh.ts';
import type { Problem } from '../problem.ts';
import { type Simulation, simulate } from '../simulate.ts';
import type { Fields, Solver } from '../solver.ts';

/** Levels n - 1, n and perhaps n + 1, a step `dt` apart on one uniform mesh. */
export interface TimeLevels extends Pick<Problem, 'equation' | 'flux' | 'parameters' | 'source' | 'terms'> {
  readonly mesh: Mesh;
  readonly dt: number;
  /** Of level n, the second. It is known wherever there is a source. */
  readonly time?: number;
  /** The conserved variables. */
  readonly states: readonly Fields[];
  /** Shallow water: the bed in the cells. Flat if absent. */
  readonly bed?: Float64Array;
  /** For values that went through print, the size of the last digit of each variable. */
  readonly resolution?: Readonly<Record<string, number>>;
}

/** A solver shows only its last level, so it runs three times with one step: to the problem's time, and a step either side. */
export async function levelsOfSolver(
  solver: Solver,
  problem: Problem,
  cells: number,
  steps: number,
): Promise<TimeLevels> {
  const { equation, flux, parameters, source, terms, time } = problem;
  const dt = time / steps;
  const runs: Simulation[] = [];
  for (const n of [steps - 1, steps, steps + 1]) {
    const run = await simulate(solver, { ...problem, time: n * dt }, { cells, steps: n });
    if (run.steps !== undefined && run.steps !== n) {
      throw new InputError(
        `${solver.id} was asked for ${n} equal steps, and took ${run.steps}. Residuals need a solver that keeps to dt.`,
      );
    }
    runs.push(run);
  }
  const { mesh, run, resolution } = runs[1];
  const states = runs.map(({ fields }) => fields);
  return {
    equation,
    flux,
    parameters,
    source,
    terms,
    mesh,
    dt,
    time,
    states,
    resolution,
    bed: run.bed?.cells,
  };
}

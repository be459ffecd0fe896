// What each scheme pays to carry a density wave a fixed distance to a fixed accuracy, as the stream slows.

import { errorNorms } from '../../../../harness/analysis/norms.ts';
import { SolverFailure } from '../../../../harness/check.ts';
import type { Problem } from '../../../../harness/problem.ts';
import { type Resolution, simulate } from '../../../../harness/simulate.ts';
import { exactFields } from '../../../../harness/variables.ts';
import { problemNamed } from '../../../problems/catalogue.ts';
import { solverNamed } from '../../../solvers/catalogue.ts';

export const MACH_NUMBERS = [0.5, 0.1, 0.01, 0.001] as const;

/** In wavelengths. */
export const DISTANCE = 0.3;

/** The L2 error of density to reach: 1% of the wave's own norm. */
export const TARGET = (0.01 * 0.1) / Math.SQRT2;

/** The speed of sound is 1 at the mean density. */
function slowWave(mach: number): Problem {
  return problemNamed('density-wave', { velocity: mach, pressure: 1 / 1.4, time: DISTANCE / mach });
}

export interface Entrant {
  readonly name: string;
  readonly solver: string;
  readonly explicit: boolean;
  /** Each rung costs about 1.4 times the last. */
  rung(n: number, mach: number): Resolution;
}

/** An explicit scheme takes its own steps, and buys accuracy with cells. */
export function explicit(name: string, solver: string, fewestCells: number): Entrant {
  return { name, solver, explicit: true, rung: (n) => ({ cells: Math.round(fewestCells * 2 ** (n / 4)) }) };
}

/** Cubic splines on this many cells leave an error well below the target. */
const SPLINE_CELLS = 8;

/** An implicit one buys it with steps. */
export function implicit(name: string, solver: string): Entrant {
  return {
    name,
    solver,
    explicit: false,
    rung: (n) => ({ cells: SPLINE_CELLS, steps: Math.round(2 * 2 ** (n / 2)) }),
  };
}

export interface Attempt {
  readonly cells: number;
  readonly steps: number;
  /** Cells × stages. An implicit step counts as one stage, though it costs more. */
  readonly work: number;
  readonly error: number;
  readonly seconds: number;
}

const MOST_RUNGS = 32;

/** The runs up to the first that meets the target. */
export async function climb({ name, solver: id, explicit, rung }: Entrant, mach: number): Promise<Attempt[]> {
  const [solver, problem] = [solverNamed(id), slowWave(mach)];
  const attempts: Attempt[] = [];
  for (let n = 0; n < MOST_RUNGS; n++) {
    const {
      fields,
      mesh,
      run,
      seconds,
      steps = NaN,
      evaluations = NaN,
    } = await simulate(solver, problem, rung(n, mach));
    const { l2: error } = errorNorms(fields.density, exactFields(problem, mesh, solver.values).density, mesh);
    attempts.push({
      cells: run.cells,
      steps,
      work: run.cells * (explicit ? evaluations : steps),
      error,
      seconds,
    });
    if (error <= TARGET) return attempts;
  }
  throw new SolverFailure(`At Mach ${mach}, ${name} did not reach the target.`);
}

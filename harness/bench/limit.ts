// The largest stable Courant number, by bisection.
import type { Problem } from '../problem.ts';
import type { Solver } from '../solver.ts';
import { isStable, relativeError, type Stable, trial } from './trial.ts';

/** Courant numbers at which to look for a first stable run. */
const CALM = [0.2, 0.05, 0.0125];
/** The search ends here. */
export const HIGHEST = 12.8;
const PRECISION = 0.01;
const MOST_NOISE = 1e-3;

export interface Limit {
  readonly stable: number;
  /** Absent if the search met no instability. */
  readonly unstable?: number;
}

/** Undefined if not even short steps are stable. */
export async function stabilityLimit(
  solver: Solver,
  problem: Problem,
  cells: number,
): Promise<Limit | undefined> {
  for (const courant of CALM) {
    const calm = await trial(solver, problem, { cells, courant });
    if (isStable(calm)) return bisect(solver, problem, calm, courant);
  }
  return undefined;
}

async function bisect(solver: Solver, problem: Problem, calm: Stable, start: number): Promise<Limit> {
  // From round-off alone, an instability may not show by the final time. Noise below the error gives it a start.
  const noise = Math.min(MOST_NOISE, relativeError(problem, calm) / 2);
  let stable = start;
  let unstable: number | undefined;
  while (unstable === undefined ? stable < HIGHEST : unstable > stable * (1 + PRECISION)) {
    const courant: number = unstable === undefined ? 2 * stable : (stable + unstable) / 2;
    if (isStable(await trial(solver, problem, { cells: calm.cells, courant }, calm, noise))) stable = courant;
    else unstable = courant;
  }
  return { stable, unstable };
}

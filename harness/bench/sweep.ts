// Runs solvers over grids and Courant numbers, then times the stable runs in turns.
import { SolverFailure } from '../check.ts';
import type { Problem } from '../problem.ts';
import type { Level } from '../result.ts';
import { execute } from '../simulate.ts';
import type { Solver } from '../solver.ts';
import { type Limit, stabilityLimit } from './limit.ts';
import { sampleInTurns, timingOf } from './sampler.ts';
import { isStable, type Stable, type Trial, trial, type Unstable } from './trial.ts';

export interface Entrant {
  readonly solver: Solver;
  /** Coarsest first. */
  readonly cells: readonly number[];
  /** Smallest first; shares of the solver's stability limit, if absent. */
  readonly courant?: readonly number[];
}

/** All that was measured of one solver. */
export interface Sweep {
  readonly solver: Solver;
  readonly limit?: Limit;
  readonly registers?: number;
  readonly levels: readonly Level[];
  readonly unstable: readonly Unstable[];
  /** Why it has no levels. */
  readonly failure?: string;
}

const SHARES = [0.25, 0.5, 0.9];
/** Tried where no limit was found. */
const USUAL = 0.4;

export async function sweep(
  problem: Problem,
  entrants: readonly Entrant[],
  rounds: number,
): Promise<Sweep[]> {
  const explored = [];
  for (const entrant of entrants) explored.push(await explore(problem, entrant));

  const failures = new Map<Solver, string>();
  // Grid by grid, so that the runs to be compared are neighbours in time.
  const timed = explored
    .flatMap(({ solver, trials }) => trials.filter(isStable).map((one, rank) => ({ solver, one, rank })))
    .sort((a, b) => a.rank - b.rank);
  const jobs = timed.map(({ solver, one }) => async (): Promise<number | undefined> => {
    try {
      return failures.has(solver) ? undefined : (await execute(solver, one.run)).seconds;
    } catch (error) {
      if (!(error instanceof SolverFailure)) throw error;
      failures.set(solver, `A run that had finished failed when it was repeated. ${error.message}`);
      return undefined;
    }
  });
  const samples = await sampleInTurns(jobs, { rounds });
  const levelOf = (one: Stable): Level => ({
    ...one.level,
    courant: one.courant,
    ...timingOf(samples[timed.findIndex((entry) => entry.one === one)]),
  });

  return explored.map(({ solver, limit, trials }) => {
    const stable = trials.filter(isStable);
    const unstable = trials.filter((one): one is Unstable => !isStable(one));
    // A solver that is stable at shorter steps than were asked for has still given no result.
    const failure = stable.length > 0 ? failures.get(solver) : `No run gave a result. ${unstable[0].reason}`;
    const levels = failure ? [] : stable.map(levelOf);
    return { solver, limit, registers: stable[0]?.registers, levels, unstable, failure };
  });
}

async function explore(
  problem: Problem,
  { solver, cells: grids, courant: asked }: Entrant,
): Promise<{ solver: Solver; limit?: Limit; trials: Trial[] }> {
  const ownSteps = solver.lacks?.('dt') !== undefined;
  const limit = ownSteps ? undefined : await stabilityLimit(solver, problem, Math.max(...grids));
  const usual = limit ? SHARES.map((share) => Number((share * limit.stable).toPrecision(2))) : [USUAL];
  const trials: Trial[] = [];
  for (const cells of grids) {
    for (const courant of ownSteps ? [undefined] : (asked ?? usual)) {
      const one = await trial(solver, problem, { cells, courant });
      const lucky = isStable(one) && (courant ?? 0) >= (limit?.unstable ?? Infinity);
      trials.push(lucky ? { cells, courant, reason: 'It finished, but is past the stability limit.' } : one);
    }
  }
  return { solver, limit, trials };
}

// Is one solver slower than another? Both are timed in turns in one run, so that the machine cancels.
import { InputError } from '../../references/input-error.ts';
import { centreOf } from '../analysis/signed-rank.ts';
import { attempt, SolverFailure } from '../check.ts';
import type { Problem } from '../problem.ts';
import type { Finding, Verdict } from '../result.ts';
import { demand, execute, featuresOf, runFor } from '../simulate.ts';
import type { Solver } from '../solver.ts';
import { short } from '../words.ts';
import { sampleInTurns, type TimedJob, timingOf } from './sampler.ts';
import { isStable, trial } from './trial.ts';

export interface GateOptions {
  readonly cells: number;
  /** The least slowdown that fails, as a share; 0.1, if absent. */
  readonly effect?: number;
  /** The seconds within which an undecided gate samples on; 60, if absent. */
  readonly budget?: number;
}

/** The numbers of pairs at which the test is made. Even, so that each solver goes first equally often. */
const LOOKS = [12, 24, 48, 96, 192, 384];
/** The chance of a wrong failure, and that of a wrong pass, over all looks. Each has an equal share (Bonferroni). */
const LEVEL = 0.01;
/** Rounds for a just-in-time compiler to settle. */
const WARM_UP = 3;
/** Seconds. A longer run spans many of the scheduler's time slices, and averages over its pauses. */
const SHORT_RUN = 0.05;
const TRIES = 5;

/** Fails if the candidate is shown to be slower by more than the effect, and passes if it is shown not to be. */
export async function timingGate(
  reference: Solver,
  candidate: Solver,
  problem: Problem,
  { cells, effect = 0.1, budget = 60 }: GateOptions,
): Promise<Finding> {
  if (!(effect > 0 && Number.isFinite(effect)))
    throw new InputError(`The effect must be a share above 0, such as 0.1 for 10%; it is ${effect}.`);
  if (!(budget > 0)) throw new InputError(`The budget must be seconds above 0; it is ${budget}.`);
  return attempt(async () => {
    const jobs = [await jobOf(reference, problem, cells), await jobOf(candidate, problem, cells)];
    const sample = await samplerOf(jobs);
    return findingOf([reference.id, candidate.id], await decide(sample, effect, budget), effect, cells);
  });
}

/** Each solver chooses its steps, as it does for its users. One that blows up is not timed. */
async function jobOf(solver: Solver, problem: Problem, cells: number): Promise<TimedJob> {
  demand(solver, featuresOf(problem));
  const first = problem.exact && (await trial(solver, problem, { cells }));
  if (first && !isStable(first)) throw new SolverFailure(`${solver.id}: ${first.reason}`);
  const run = runFor(solver, problem, { cells });
  return async () => {
    try {
      return (await execute(solver, run)).seconds;
    } catch (error) {
      throw error instanceof SolverFailure ? new SolverFailure(`${solver.id}: ${error.message}`) : error;
    }
  };
}

/** Seconds of the reference and of the candidate, by round. */
type Sample = (rounds: number) => Promise<number[][]>;

/**
 * Other load only adds time, and one pause can multiply that of a short run. So such a run is repeated, still in turns,
 * and the least time is the sample. Both solvers get as many tries.
 */
async function samplerOf(jobs: readonly TimedJob[]): Promise<Sample> {
  const calls = (rounds: number): Promise<number[][]> => sampleInTurns(jobs, { rounds, warmUp: 0, fill: 0 });
  const quickest = Math.min(...(await calls(WARM_UP)).flat());
  const tries = quickest < SHORT_RUN ? TRIES : 1;
  return async (rounds) =>
    (await calls(rounds * tries)).map((seconds) =>
      Array.from({ length: rounds }, (_, i) => Math.min(...seconds.slice(i * tries, (i + 1) * tries))),
    );
}

interface Decision {
  readonly verdict: Verdict;
  readonly samples: readonly (readonly number[])[];
  /** The candidate's time over the reference's, between its bounds. */
  readonly ratios: readonly number[];
}

export async function decide(sample: Sample, effect: number, budget: number): Promise<Decision> {
  const start = performance.now();
  const samples: number[][] = [[], []];
  const [before, after] = samples;
  for (let look = 0; ; look++) {
    const more = await sample(LOOKS[look] - before.length);
    for (const [j, own] of samples.entries()) own.push(...more[j]);
    const logRatios = after.map((seconds, i) => Math.log(seconds / before[i]));
    const centre = centreOf(logRatios, LEVEL / LOOKS.length);
    const [low, ratio, high] = [centre.low, centre.estimate, centre.high].map(Math.exp);
    const verdict = low > 1 + effect ? 'fail' : high < 1 + effect ? 'pass' : 'inconclusive';
    // The next look takes as long as all before it.
    const spent = look === LOOKS.length - 1 || (2 * (performance.now() - start)) / 1000 > budget;
    if (verdict !== 'inconclusive' || spent) return { verdict, samples, ratios: [low, ratio, high] };
  }
}

function findingOf(
  ids: readonly string[],
  { verdict, samples, ratios }: Decision,
  effect: number,
  cells: number,
): Finding {
  const [low, ratio, high] = ratios.map((value) => value.toFixed(3));
  const margin = `the ${Number((100 * effect).toPrecision(6))}% allowed`;
  const reading =
    verdict === 'inconclusive'
      ? `noise hides whether that is within ${margin}. Use a quieter machine or a larger budget`
      : `${verdict === 'fail' ? 'slower by more than' : 'within'} ${margin}`;
  const rows = samples.map(timingOf).map(({ seconds, spread }, j) => {
    return [['reference', 'candidate'][j], ids[j], short(seconds), spread.map(short).join(' to ')];
  });
  return {
    verdict,
    message: `${ids[1]} takes ${ratio} times as long as ${ids[0]} (${low} to ${high}, from ${samples[0].length} pairs): ${reading}.`,
    tables: [{ caption: `A run on ${cells} cells`, head: ['role', 'solver', 'seconds', 'spread'], rows }],
  };
}

// The question that Wang, Spiteri and Tuv (2005) leave open: does forward Euler still win against WENO5?
import { quoteOf } from '../../harness/bench/answer.ts';
import { contest, type Winner } from '../../harness/bench/contest.ts';
import { comparison } from '../../harness/bench/findings.ts';
import { sweep } from '../../harness/bench/sweep.ts';
import { type Check, check } from '../../harness/check.ts';
import type { Problem } from '../../harness/problem.ts';
import type { Finding } from '../../harness/result.ts';
import { problemNamed } from '../problems/catalogue.ts';
import { solverNamed } from '../solvers/catalogue.ts';

const FIRST_ORDER = 'constant+hllc+euler';
const MINMOD = 'minmod+hllc+euler';
const WENO = ['weno5', 'weno5:characteristic'].flatMap((reconstruction) =>
  ['ssprk3', 'ssprk104', 'lsrk54'].map((integrator) => `${reconstruction}+hllc+${integrator}`),
);

/** Seconds are shown and not judged, so a few samples serve. */
const ROUNDS = 3;

interface Question {
  readonly name: string;
  readonly problem: () => Problem;
  /** In the L1 norm of density. */
  readonly error: number;
  /** The grids of first order, of minmod and of WENO5, chosen to bracket the error. */
  readonly cells: readonly [number[], number[], number[]];
  /** The answers that docs/bench.md gives for first order and for minmod. */
  readonly winners: readonly [Winner, Winner];
}

const TUBE_GRIDS: Question['cells'] = [
  [200, 400, 800, 1600],
  [50, 100, 200, 400],
  [25, 50, 100, 200],
];

const QUESTIONS: readonly Question[] = [
  {
    name: 'shock-tube-1',
    problem: () => problemNamed('sod', { left: [1, 0, 1e5], right: [0.01, 0, 1e3], time: 4e-4 }),
    error: 3e-3,
    cells: TUBE_GRIDS,
    winners: ['dear', 'cheap'],
  },
  {
    name: 'shock-tube-2',
    problem: () => problemNamed('sod', { left: [0.125, 0, 1e4], right: [1, 0, 1e5], time: 6e-4 }),
    error: 3e-3,
    cells: TUBE_GRIDS,
    winners: ['dear', 'cheap'],
  },
  {
    name: 'sound-wave',
    problem: () => problemNamed('sound-wave'),
    error: 3e-4,
    cells: [
      [200, 400, 800, 1600],
      [100, 200, 400, 800],
      [12, 25, 50, 100],
    ],
    winners: ['dear', 'dear'],
  },
];

async function answer({ problem, error, cells, winners }: Question): Promise<Finding> {
  const entrants = [FIRST_ORDER, MINMOD, ...WENO].map((id, j) => ({
    solver: solverNamed(id),
    cells: cells[Math.min(j, 2)],
  }));
  const sweeps = await sweep(problem(), entrants, ROUNDS);
  const failed = sweeps.find(({ failure }) => failure);
  if (failed) return { verdict: 'fail', cause: 'crash', message: `${failed.solver.id}: ${failed.failure}` };

  const quotes = sweeps.map((one) => quoteOf(one, 'density', error));
  const criteria = winners.map((winner, j) => contest(quotes[j], quotes.slice(2), winner));
  const { message, notes = [], ...evidence } = comparison(sweeps, 'density', error);
  const breakdowns = sweeps.flatMap(({ solver, unstable }) =>
    unstable.map((run) => `${solver.id}, ${run.cells} cells, Courant number ${run.courant}: ${run.reason}`),
  );
  return {
    ...evidence,
    verdict: criteria.every(({ passed }) => passed) ? 'pass' : 'fail',
    message: criteria.map(({ name, detail }) => `The ${name} ${detail}.`).join(' '),
    criteria,
    notes: [`By the clock, which is not judged: ${message}`, ...notes, ...breakdowns],
  };
}

export const FORWARD_EULER_CHECKS: readonly Check[] = QUESTIONS.map((question) => ({
  ...check('efficiency', `forward-euler/${question.name}`, () => answer(question), 'full'),
  exclusive: true,
}));

// From a failed check in the plane to its cause. As on the line, the causes that spoil everything come first.
import { PLANE_LAWS } from '../../references/plane/laws.ts';
import { fittedSlope } from '../analysis/slopes.ts';
import { SolverFailure } from '../check.ts';
import { lifted, type Slant } from '../plane/lift.ts';
import { measurePlane, type PlaneMeasurement } from '../plane/measure.ts';
import type { Shape } from '../plane/mesh.ts';
import { EXCHANGE, SHIFT } from '../plane/motions.ts';
import { obliqueOrder, oblong } from '../plane/order.ts';
import type { PlaneProblem } from '../plane/problem.ts';
import { planeConservation, planeMirrors } from '../plane/properties.ts';
import { simulatePlane } from '../plane/simulate.ts';
import { strip } from '../plane/strip.ts';
import { asymmetry, mismatch } from '../plane/symmetry.ts';
import { obliqueTimeOrder, planeTimeOrder } from '../plane/time-order.ts';
import { crossingRate } from '../plane/variables.ts';
import type { Problem } from '../problem.ts';
import type { Finding } from '../result.ts';
import type { Solver } from '../solver.ts';
import { claimedOrder, DEFAULT_COURANT, type OrderClaim } from '../studies/order.ts';
import { timeOrder } from '../studies/time-order.ts';
import { type Evidence, missedTime, singlePrecision } from './experiments.ts';
import { PLANE_MISTAKES } from './mistakes.ts';
import {
  breach,
  cure,
  type Diagnose,
  evidence,
  once,
  periodicOnly,
  type Suspect,
  sampled,
  tryInTurn,
  wallsOnly,
} from './suspects.ts';

export interface PlanePatient {
  readonly solver: Solver;
  readonly claim: OrderClaim;
  /** A smooth periodic wave that every solver can run, and how it is laid in the plane. */
  readonly line: Problem;
  readonly slant: Slant;
}

type Grids = (cells: number) => Shape;

const square: Grids = (cells) => [cells, cells];

/** The problem, stopped when the fastest waves have crossed a cell or two. Even an unstable scheme gets that far. */
function brief(problem: PlaneProblem, shape: Shape): PlaneProblem {
  return { ...problem, time: 1.5 / crossingRate(problem, shape) };
}

/** Over a fixed number of steps, what is consistent differs by O(h²) at most, and what is not by O(h). */
async function persists(
  problem: PlaneProblem,
  grids: Grids,
  on: (problem: PlaneProblem, shape: Shape) => Promise<PlaneMeasurement>,
): Promise<boolean> {
  const levels = [];
  for (const shape of [64, 128].map(grids)) levels.push((await on(brief(problem, shape), shape)).level);
  const [coarse, fine] = levels;
  return PLANE_LAWS[problem.equation].conserved.some(
    (name) =>
      fine.errors[name].l1 > 1e3 * (fine.errors[name].floor ?? 0) &&
      fittedSlope([coarse, fine].map(({ h, errors }) => ({ h, error: errors[name].l1 }))) < 1.4,
  );
}

const orCrashes = (experiment: Promise<boolean>): Promise<boolean> =>
  experiment.catch((error: unknown) => {
    if (error instanceof SolverFailure) return true;
    throw error;
  });

/** `problem` is the failed check's own, if that is smooth and periodic. */
export function planeDiagnostician({ solver, claim, line, slant }: PlanePatient): Diagnose<PlaneProblem> {
  const wave = lifted(line, slant);
  const diagonal = lifted(line, { ...slant, degrees: 45 });
  const alongX = strip(solver, 'x');
  const periodic = periodicOnly(solver);
  const unforced = (problem: PlaneProblem): PlaneProblem => ({ ...problem, source: undefined });

  const skewed = (problem: PlaneProblem, grids: Grids): Promise<boolean> =>
    persists(unforced(problem), grids, (short, shape) => asymmetry(solver, short, EXCHANGE, { shape }));
  async function seam(grids: Grids): Promise<string | undefined> {
    const shape = grids(32);
    return mismatch(wave, await asymmetry(solver, brief(wave, shape), SHIFT, { shape }));
  }
  const flawed = (problem: PlaneProblem, grids: Grids): Promise<boolean> =>
    orCrashes(skewed(problem, grids).then(async (found) => found || (await seam(grids)) !== undefined));
  const flawedAsGiven = once(() => flawed(wave, oblong));
  const curedBy = (problem: PlaneProblem, what: string): (() => Promise<Evidence | undefined>) =>
    once(async () =>
      (await flawedAsGiven()) && !(await flawed(problem, square))
        ? { found: true, text: `The solver treats x and y alike only if ${what}.` }
        : undefined,
    );

  const runs = once(async () => {
    const shape = oblong(32);
    const found = await orCrashes(simulatePlane(solver, brief(wave, shape), { shape }).then(() => false));
    return found ? { found, text: 'The solver also fails within a few steps on a smooth wave.' } : undefined;
  });
  const sides = once(async () => {
    const found = await seam(oblong);
    return {
      found: found !== undefined,
      text: `${SHIFT.name}, ${found ?? 'periodic data give the same solution'}.`,
    };
  });
  const exchange = async (problem: PlaneProblem): Promise<Evidence> => {
    const found = await skewed(problem, oblong);
    return { found, text: `${EXCHANGE.name}, the solver solves ${found ? 'another' : 'the same'} equation.` };
  };
  const mirror = once(async () => breach(await sampled(planeMirrors(periodic, wave.equation)), 'asymmetry'));
  const inTime = once(() => obliqueTimeOrder(solver, line, slant, claim));

  const general: Suspect[] = [
    ['axes', curedBy(wave, 'it has as many cells along each'), PLANE_MISTAKES.counts],
    ['crash', runs],
    ['round-off', once(() => singlePrecision(alongX, line))],
    ['boundary', sides, PLANE_MISTAKES.sides],
    ['axes', curedBy(diagonal, 'its cells are square'), PLANE_MISTAKES.spacings],
    ['axes', once(() => exchange(wave))],
    [
      'conservation',
      once(async () => breach(await sampled(planeConservation(periodic, wave.equation)), 'conservation')),
    ],
    ['final-time', once(() => missedTime(alongX, line, claim.courant ?? DEFAULT_COURANT))],
  ];

  function smoothSuspects(finding: Finding, problem: PlaneProblem): Suspect[] {
    const cappedAtTwo = claim.order > 2 && Math.abs((finding.observed ?? 0) - 2) < 0.4;
    const swapped: Solver = { ...solver, values: solver.values === 'points' ? 'averages' : 'points' };
    const ifCapped = (experiment: string, study: () => Promise<Finding>) => async () =>
      cappedAtTwo ? cure(experiment, await study()) : undefined;
    async function inconsistent(): Promise<Evidence> {
      const found =
        finding.cause === 'wrong-equation' ||
        (await persists(problem, oblong, (short, shape) => measurePlane(solver, short, { shape })));
      return { found, text: `The truncation error ${found ? 'does not vanish' : 'vanishes'} with h.` };
    }
    async function splitting(): Promise<Evidence | undefined> {
      const { verdict, message } = await inTime();
      if (verdict !== 'fail') return undefined;
      return cure(`${message} Along x alone`, await timeOrder(alongX, line, claim));
    }
    return [
      ['axes', () => exchange(problem), problem.bed && PLANE_MISTAKES.bed],
      ['wrong-equation', inconsistent, PLANE_MISTAKES.terms],
      ['asymmetry', mirror],
      ['time-order', splitting, PLANE_MISTAKES.splitting],
      ['time-order', async () => evidence('Without a source', await inTime())],
      [
        'stage-time',
        async () =>
          problem.source && evidence('With the source', await planeTimeOrder(solver, problem, claim)),
      ],
      [
        'averages-for-points',
        ifCapped(`With --values ${swapped.values}`, () => obliqueOrder(swapped, problem, claim)),
      ],
      [
        'averages-for-points',
        ifCapped('Where nothing varies along the faces', () => claimedOrder(alongX, line, claim)),
        PLANE_MISTAKES.quadrature,
      ],
    ];
  }

  return (finding, problem) => {
    const walls: Suspect[] = [
      ['boundary', async () => wallsOnly(finding, await mirror()), PLANE_MISTAKES.walls],
    ];
    const own = problem ? smoothSuspects(finding, problem) : walls;
    return tryInTurn(finding, [...general, ...own], { boundary: PLANE_MISTAKES.walls });
  };
}

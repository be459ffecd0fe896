// From a failed check to its cause. One mistake fails many checks, so the causes that spoil everything come first.
import { attempt } from '../check.ts';
import { mirrorImage, type Problem } from '../problem.ts';
import { conservation, symmetry } from '../properties/solver.ts';
import type { Finding } from '../result.ts';
import { stepsAt } from '../simulate.ts';
import type { Solver } from '../solver.ts';
import { claimedOrder, DEFAULT_COURANT, type OrderClaim } from '../studies/order.ts';
import { padded } from '../studies/padded.ts';
import { riemannStudy } from '../studies/riemann.ts';
import { timeOrder } from '../studies/time-order.ts';
import {
  cannotRun,
  type Evidence,
  inconsistent,
  missedTime,
  nonlinearError,
  singlePrecision,
  specialEnds,
} from './experiments.ts';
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

export interface Patient {
  readonly solver: Solver;
  readonly claim: OrderClaim;
  /** A smooth periodic wave that every solver can run, and the same at half the height. */
  wave(): Problem;
  lowerWave(): Problem;
}

export function diagnostician(patient: Patient): Diagnose<Problem> {
  const { solver, claim, wave } = patient;
  const { courant = DEFAULT_COURANT } = claim;
  const { equation } = wave();
  const periodic = periodicOnly(solver);

  // What does not depend on the failed check is done once.
  const precision = once(() => singlePrecision(solver, wave()));
  const ends = once(() => specialEnds(solver, wave()));
  const landing = once(() => missedTime(solver, wave(), courant));
  const totals = once(async () => breach(await sampled(conservation(periodic, equation)), 'conservation'));
  const mirror = once(async () => breach(await sampled(symmetry(periodic, equation)), 'asymmetry'));
  const inTime = once(() => timeOrder(solver, wave(), claim));

  /** Time alone is to blame only if steps short enough for its lower order bring the claimed one back. */
  async function onlyTime(problem: Problem): Promise<Evidence> {
    const time = await inTime();
    if (time.verdict !== 'fail') return { found: false, text: time.message };
    const timeOrder = Math.max(1, Math.round(time.observed ?? 1));
    const space = await claimedOrder(solver, problem, { ...claim, timeOrder });
    return {
      found: space.verdict !== 'fail',
      text: `${time.message} With steps short enough for that: ${space.message}`,
    };
  }
  const broken = once(() => cannotRun(solver, wave()));

  async function onlyOneWay(problem: Problem): Promise<Evidence | undefined> {
    const study = (subject: Problem): Promise<Finding> => attempt(() => claimedOrder(solver, subject, claim));
    const image = await study(mirrorImage(problem));
    return image.verdict === 'pass' && (await study(problem)).verdict === 'fail'
      ? cure('In a mirror', image)
      : undefined;
  }

  function smoothSuspects(finding: Finding, problem: Problem): Suspect[] {
    const stalls = finding.cause === 'wrong-equation' || Math.abs(finding.observed ?? Infinity) < 0.3;
    const cappedAtTwo = claim.order > 2 && Math.abs((finding.observed ?? 0) - 2) < 0.3;
    const swapped: Solver = { ...solver, values: solver.values === 'points' ? 'averages' : 'points' };
    const steps = solver.lacks?.('dt') ? undefined : stepsAt(wave(), 256, courant / 4);
    const stalled: Evidence = {
      found: true,
      text: 'The error settles at a size that refinement does not change.',
    };
    return [
      ['wrong-equation', async () => (stalls ? stalled : inconsistent(solver, problem))],
      ['asymmetry', () => onlyOneWay(problem)],
      ['asymmetry', async () => (finding.cause === 'crash' ? mirror() : undefined)],
      ['time-order', () => onlyTime(problem)],
      [
        'stage-time',
        async () =>
          problem.source && (await inTime()).verdict !== 'fail'
            ? evidence('With the source', await timeOrder(solver, problem, claim))
            : undefined,
      ],
      [
        'averages-for-points',
        async () =>
          cappedAtTwo
            ? cure(`With --values ${swapped.values}`, await claimedOrder(swapped, problem, claim))
            : undefined,
      ],
      [
        'averages-for-points',
        async () => (cappedAtTwo ? nonlinearError(solver, wave(), patient.lowerWave(), steps) : undefined),
      ],
    ];
  }

  function suspects(finding: Finding, problem?: Problem): Suspect[] {
    const general: Suspect[] = [
      ['crash', broken],
      ['round-off', precision],
      ['boundary', ends],
      ['boundary', async () => (problem?.bed && !problem.source ? specialEnds(solver, problem) : undefined)],
      ['conservation', totals],
      ['final-time', landing],
    ];
    if (!problem) return [...general, ['boundary', async () => wallsOnly(finding, await mirror())]];
    if (!problem.riemann) return [...general, ...smoothSuspects(finding, problem)];
    if (solver.lacks?.('boundary') || finding.cause === 'entropy') return general;
    const withoutEnds = async (): Promise<Evidence> =>
      cure('With periodic ends far away', await riemannStudy(padded(solver, problem), problem));
    return [...general, ['boundary', withoutEnds], ['asymmetry', mirror]];
  }

  return (finding, problem) => tryInTurn(finding, suspects(finding, problem));
}

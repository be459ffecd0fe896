// The trials of a solver of the plane: what is always judged, then what its claims add.
import { planeLakeAtRest } from '../../harness/plane/lakes.ts';
import { lifted } from '../../harness/plane/lift.ts';
import { EXCHANGE, type Motion, QUARTER_TURN } from '../../harness/plane/motions.ts';
import { obliqueOrder, planeLadder, planeOrder } from '../../harness/plane/order.ts';
import type { PlaneProblem } from '../../harness/plane/problem.ts';
import {
  planeConservation,
  planeMirrors,
  planePositivity,
  planeShifts,
} from '../../harness/plane/properties.ts';
import { planeRiemann } from '../../harness/plane/riemann.ts';
import { AXIS_NAMES, strip } from '../../harness/plane/strip.ts';
import { axesAlike } from '../../harness/plane/symmetry.ts';
import { obliqueTimeOrder, planeTimeOrder } from '../../harness/plane/time-order.ts';
import { planeWallOrder } from '../../harness/plane/walls.ts';
import type { Finding, Kind } from '../../harness/result.ts';
import { demand } from '../../harness/simulate.ts';
import type { Solver } from '../../harness/solver.ts';
import { smallWave } from '../../harness/studies/balance.ts';
import { landsOnTime } from '../../harness/studies/landing.ts';
import { riemannStudy } from '../../harness/studies/riemann.ts';
import type { PlaneEquation } from '../../references/plane/laws.ts';
import { planeProblemNamed } from '../plane/catalogue.ts';
import { problemNamed } from '../problems/catalogue.ts';
import type { PropertyName } from './claims.ts';
import {
  type BedName,
  bands,
  channel,
  lakeOver,
  type Oblique,
  SURFACE,
  sloshing,
  WAVES,
} from './plane-problems.ts';
import { CASES, type Case } from './problems.ts';
import { type FullClaim, problemOf, property, type Trial, withAnyEnds } from './trials.ts';

export type PlaneTrial = Trial<PlaneProblem>;

/** Each input costs up to four runs. */
const INPUTS = 12;

function on(
  kind: Kind,
  label: string,
  problem: () => PlaneProblem,
  study: (solver: Solver, problem: PlaneProblem) => Promise<Finding>,
): PlaneTrial {
  return { kind, label, problem, run: (solver) => study(solver, problem()) };
}

const laid =
  ([entry, slant]: Oblique) =>
  (): PlaneProblem =>
    lifted(problemOf(entry), slant);

/** A study of the line, on a strip along each axis. */
function alongAxes(kind: Kind, label: string, study: (solver: Solver) => Promise<Finding>): PlaneTrial[] {
  return AXIS_NAMES.map((axis) => ({
    kind,
    label: `${label}-${axis}`,
    run: (solver) => study(strip(solver, axis)),
  }));
}

function tubes(entry: Case): PlaneTrial[] {
  return alongAxes('riemann', entry[0], (solver) => {
    const problem = problemOf(entry);
    return riemannStudy(withAnyEnds(solver, problem), problem);
  });
}

export function planeTrials(equation: PlaneEquation, claim: FullClaim): PlaneTrial[] {
  const [first, ...others] = WAVES[equation];
  const [wave, slant] = first;
  const { mild } = CASES[equation];
  const order = (solver: Solver, problem: PlaneProblem): Promise<Finding> =>
    obliqueOrder(solver, problem, claim);
  // Only fixed steps can shrink faster than the grid, and so show an order in space above that in time.
  const needsSteps = claim.timeOrder < claim.order;
  const turned = (label: string, motion: Motion): PlaneTrial =>
    on('property', label, laid(first), (solver, problem) => axesAlike(solver, problem, motion, claim));
  const manufactured = (): PlaneProblem => {
    const problem = planeProblemNamed(`manufactured-${equation}-2d`);
    return { ...problem, time: problem.time / 4 };
  };
  // A wrong stage time is of first order, and the kinks of a limiter may cost a correct integrator any order above 2.
  const stageTimes: PlaneTrial = {
    ...on('manufactured', 'time', manufactured, (solver, problem) =>
      planeTimeOrder(
        solver,
        problem,
        { ...claim, timeOrder: Math.min(1.7, claim.timeOrder) },
        planeLadder(3),
      ),
    ),
    supplementary: true,
  };
  const walls = (label: string, problem: () => PlaneProblem): PlaneTrial => ({
    ...{ kind: 'order', label, supplementary: true },
    run: (solver) => planeWallOrder(solver, problem(), claim),
  });

  return [
    {
      ...on('order', wave[0], laid(first), (solver, problem) => {
        demand(solver, needsSteps ? ['dt'] : []);
        return order(solver, problem);
      }),
      decides: `order ${claim.order}${needsSteps ? ' in space' : ''}`,
    },
    ...others.map((entry) => on('order', entry[0][0], laid(entry), order)),
    {
      ...on('order', 'time', laid(first), (solver) =>
        obliqueTimeOrder(solver, problemOf(wave), slant, claim),
      ),
      ...(claim.timeOrder > claim.order
        ? { decides: `order ${claim.timeOrder} in time` }
        : { supplementary: true }),
    },
    ...(equation === 'euler' || equation === 'shallow-water'
      ? [walls('walls', () => sloshing(equation)), walls('channel', () => channel(equation))]
      : []),
    on('order', 'own-steps', laid(first), (solver, problem) => order(ownSteps(solver), problem)),
    ...alongAxes('order', 'final-time', (solver) => landsOnTime(solver, problemOf(wave), claim.courant / 2)),
    on('manufactured', 'space', manufactured, (solver, problem) => planeOrder(solver, problem, claim)),
    ...(claim.timeOrder > 1 ? [stageTimes] : []),
    property('conservation', (solver) => planeConservation(solver, equation), INPUTS),
    property('shift', (solver) => planeShifts(solver, equation), INPUTS / 2),
    property('mirror', (solver) => planeMirrors(solver, equation), INPUTS),
    turned('exchange', EXCHANGE),
    // No quarter turn maps Burgers' equation to itself.
    ...(equation === 'burgers' ? [] : [turned('quarter-turn', QUARTER_TURN)]),
    ...[mild[0], mild[mild.length - 1]].map(
      (entry, k): PlaneTrial => ({
        kind: 'riemann',
        label: `${entry[0]}-oblique`,
        run: (solver) => planeRiemann(solver, bands(problemOf(entry), [40, 62][k])),
      }),
    ),
    // The last two have the sonic points, which an oblique front smears.
    ...mild.slice(-2).flatMap(tubes),
  ];
}

function ownSteps(solver: Solver): Solver {
  return { ...solver, lacks: (feature) => (feature === 'dt' ? 'its own' : solver.lacks?.(feature)) };
}

function lake(bed: BedName): PlaneTrial {
  return {
    ...{ kind: 'balance', label: `lake-${bed}`, crashMeans: 'balance' },
    run: (solver) =>
      planeLakeAtRest(solver, lakeOver(bed, solver.lacks?.('boundary') ? 'periodic' : 'wall'), SURFACE),
  };
}

/** The first trial of each claim needs the fewest features, and decides it. */
export function planeClaimTrials(name: PropertyName, equation: PlaneEquation): PlaneTrial[] {
  const trials: Partial<Record<PropertyName, () => PlaneTrial[]>> = {
    positive: () => [
      property('positivity', (solver) => planePositivity(solver, equation), 40),
      ...(CASES[equation].strong ?? [])
        .flatMap(tubes)
        .map((trial): PlaneTrial => ({ ...trial, crashMeans: 'positivity' })),
    ],
    'well-balanced': () => [
      lake('smooth'),
      lake('stepped'),
      ...alongAxes('balance', 'lake-wave', (solver) => smallWave(solver, problemNamed('lake-wave'))).map(
        (trial) => ({
          ...trial,
          supplementary: true,
        }),
      ),
    ],
    'wet-dry': () => [lake('emerged')],
  };
  const [first, ...rest] = trials[name]?.() ?? [];
  if (!first) throw new RangeError(`the claim ${name} has no trial in the plane`);
  return [{ ...first, decides: name }, ...rest];
}

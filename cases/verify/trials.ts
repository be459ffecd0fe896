// The trials of a solver: what is always judged, then what its claims add.
import type { Context } from '../../harness/check.ts';
import type { Problem } from '../../harness/problem.ts';
import { forAll, type Property } from '../../harness/properties/for-all.ts';
import {
  conservation,
  positivity,
  randomLakes,
  symmetry,
  totalVariation,
} from '../../harness/properties/solver.ts';
import type { Cause, Finding, Kind } from '../../harness/result.ts';
import type { Solver } from '../../harness/solver.ts';
import { lakeAtRest, smallWave } from '../../harness/studies/balance.ts';
import { converges } from '../../harness/studies/convergence.ts';
import { landsOnTime } from '../../harness/studies/landing.ts';
import { claimedOrder, jointOrder, type OrderClaim, spaceOrder } from '../../harness/studies/order.ts';
import { padded } from '../../harness/studies/padded.ts';
import { ladderFor } from '../../harness/studies/refine.ts';
import { riemannStudy } from '../../harness/studies/riemann.ts';
import { holdsSteady } from '../../harness/studies/steady.ts';
import { asymptoticLimit, uniformOrder } from '../../harness/studies/stiff.ts';
import { timeOrder } from '../../harness/studies/time-order.ts';
import { wallOrder } from '../../harness/studies/walls.ts';
import type { BasicEquation } from '../../references/laws.ts';
import { problemNamed } from '../problems/catalogue.ts';
import { LAKE_LEVEL } from '../problems/lakes.ts';
import type { PropertyName } from './claims.ts';
import { disturbedFlow, ringingAtmosphere } from './disturbed.ts';
import { ATMOSPHERES, CASES, type Case, MOVING_WATER } from './problems.ts';

export interface Trial<P = Problem> {
  readonly kind: Kind;
  readonly label: string;
  /** The smooth or Riemann problem on which it runs, for the diagnosis. */
  readonly problem?: () => P;
  /** The claim that has no check if this trial is skipped. */
  readonly decides?: string;
  /** What a breakdown shows, on data that are harmless to a solver with the property. */
  readonly crashMeans?: Cause;
  /** Whether other trials judge the same, so that too few printed digits need not cost the verdict. */
  readonly supplementary?: boolean;
  run(solver: Solver, context: Context): Promise<Finding>;
}

export type FullClaim = Required<Omit<OrderClaim, 'ladder'>>;

export const problemOf = ([, id, settings]: Case): Problem => problemNamed(id, settings);

/** Each is a process for a foreign solver, and shrinking costs more of them. */
const SAMPLING = { runs: 25, shrinks: 60 };

function on(kind: Kind, entry: Case, study: (solver: Solver, problem: Problem) => Promise<Finding>): Trial {
  return {
    kind,
    label: entry[0],
    problem: () => problemOf(entry),
    run: (solver) => study(solver, problemOf(entry)),
  };
}

export function property<Input>(
  label: string,
  make: (solver: Solver) => Property<Input>,
  runs = SAMPLING.runs,
): Trial<never> {
  return {
    kind: 'property',
    label,
    run: (solver, { seed }) => forAll(make(solver), { ...SAMPLING, runs, seed }),
  };
}

export const withAnyEnds = (solver: Solver, problem: Problem): Solver =>
  solver.lacks?.('boundary') ? padded(solver, problem) : solver;

/**
 * Exact boundary values do not match the inner stages of a Runge-Kutta or split step, which costs a correct method part
 * of its order in time (Carpenter, Gottlieb, Abarbanel and Don 1995). A wrong stage time, of first order, still shows.
 */
export function timeOrderAtInflow({ order, timeOrder }: FullClaim): number {
  return Math.min(timeOrder, Math.max(1.4, order / 2));
}

export function standardTrials(equation: BasicEquation, claim: FullClaim): Trial[] {
  const { smooth, mild } = CASES[equation];
  const [[, ...wave]] = smooth;
  const manufactured = `manufactured-${equation}`;
  const order = (solver: Solver, problem: Problem): Promise<Finding> => claimedOrder(solver, problem, claim);
  const inTime = (solver: Solver, problem: Problem): Promise<Finding> => timeOrder(solver, problem, claim);
  const walls: Trial = {
    kind: 'order',
    label: 'walls',
    supplementary: true,
    run: (solver) =>
      wallOrder(
        solver,
        {
          ...problemNamed(`${manufactured}-walls`),
          source: undefined,
          exact: undefined,
          expressions: undefined,
        },
        claim,
      ),
  };

  return [
    // Only fixed steps can shrink faster than the grid, and so show an order in space above that in time.
    claim.timeOrder < claim.order
      ? {
          ...on('order', smooth[0], (solver, problem) => spaceOrder(solver, problem, claim)),
          decides: `order ${claim.order} in space`,
        }
      : { ...on('order', smooth[0], order), decides: `order ${claim.order}` },
    ...smooth.slice(1).map((entry) => on('order', entry, order)),
    {
      ...on('order', ['time', ...wave], inTime),
      ...(claim.timeOrder > claim.order
        ? { decides: `order ${claim.timeOrder} in time` }
        : { supplementary: true }),
    },
    on('order', ['own-steps', ...wave], (solver, problem) => jointOrder(solver, problem, claim)),
    on('order', ['final-time', ...wave], (solver, problem) => landsOnTime(solver, problem, claim.courant)),
    ...(equation === 'euler' || equation === 'shallow-water' ? [walls] : []),
    on('manufactured', ['space', manufactured], order),
    { ...on('manufactured', ['time', manufactured], inTime), supplementary: true },
    on('manufactured', ['inflow', `${manufactured}-inflow`], (solver, problem) =>
      claimedOrder(solver, problem, { ...claim, timeOrder: timeOrderAtInflow(claim) }),
    ),
    property('conservation', (solver) => conservation(solver, equation)),
    property('symmetry', (solver) => symmetry(solver, equation)),
    ...mild.map((entry) =>
      on('riemann', entry, (solver, problem) => riemannStudy(withAnyEnds(solver, problem), problem)),
    ),
  ];
}

export function lake(id: string): Trial {
  const run = (solver: Solver): Promise<Finding> =>
    lakeAtRest(
      solver,
      { ...problemNamed(id), boundary: solver.lacks?.('boundary') ? 'periodic' : 'wall' },
      LAKE_LEVEL,
    );
  return { kind: 'balance', label: id, crashMeans: 'balance', run };
}

/** It names no `problem`: the diagnosis of lost order has nothing to say of balance. */
function steady(entry: Case): Trial {
  return { kind: 'balance', label: entry[0], run: (solver) => holdsSteady(solver, problemOf(entry)) };
}

function disturbed(entry: Case, disturb: (steady: Problem) => Problem): Trial {
  const run = (solver: Solver): Promise<Finding> => converges(solver, disturb(problemOf(entry)));
  return { kind: 'balance', label: `${entry[0]}-disturbed`, run };
}

/** The first trial of each claim needs the fewest features, and decides it. */
export function claimTrials(name: PropertyName, equation: BasicEquation, claim: FullClaim): Trial[] {
  const order = Math.min(claim.order, claim.timeOrder);
  const uniform = (part: 'whole' | 'time'): Trial => ({
    kind: 'uniform',
    label: part,
    supplementary: part === 'time',
    run: (solver) =>
      uniformOrder(
        solver,
        (epsilon) => problemNamed('relaxation-wave', { epsilon }),
        { order, courant: claim.courant },
        part,
      ),
  });
  // The claim is convergence to the limit, at any order.
  const limit = (label: string, b: number): Trial => ({
    kind: 'asymptotic',
    label,
    run: (solver) =>
      asymptoticLimit(solver, problemNamed('relaxation-limit', { b }), {
        order: 1,
        courant: claim.courant,
        ladder: ladderFor(order),
      }),
  });

  const trials: Record<PropertyName, () => Trial[]> = {
    positive: () => [
      property('positivity', (solver) => positivity(solver, equation), 60),
      ...(CASES[equation].strong ?? []).map(
        (entry): Trial => ({
          ...on('riemann', entry, (solver, problem) => riemannStudy(withAnyEnds(solver, problem), problem)),
          problem: undefined,
          crashMeans: 'positivity',
        }),
      ),
    ],
    'well-balanced': () => [
      lake('lake-smooth'),
      lake('lake-stepped'),
      {
        kind: 'balance',
        label: 'lake-wave',
        supplementary: true,
        run: (solver) => smallWave(solver, problemNamed('lake-wave')),
      },
      property('wet-lakes', (solver) => randomLakes(solver, 'wet')),
    ],
    'wet-dry': () => [lake('lake-emerged'), property('dry-lakes', (solver) => randomLakes(solver, 'dry'))],
    'moving-water': () => [...MOVING_WATER.map(steady), disturbed(MOVING_WATER[0], disturbedFlow)],
    hydrostatic: () => [...ATMOSPHERES.map(steady), disturbed(ATMOSPHERES[1], ringingAtmosphere)],
    'asymptotic-preserving': () => [limit('right', 0.6), limit('left', -0.35)],
    'uniformly-accurate': () => [uniform('whole'), uniform('time')],
    tvd: () => [property('tvd', (solver) => totalVariation(solver, equation, claim.courant), 60)],
  };
  const [first, ...rest] = trials[name]();
  return [{ ...first, decides: name }, ...rest];
}

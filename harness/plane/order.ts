// Orders on smooth problems in the plane.
import { PLANE_LAWS } from '../../references/plane/laws.ts';
import { judgeMasked, MARGIN } from '../analysis/extrema.ts';
import type { Finding, Level } from '../result.ts';
import { demand } from '../simulate.ts';
import type { Solver } from '../solver.ts';
import { onCloserGrids } from '../studies/near-floor.ts';
import { DEFAULT_COURANT, type OrderClaim } from '../studies/order.ts';
import { type Ladder, refineWith, type View } from '../studies/refine.ts';
import { errorsWithin, measurePlane, type PlaneMeasurement, solutionMaps } from './measure.ts';
import type { Shape } from './mesh.ts';
import type { PlaneProblem } from './problem.ts';
import { planeFeatures, planeStepsAt } from './simulate.ts';

/** Counts the cells along x. A grid that doubles costs eight times as much, so this ladder is short. */
const LADDER: Ladder = { first: 16, enough: 64, most: 256 };

/** For a wave with one period in the box. A limited scheme needs finer grids than one of high order. */
export function planeLadder(order: number): Ladder {
  return order <= 2 ? { first: 32, enough: 128, most: 512 } : LADDER;
}

/** Unequal counts, so that a solver which takes one for the other is found out. */
export function oblong(cells: number): Shape {
  return [cells, Math.round(0.75 * cells)];
}

/** As `stepping` on the line. The counts are even, so that a solver which alternates its sweeps ends on a whole pair. */
export function planeStepping(
  solver: Solver,
  problem: PlaneProblem,
  { first }: Ladder,
  courant = DEFAULT_COURANT,
  power = 1,
  shapeOn = oblong,
): (cells: number) => number | undefined {
  const pairs = Math.ceil(planeStepsAt(problem, shapeOn(first), courant) / 2);
  return (cells) => (solver.lacks?.('dt') ? undefined : 2 * Math.ceil(pairs * (cells / first) ** power));
}

/** Judges the conserved variables, and draws the one that the verdict rests on. */
export async function refinePlane(
  { equation }: PlaneProblem,
  ladder: Ladder,
  claimed: number,
  measureOn: (cells: number) => Promise<PlaneMeasurement>,
  secondLook?: View<PlaneMeasurement>['secondLook'],
): Promise<Finding> {
  const variables = PLANE_LAWS[equation].conserved;
  const draw = (runs: readonly PlaneMeasurement[]): Partial<Finding> => {
    const [before, last] = runs.slice(-2);
    const kept = (name: string): number =>
      last.level.errors[name].l1 / (before.level.errors[name].l1 || Infinity);
    const slowest = variables.reduce((a, b) => (kept(b) > 1.1 * kept(a) ? b : a));
    return { maps: solutionMaps(last, slowest) };
  };
  return refineWith({ draw, secondLook }, ladder, variables, claimed, measureOn);
}

/** With fixed steps that shrink like h^(order/timeOrder), if the solver takes them; else the lesser of the two orders. */
export async function planeOrder(
  solver: Solver,
  problem: PlaneProblem,
  claim: OrderClaim,
  shapeOn = oblong,
  secondLook?: View<PlaneMeasurement>['secondLook'],
): Promise<Finding> {
  demand(solver, planeFeatures(problem));
  const { order, timeOrder = order, courant, ladder = LADDER } = claim;
  const power = Math.max(1, order / timeOrder);
  const stepsOn = planeStepping(solver, problem, ladder, courant, power, shapeOn);
  const finding = await refinePlane(
    problem,
    ladder,
    solver.lacks?.('dt') ? Math.min(order, timeOrder) : order,
    (cells) => measurePlane(solver, problem, { shape: shapeOn(cells), steps: stepsOn(cells) }),
    secondLook,
  );
  const steps = stepsOn(ladder.first);
  if (!steps) return finding;
  return onCloserGrids(finding, { cells: ladder.first, steps, power }, (cells, count) =>
    measurePlane(solver, problem, { shape: shapeOn(cells), steps: count + (count % 2) }),
  );
}

/** For a wave that `lifted` has laid in the plane. As on the line, WENO is judged again away from crest and trough. */
export function obliqueOrder(solver: Solver, wave: PlaneProblem, claim: OrderClaim): Promise<Finding> {
  return planeOrder(solver, wave, { ...claim, ladder: planeLadder(claim.order) }, oblong, (runs, finding) =>
    judgeMasked(runs, finding, onFlanks),
  );
}

function onFlanks(run: PlaneMeasurement, [name]: readonly string[]): Level {
  const wave = run.reference[name];
  const sorted = wave.toSorted();
  const [low, high] = [2 * MARGIN, 1 - 2 * MARGIN].map((share) => sorted[Math.floor(share * wave.length)]);
  return errorsWithin(run, (n) => low <= wave[n] && wave[n] <= high).level;
}

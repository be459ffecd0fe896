// The verdict on a claimed order. docs/judging.md gives the rules in words.
import type { Finding, Level } from '../result.ts';
import { short } from '../words.ts';
import { slope, withOrders } from './slopes.ts';

export interface OrderVerdict {
  readonly finding: Finding;
  /** Whether finer grids would leave the verdict as it is. */
  readonly settled: boolean;
}

interface Judgement {
  /** `exact`: at the floor on every grid. `floor`: it got there too soon to show an order. */
  readonly status: 'fail' | 'drifting' | 'pass' | 'floor' | 'exact';
  readonly settled: boolean;
  readonly variable: string;
  readonly slopes: readonly number[];
}

/** Noise of the floor's size bends a slope by a few hundredths when the error is this many times larger. */
export const ABOVE_FLOOR = 2;
/** A slope that changes by less from one refinement to the next has stopped. */
const STEADY = 0.03;

/** Correct limited schemes measure 1.9 for a claim of 2, and the nearest wrong orders are 5/3 and 3/2. */
export function allowance(claimed: number): number {
  return Math.min(0.2, 0.15 * claimed);
}

/** Judges the L1 errors of `variables` on `levels`, coarsest first. The worst variable decides. */
export function judgeOrder(
  levels: readonly Level[],
  variables: readonly string[],
  claimed: number,
): OrderVerdict {
  const base = { claimed, variables, levels: withOrders(levels) };
  if (levels.length < 3 || variables.length === 0) {
    const message = `An order needs errors on three grids or more, and there are ${variables.length && levels.length}.`;
    return { finding: { ...base, verdict: 'inconclusive', message }, settled: false };
  }
  const all = variables.map((variable) => judgeVariable(levels, variable, claimed));
  const judgements = all.filter((minor) => !all.some((major) => covers(major, minor, levels, claimed)));
  const rank = ({ status }: Judgement): number =>
    ['fail', 'drifting', 'pass', 'floor', 'exact'].indexOf(status);
  const last = ({ slopes }: Judgement): number => slopes.at(-1) ?? 0;
  const [worst] = judgements.toSorted((a, b) => rank(a) - rank(b) || last(a) - last(b));
  const settled =
    judgements.some((j) => j.status === 'fail' && j.settled) || judgements.every((j) => j.settled);
  return { finding: { ...base, ...describe(worst, claimed) }, settled };
}

/**
 * A small error is a sum of terms that cancel here and there, and its slope dips where they do. That is no loss of order
 * if it stays under the error of a variable that passes, all the way down to the floor.
 */
function covers(major: Judgement, minor: Judgement, levels: readonly Level[], claimed: number): boolean {
  // Floors are in proportion to the variables' scales.
  const sizes = ({ variable }: Judgement): number[] =>
    levels.map(({ errors }) => errors[variable].l1 / (errors[variable].floor ?? 0));
  const [upper, lower] = [sizes(major), sizes(minor)];
  const dips = minor.status !== 'pass' && minor.slopes.slice(-2).some((order) => order > claimed - 1);
  return (
    major.status === 'pass' &&
    dips &&
    lower[lower.length - 1] <= ABOVE_FLOOR &&
    lower.every((size, j) => size <= Math.max(upper[j], ABOVE_FLOOR))
  );
}

function judgeVariable(levels: readonly Level[], variable: string, claimed: number): Judgement {
  const points = levels.map(({ h, errors }) => ({
    h,
    error: errors[variable].l1,
    floor: errors[variable].floor ?? 0,
  }));
  // Written so that an error which is not a number never counts as small.
  const above = points.map(({ error, floor }) => !(error <= ABOVE_FLOOR * floor));
  const end = above.lastIndexOf(true) + 1;
  if (end === 0) return { status: 'exact', settled: true, variable, slopes: [] };
  const usable = points.slice(above.lastIndexOf(false, end - 1) + 1, end);
  const slopes = usable.slice(1).map((point, j) => slope(usable[j], point));
  const reachedFloor = end < points.length;
  if (slopes.length < 2)
    return { status: reachedFloor ? 'floor' : 'drifting', settled: reachedFloor, variable, slopes };
  const { status, settled } = judgeSlopes(slopes, claimed);
  return { status, settled: settled || reachedFloor, variable, slopes };
}

export function judgeSlopes(
  slopes: readonly number[],
  claimed: number,
): Pick<Judgement, 'status' | 'settled'> {
  if (!slopes.slice(-2).every(Number.isFinite)) return { status: 'fail', settled: true };
  const least = claimed - allowance(claimed);
  const [before, last] = slopes.slice(-2);
  const rise = last - before;

  if (last >= least) {
    // A fall towards the claim from above dies out. A fall below it is a lower-order term taking over, and speeds up.
    const fallBelow = Math.max(0, Math.min(before, claimed) - last);
    const fallAbove = Math.max(0, -rise) - fallBelow;
    if (last - fallAbove / 2 - 2 * fallBelow < least) return { status: 'drifting', settled: false };
    if (before >= least) return { status: 'pass', settled: true };
    // One good slope after a bad one may be two errors that cancel. It counts if it lands on the claim from near by.
    const landed = last <= claimed + allowance(claimed) && before >= claimed - 1 && before >= claimed / 2;
    return { status: landed ? 'pass' : 'drifting', settled: false };
  }

  if (rise <= STEADY) return { status: 'fail', settled: before < least };
  // Too low but rising. Shrinking rises add up to a few times the last; growing ones may go anywhere.
  const speedingUp = slopes.length > 2 && rise > before - slopes[slopes.length - 3];
  const hopeless = !speedingUp && last + 4 * rise < least - 0.3;
  return { status: hopeless ? 'fail' : 'drifting', settled: hopeless && last < least - 1 };
}

function describe({ status, variable, slopes }: Judgement, claimed: number): Finding {
  const observed = slopes.at(-1);
  const claim = short(claimed);
  if (status === 'exact') {
    return { verdict: 'pass', message: 'Exact: the error is at round-off or print precision on every grid.' };
  }
  if (status === 'floor') {
    const message = `The error of ${variable} reaches round-off or print precision before three grids show an order: use coarser grids, or print more digits.`;
    return { verdict: 'inconclusive', cause: 'round-off', message };
  }
  if (observed === undefined) {
    return {
      verdict: 'inconclusive',
      message: `The error of ${variable} rises out of round-off on the finest grid.`,
    };
  }
  if (!Number.isFinite(observed))
    return { verdict: 'fail', message: `The error of ${variable} is not finite.` };
  const trail = slopes.map((value) => value.toFixed(2)).join(', ');
  if (status === 'drifting') {
    const message = `The L1 order of ${variable} still drifts (${trail}), so finer grids must settle the claim of ${claim}.`;
    return { verdict: 'inconclusive', observed, message };
  }
  const measured = `L1 order ${observed.toFixed(2)} in ${variable}`;
  if (status === 'fail') {
    return {
      verdict: 'fail',
      observed,
      message: `${measured}, below the claimed ${claim} (by grid: ${trail}).`,
    };
  }
  const notes =
    observed > claimed + 0.75
      ? [
          `The order is far above the claim of ${claim}: the problem may not excite the leading error, or the claim is modest.`,
        ]
      : undefined;
  return { verdict: 'pass', observed, notes, message: `${measured}, for a claim of ${claim}.` };
}

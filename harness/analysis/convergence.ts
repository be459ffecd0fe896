// The verdict where no order is claimed, or where the solution is too rough to show one. docs/order.md has the rules.
import type { Finding, Level } from '../result.ts';
import { short } from '../words.ts';
import { ABOVE_FLOOR, allowance, judgeSlopes } from './order.ts';
import { fittedSlope, type Point, slope, withOrders } from './slopes.ts';

/** The feature that converges slowest. A `jump` is a shock or a contact, of which it is not known. */
export type Roughness = 'contact' | 'jump' | 'fan' | 'shock' | 'shore' | 'kink';

/** Monotone schemes converge at least this fast, whatever the solution (Kuznetsov 1976). */
const SLOWEST = 0.5;
/** Half of that is no convergence. */
export const STALL = SLOWEST / 2;

/** A first-order scheme mixes 1/2 at the contact with 1 at the shock, and so shows up to 2/3 on a shock tube. */
const BEST_FIRST_ORDER = 0.7;
/** With no jump it shows 1, and a little more on the way there. */
const BEST_FIRST_ORDER_IF_CONTINUOUS = 1.15;

/** What theory allows a scheme of order p: p/(p + 1) at a contact (Banks, Aslam and Rider 2008), and 1 at a shock. */
function attainable(p: number, roughness: Roughness, cells: number): number {
  // Schemes fall back to first order at a shore, to keep the depth positive.
  if (roughness === 'shock' || roughness === 'shore') return Math.min(p, 1);
  // A kink is smeared over the width of a contact, h^(p/(p + 1)), and the error is as high as it is wide.
  if (roughness === 'kink') return Math.min(p, (2 * p) / (p + 1));
  // A fan that starts from a jump leaves an error of h log(1/h).
  return roughness === 'fan' && p > 1 ? 1 - 1 / Math.log(Math.max(cells, 8)) : p / (p + 1);
}

const STATUSES = ['fail', 'drifting', 'pass', 'floor', 'exact'] as const;

interface Trend {
  readonly variable: string;
  readonly status: (typeof STATUSES)[number];
  readonly slopes: readonly number[];
  readonly observed: number;
}

/** Needs three levels or more, coarsest first. The worst variable decides. */
export function judgeConvergence(
  levels: readonly Level[],
  variables: readonly string[],
  roughness?: Roughness,
  claim?: number,
): Finding {
  const target = claim && roughness ? attainable(claim, roughness, levels[levels.length - 1].cells) : SLOWEST;
  const trends = variables.map((variable) => trendOf(levels, variable, target, roughness));
  // The place of a shock in its cell can flatten one slope, but not in every variable if other waves add to the error.
  const moving = trends.filter(({ slopes }) => slopes.length > 1);
  const stalled = roughness !== 'shock' && roughness !== 'jump' && moving.every(({ slopes }) => flat(slopes));
  const [worst] = trends
    .map((trend): Trend => (stalled && moving.includes(trend) ? { ...trend, status: 'fail' } : trend))
    .sort((a, b) => STATUSES.indexOf(a.status) - STATUSES.indexOf(b.status) || a.observed - b.observed);
  const held = claim && `the ${short(target)} that a claim of ${short(claim)} allows here`;
  const notes = claim
    ? [
        `The exact solution has a ${roughness}, where a scheme of order ${short(claim)} can be held only to ${short(target)} in L1. It takes a smooth problem to confirm the order itself.`,
      ]
    : [];
  const finding = describe(worst, held || undefined);
  const continuous = roughness === 'shore' || roughness === 'kink';
  // The first variable, such as density, sees every wave.
  const unproven =
    worst.status === 'pass' &&
    (claim ?? 0) > 1 &&
    roughness &&
    trends[0].status === 'pass' &&
    trends[0].observed < (continuous ? BEST_FIRST_ORDER_IF_CONTINUOUS : BEST_FIRST_ORDER);
  const message = `${finding.message} First-order schemes do as well, so judge the claim on a smooth problem.`;
  return {
    ...(unproven ? { ...finding, verdict: 'inconclusive', message } : finding),
    claimed: claim,
    variables,
    levels: withOrders(levels),
    notes,
  };
}

const flat = (slopes: readonly number[]): boolean => slopes[slopes.length - 1] < STALL;

function trendOf(levels: readonly Level[], variable: string, target: number, roughness?: Roughness): Trend {
  const above = levels.map(
    ({ errors }) => !(errors[variable].l1 <= ABOVE_FLOOR * (errors[variable].floor ?? 0)),
  );
  const end = above.lastIndexOf(true) + 1;
  if (end === 0) return { variable, status: 'exact', slopes: [], observed: 0 };
  const points = levels
    .slice(above.lastIndexOf(false, end - 1) + 1, end)
    .map(({ h, errors }) => ({ h, error: errors[variable].l1 }));
  const slopes = points.slice(1).map((point, j) => slope(points[j], point));
  if (slopes.length < 2)
    return { variable, status: end < levels.length ? 'floor' : 'drifting', slopes, observed: 0 };
  if (!roughness)
    return {
      variable,
      slopes,
      status: judgeSlopes(slopes, target).status,
      observed: slopes[slopes.length - 1],
    };
  return {
    variable,
    slopes,
    status: judgeNoisy(points, slopes, target),
    observed: fittedSlope(points.slice(-3)),
  };
}

/** Slopes scatter with the place of each jump in its cell, so fits decide: over the finest three grids, and over five. */
function judgeNoisy(points: readonly Point[], slopes: readonly number[], target: number): Trend['status'] {
  const least = target - allowance(target);
  const [recent, overall] = [fittedSlope(points.slice(-3)), fittedSlope(points.slice(-5))];
  const [before, last] = slopes.slice(-2);
  if (!Number.isFinite(recent)) return 'fail';
  if (flat(slopes)) return recent < Math.min(least, SLOWEST) ? 'fail' : 'drifting';
  if (recent >= least || (overall >= least && last >= least)) return 'pass';
  const arriving = last + Math.max(0, last - before) >= least;
  return arriving || (overall >= least && recent >= SLOWEST) ? 'drifting' : 'fail';
}

function describe({ variable, status, slopes, observed }: Trend, held?: string): Finding {
  const trail = `(by grid: ${slopes.map((value) => value.toFixed(2)).join(', ')})`;
  const order = `L1 order ${observed.toFixed(2)} in ${variable}`;
  if (status === 'exact') return { verdict: 'pass', message: 'The error is at its floor on every grid.' };
  if (slopes.length < 2) {
    const message = `The error of ${variable} is above round-off and print precision on too few grids to show an order: use coarser grids, or print more digits.`;
    return { verdict: 'inconclusive', cause: 'round-off', message };
  }
  if (status === 'pass')
    return {
      verdict: 'pass',
      observed,
      message: `Converges at ${order}${held ? `, for ${held}` : ''} ${trail}.`,
    };
  if (status === 'drifting') {
    const message = `The L1 order of ${variable} is unsettled ${trail}: add a finer grid.`;
    return { verdict: 'inconclusive', observed, message };
  }
  const message = flat(slopes)
    ? `The L1 error of ${variable} ${slopes[slopes.length - 1] < -STALL ? 'grows' : 'stalls'} ${trail}: the files do not converge to the exact solution.`
    : `${order}, below ${held ?? `the ${SLOWEST} of the slowest convergent schemes`} ${trail}.`;
  return { verdict: 'fail', observed, message };
}

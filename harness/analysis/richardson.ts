// Convergence without an exact solution, after Celik, Ghia, Roache, Freitas, Coleman and Raad, J. Fluids Eng. 130
// (2008) 078001. docs/grid-convergence.md gives the rules in words.
import type { Finding } from '../result.ts';
import { SLOWEST_ORDER } from '../studies/riemann.ts';
import { short } from '../words.ts';
import { ABOVE_FLOOR, allowance, judgeSlopes } from './order.ts';

/** What one refinement did to a quantity or a field. */
export interface Change {
  /** The spacings before and after. */
  readonly coarse: number;
  readonly fine: number;
  readonly size: number;
  /** A change of this size is round-off or print precision. */
  readonly floor: number;
  /** Whether it went against the change before it. */
  readonly reversed: boolean;
}

/** Roache's factor of safety, for an order that three grids have shown. */
export const SAFETY = 1.25;
/** One order shows no trend, so it fails only under this share of the claim. */
const FAR_SHORT = 0.75;
/** One order this far over the claim may be two errors that cancel. */
const FAR_OVER = 0.75;

export const BLIND_SPOT =
  'Self-convergence cannot see convergence to a wrong solution: a wrong flux, source or boundary converges just as well.';

/**
 * The p for which errors C h^p explain two successive changes: Celik's equation (3), but without the absolute value,
 * which would give diverging values a positive order. Bisection finds it at any ratios; the paper's iteration does not.
 */
export function apparentOrder(first: Change, second: Change): number {
  const [r32, r21] = [first.coarse / first.fine, second.coarse / second.fine];
  const s = second.reversed ? -1 : 1;
  const ratioAt = (p: number): number => (r32 ** p - s) / (1 - s * r21 ** -p);
  const ratio = first.size / second.size;
  if (!(ratio > 0 && ratio < Infinity)) return Math.log(ratio);
  // Unequal ends keep the midpoints off p = 0, where the quotient is 0/0.
  let [low, high] = [-100, 100 * Math.SQRT2];
  while (high - low > 1e-12) {
    const p = (low + high) / 2;
    if (ratioAt(p) < ratio) low = p;
    else high = p;
  }
  return Number(low.toFixed(10));
}

/** Richardson's estimate of the error that is left after a change. */
export function remainingError({ coarse, fine, size }: Change, order: number): number {
  return size / ((coarse / fine) ** order - 1);
}

/** The verdict on the changes of `name`, coarsest first. Without a claim it need only converge. */
export function judgeChanges(changes: readonly Change[], name: string, claimed?: number): Finding {
  const inconclusive = (message: string): Finding => ({ verdict: 'inconclusive', claimed, message });
  if (changes.some(({ size }) => !Number.isFinite(size)))
    return { verdict: 'fail', claimed, message: `The values of ${name} are not all finite.` };
  if (changes.length < 2)
    return inconclusive(`An order needs three grids or more, and there are ${changes.length + 1}.`);

  const usable = aboveFloor(changes);
  if (usable.length === 0) {
    const message = `All grids give the same ${name}, to round-off or print precision, which shows no order. Did the grid really change? If so, print more digits or choose a harder problem.`;
    return { ...inconclusive(message), convergence: 'unchanged' };
  }
  if (usable.length === 1) {
    const message = `Too few changes in ${name} stand above round-off or print precision to show an order: use coarser grids, or print more digits.`;
    return { ...inconclusive(message), cause: 'round-off' };
  }

  const orders = usable.slice(1).map((change, j) => apparentOrder(usable[j], change));
  const [before, last] = usable.slice(-2);
  const observed = orders[orders.length - 1];
  const sizes = `${short(before.size)}, then ${short(last.size)}`;
  if (observed <= 0) {
    const message = `Divergence: the changes in ${name} (${sizes}) ${last.reversed ? 'oscillate and ' : ''}do not die out; their order is ${observed.toFixed(2)}.`;
    return { verdict: 'fail', claimed, observed, convergence: 'divergent', message };
  }
  if (last.reversed) {
    const message = `Oscillation: the changes in ${name} (${sizes}) have opposite signs, so they support neither an order nor a limit. Refine further.`;
    return { ...inconclusive(message), convergence: 'oscillatory' };
  }
  // An order across a change of sign says nothing of the trend.
  const monotone = orders.slice(usable.slice(1).findLastIndex(({ reversed }) => reversed) + 1);
  return {
    ...judgeOrders(monotone, 'Apparent order', name, claimed),
    claimed,
    observed,
    convergence: 'monotone',
  };
}

/** The finest run of changes that are clear of their floors. */
export function aboveFloor(changes: readonly Change[]): Change[] {
  const above = changes.map(({ size, floor }) => size > ABOVE_FLOOR * floor);
  const end = above.lastIndexOf(true) + 1;
  return end === 0 ? [] : changes.slice(above.lastIndexOf(false, end - 1) + 1, end);
}

/** The verdict on orders, coarsest first, of which `what` is the word. */
export function judgeOrders(
  orders: readonly number[],
  what: string,
  name: string,
  claimed?: number,
): Finding {
  const goal = claimed ?? SLOWEST_ORDER;
  const observed = orders[orders.length - 1];
  const trail = orders.length > 1 ? ` (by grid: ${orders.map((p) => p.toFixed(2)).join(', ')})` : '';
  const measured = `${what} ${observed.toFixed(3)} in ${name}${trail}`;
  const target = claimed ? `the claim of ${short(claimed)}` : 'convergence';
  const over = claimed !== undefined && observed > claimed + FAR_OVER;
  const alone = (): string => {
    if (observed < FAR_SHORT * goal) return 'fail';
    return observed >= goal - allowance(goal) && !over ? 'pass' : 'drifting';
  };
  const status = orders.length > 1 ? judgeSlopes(orders, goal).status : alone();
  if (status === 'fail') return { verdict: 'fail', message: `${measured}, too low for ${target}.` };
  if (status !== 'pass')
    return { verdict: 'inconclusive', message: `${measured}: a finer grid must settle ${target}.` };
  const notes = [
    ...(orders.length > 1 ? [] : ['This is a single order; one more grid would show whether it is steady.']),
    ...(over ? ['The order is far above the claim, so the estimate of the error may be too small.'] : []),
  ];
  return { verdict: 'pass', notes, message: `${measured}, ${claimed ? `for ${target}` : 'with no claim'}.` };
}

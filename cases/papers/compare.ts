// Printed values beside computed ones. No tolerance can be made without its reason.
import type { Comparison, Reading } from '../../harness/result.ts';

export interface Tolerance {
  /** As in "within 1%". */
  readonly rule: string;
  readonly reason: string;
  holds(printed: Reading, computed: Reading): boolean;
}

/** Asserted if it has a tolerance, and otherwise only shown. */
export function compare(
  label: string,
  printed: Reading,
  computed: Reading,
  tolerance?: Tolerance,
): Comparison {
  // JSON has no NaN or Infinity.
  const stored = typeof computed === 'number' && !Number.isFinite(computed) ? String(computed) : computed;
  if (!tolerance) return { label, printed, computed: stored, asserted: false };
  const { rule, reason, holds } = tolerance;
  return { label, printed, computed: stored, asserted: true, holds: holds(printed, computed), rule, reason };
}

/** Against the value of another implementation, which the paper does not print. */
export const compareIndependent: typeof compare = (...given) => ({
  ...compare(...given),
  origin: 'independent',
});

/** Against an exact solution or an analysis, whose value the paper does not print. */
export const compareTheory: typeof compare = (...given) => ({ ...compare(...given), origin: 'theory' });

const isNumber = (value: Reading): value is number => Number.isFinite(value);

/** A rule for two finite numbers. Anything else breaks it. */
export function numeric(
  rule: string,
  reason: string,
  holds: (printed: number, computed: number) => boolean,
): Tolerance {
  return { rule, reason, holds: (a, b) => isNumber(a) && isNumber(b) && holds(a, b) };
}

export function withinPercent(percent: number, reason: string): Tolerance {
  return numeric(`within ${percent}%`, reason, (a, b) => Math.abs(b - a) <= (percent / 100) * Math.abs(a));
}

export function withinFactor(factor: number, reason: string): Tolerance {
  return numeric(`within a factor ${factor}`, reason, (a, b) => b / a <= factor && b / a >= 1 / factor);
}

/** For orders, and other values whose scale is 1. */
export function withinDistance(distance: number, reason: string): Tolerance {
  return numeric(`within ±${distance}`, reason, (a, b) => Math.abs(b - a) <= distance);
}

/** For a refutation: two numbers that miss the tolerance. A run that blew up refutes no number. */
export function not({ rule, reason, holds }: Tolerance): Tolerance {
  return numeric(`not ${rule}`, reason, (a, b) => !holds(a, b));
}

/** For counts, and for words such as "unstable". */
export function equal(reason: string): Tolerance {
  return { rule: 'equal', reason, holds: (a, b) => a === b };
}

// How finely each column was printed. Too coarse an answer excuses errors, and too fine a one blames the solver for rounding.
import type { Column } from '../table.ts';
import { EXPONENT, type Numbers, PADDED } from './numbers.ts';

/** Where a variable's values lie among the numbers of a file. */
export interface Series {
  readonly start: number;
  readonly step: number;
  readonly count: number;
}

/** Those of C's %g, taken where nothing shows the format. */
export const USUAL_DIGITS = 6;
/** So many different values that end at one digit do not do so by chance. */
const WITNESSES = 5;

interface Evidence {
  readonly values: Float64Array;
  readonly size: number;
  readonly digits: number;
  /** The power of ten of the finest digit printed. */
  readonly place: number;
  /** Whether all end at that digit, as with %f. */
  readonly fixed: boolean;
  /** Whether the column shows its own format. */
  readonly shown: boolean;
}

export function columnsOf(numbers: Numbers, all: readonly Series[]): Column[] {
  const columns = all.map((series) => evidenceOf(numbers, series));
  const witnesses = columns.filter(({ shown, size }) => shown && size > 0);
  const longest = (list: Evidence[]): number => Math.max(0, ...list.map(({ digits }) => digits));
  const free = witnesses.filter(({ fixed }) => !fixed);
  const ofFile = free.length > 0 ? longest(free) : Math.max(USUAL_DIGITS, longest(columns));
  return columns.map(({ values, size, digits, place, fixed, shown }) => {
    if (size === 0) {
      const rounded = fixed && witnesses.some((other) => other.fixed && other.place === place);
      return { values, resolution: rounded ? 10 ** place : 0 };
    }
    const lastOf = (count: number): number => 10 ** (Math.floor(Math.log10(size)) + 1 - count);
    if (shown) return { values, resolution: Math.max(10 ** place, lastOf(digits)) };
    return { values, resolution: lastOf(digits >= USUAL_DIGITS ? digits : Math.max(digits, ofFile)) };
  });
}

function evidenceOf(numbers: Numbers, { start, step, count }: Series): Evidence {
  const values = new Float64Array(count);
  let [size, digits, place, coarsest, marks] = [0, 0, Infinity, -Infinity, 0];
  for (let i = 0, k = start; i < count; i++, k += step) {
    values[i] = numbers.values[k];
    if (!Number.isFinite(values[i])) continue;
    size = Math.max(size, Math.abs(values[i]));
    digits = Math.max(digits, numbers.digits[k]);
    place = Math.min(place, numbers.places[k]);
    coarsest = Math.max(coarsest, numbers.places[k]);
    marks |= numbers.marks[k];
  }
  const full = new Set<number>();
  for (let i = 0, k = start; i < count && full.size < WITNESSES; i++, k += step) {
    if (numbers.digits[k] === digits) full.add(Math.abs(values[i]));
  }
  const shown = (marks & PADDED) > 0 || (full.size >= WITNESSES && place < 0 && !isExactRamp(values, size));
  return {
    values,
    size,
    digits,
    place,
    fixed: place === coarsest && place < 0 && !(marks & EXPONENT),
    shown,
  };
}

/** Such as 0.05, 0.15, 0.25, which is short in any format. In two dimensions each value repeats. */
function isExactRamp(values: Float64Array, size: number): boolean {
  const steps = values.filter((value, i) => value !== values[i - 1]);
  return steps.every(
    (value, i) => i < 2 || Math.abs(value - 2 * steps[i - 1] + steps[i - 2]) <= 1e-14 * size,
  );
}

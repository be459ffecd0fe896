// A file with no last line end may have been cut in the middle of a number, and what is left still reads as one.
import { EXPONENT, type Numbers, PADDED } from './numbers.ts';
import type { Series } from './resolution.ts';
import type { Scan } from './scan.ts';
import { refusal, type Source } from './source.ts';

/** Refuses a last number that is shorter than its format, and returns a note where the format cannot tell. */
export function checkEnding(source: Source, { numbers, lines, remarks }: Scan, series: Series): string[] {
  const tail = source.text.slice(-400);
  const line = lines[lines.length - 1];
  if (!/\d[.,]?$/.test(tail) || (remarks.at(-1)?.line ?? 0) > line) return [];
  const whole = isWhole(numbers, series, tail);
  if (whole === false) {
    const cause = 'the file is cut short in its last number. Let the solver finish, or copy the file again.';
    throw refusal(source, line, cause);
  }
  return whole
    ? []
    : [`Line ${line} has no line end, and its format cannot show whether its last number is whole.`];
}

function isWhole(numbers: Numbers, { start, step, count }: Series, tail: string): boolean | undefined {
  const { values, digits, places, marks } = numbers;
  const last = start + (count - 1) * step;
  const above = Array.from({ length: count - 1 }, (_, i) => start + i * step).filter((k) =>
    Number.isFinite(values[k]),
  );
  const nonzero = above.filter((k) => values[k] !== 0);
  if (above.length === 0 || !Number.isFinite(values[last])) return undefined;

  // Only what %g and the shortest form never print is evidence of a fixed format.
  const padded = above.some((k) => marks[k] & PADDED);
  if (above.every((k) => marks[k] & EXPONENT)) {
    const telling = (mark: number, k: number): boolean =>
      (mark & EXPONENT) > 0 &&
      digits[k] === digits[above[0]] &&
      ((mark & PADDED) > 0 || (Math.abs(values[k]) >= 1e-3 && Math.abs(values[k]) < 10));
    if (!padded && !marks.subarray(0, last).some(telling)) return undefined;
    return (marks[last] & EXPONENT) > 0 && hasWholeExponent(tail);
  }
  const place = places[above[0]];
  if (above.every((k) => places[k] === place && !(marks[k] & EXPONENT))) {
    const shown = marks.subarray(0, last).some((mark, k) => mark & PADDED && places[k] === place);
    return shown ? places[last] <= place : undefined;
  }
  // Fortran's G keeps the count of digits, with or without an exponent.
  if (!padded || nonzero.length < 2 || nonzero.some((k) => digits[k] !== digits[nonzero[0]]))
    return undefined;
  const printed = values[last] === 0 ? 1 - places[last] : digits[last];
  if (printed < digits[nonzero[0]]) return false;
  return marks[last] & EXPONENT ? hasWholeExponent(tail) : undefined;
}

/** Leading zeros show the width of the exponents before it. */
function hasWholeExponent(tail: string): boolean {
  const exponents = [...tail.matchAll(/\d[edq][+-]?(\d+)/gi)].map((match) => match[1]);
  const last = /[edq][+-]?\d+$/i.test(tail) ? exponents.pop() : undefined;
  const padded = exponents.findLast((exponent) => exponent.startsWith('0'));
  const width =
    padded?.length ?? (exponents.length > 0 && exponents.every(({ length }) => length > 1) ? 2 : 1);
  return last === undefined || last.length >= width;
}

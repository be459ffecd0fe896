// How finely numbers are known: by their type, unless they show that they were rounded before they were stored.
import type { NumberType } from './bytes.ts';

/** Distinct values that must bear the marks of rounding, before it is believed. */
const WITNESSES = 8;
/** Fewer digits are more likely exact. With more, a double could match by chance. */
const DIGITS = { fewest: 5, f4: 6, f8: 13 };

export function largest(values: Float64Array): number {
  let size = 0;
  for (const value of values) if (Math.abs(value) > size && Number.isFinite(value)) size = Math.abs(value);
  return size;
}

export const ulp = (size: number, type: 'f4' | 'f8'): number =>
  2 ** (Math.floor(Math.log2(size)) - (type === 'f4' ? 23 : 52));

export const lastDigit = (size: number, digits: number): number =>
  10 ** (Math.floor(Math.log10(size)) + 1 - digits);

export function storedResolution(values: Float64Array, type: NumberType): number {
  if (type !== 'f4' && type !== 'f8') return 0;
  const size = largest(values);
  const digits = decimalDigits(values, type);
  if (digits !== undefined) return lastDigit(size, digits);
  return ulp(size, type === 'f8' && wasSingle(values) ? 'f4' : type);
}

/** The significant digits to which all the values were rounded, if they were. */
function decimalDigits(values: Float64Array, type: 'f4' | 'f8'): number | undefined {
  const slack = type === 'f4' ? 2 ** -24 : 2 ** -50;
  const fits = (value: number, digits: number): boolean => {
    if (!(Math.abs(value) > (type === 'f4' ? 1e-37 : 1e-290) && Number.isFinite(value))) return true;
    const scaled = Math.abs(value) / lastDigit(Math.abs(value), digits);
    return Math.abs(scaled - Math.round(scaled)) <= slack * scaled;
  };
  let digits = DIGITS.fewest;
  for (const value of values) while (!fits(value, digits)) if (++digits > DIGITS[type]) return undefined;
  return witnessed(values, 16 * slack, (value) => !fits(value, digits - 1)) ? digits : undefined;
}

function wasSingle(values: Float64Array): boolean {
  const needsLastBit = (value: number): boolean => Math.abs((value / ulp(Math.abs(value), 'f4')) % 2) === 1;
  return (
    values.every((value) => Object.is(Math.fround(value), value)) && witnessed(values, 2 ** -46, needsLastBit)
  );
}

/**
 * Whether enough values use the last digit. Plateaus, grids and low polynomials on them are short because they
 * are exact, so only those count at which the fourth difference is above the noise of storage.
 */
function witnessed(q: Float64Array, noise: number, usesLastDigit: (value: number) => boolean): boolean {
  const witnesses = new Set<number>();
  for (let i = 2; i < q.length - 2 && witnesses.size < WITNESSES; i++) {
    const difference = q[i - 2] - 4 * q[i - 1] + 6 * q[i] - 4 * q[i + 1] + q[i + 2];
    const size = Math.max(Math.abs(q[i - 2]), Math.abs(q[i]), Math.abs(q[i + 2]));
    if (Math.abs(difference) > noise * size && usesLastDigit(q[i])) witnesses.add(q[i]);
  }
  return witnesses.size === WITNESSES;
}

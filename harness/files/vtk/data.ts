// A VTK data array, and the reading of one from text.
import { damaged, type NumberType, refuse, strided } from '../binary/bytes.ts';
import { largest, lastDigit, storedResolution, ulp } from '../binary/resolution.ts';
import type { Column } from '../table.ts';

export interface Numbers {
  readonly type: NumberType;
  readonly values: Float64Array;
  /** Text: the most significant digits that a number shows. */
  readonly digits?: number;
}

export interface DataArray extends Numbers {
  readonly name: string;
  readonly components: number;
}

export const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(?:[ed][+-]?\d+)?$/i;
/** What %g and C++ streams print, less the trailing zeros. */
const DEFAULT_DIGITS = 6;

/** `count` numbers, from the words that `next` gives. */
export function parseNumbers(next: () => string, count: number, type: NumberType, what: string): Numbers {
  const values = new Float64Array(count);
  let [digits, padded] = [0, false];
  for (let i = 0; i < count; i++) {
    const word = next();
    const mantissa = NUMBER.exec(word)?.[1];
    if (mantissa === undefined) {
      if (word === '') damaged(`${what} ends after ${i} of its ${count} numbers`);
      if (!/^[+-]?(nan|inf|infinity)$/i.test(word))
        refuse(
          `"${word.slice(0, 30)}", number ${i + 1} of ${count} in ${what}, is not a number. Mend the file, or write it again`,
        );
      values[i] = /nan/i.test(word) ? Number.NaN : word[0] === '-' ? -Infinity : Infinity;
      continue;
    }
    values[i] = Number(word);
    if (Number.isNaN(values[i])) values[i] = Number(word.replace(/d/i, 'e'));
    if (mantissa.length > digits)
      digits = Math.max(digits, mantissa.replace('.', '').replace(/^0+/, '').length);
    // A lone zero after the point is how the shortest forms write a whole number.
    padded ||= mantissa.endsWith('0') && /\.\d+0$/.test(mantissa);
  }
  return { type, values, digits: padded ? digits : Math.max(digits, DEFAULT_DIGITS) };
}

export function resolutionOf({ type, values, digits }: Numbers): number {
  if (digits === undefined || type[0] !== 'f') return storedResolution(values, type);
  const size = largest(values);
  // Writers often declare float and print doubles, so the values must bear the type out.
  const single =
    type === 'f4' && values.every((q) => !(Math.abs(Math.fround(q) - q) > 10 ** (1 - digits) * size));
  return Math.max(lastDigit(size, digits), single ? ulp(size, 'f4') : storedResolution(values, 'f8'));
}

export function componentOf(array: Numbers, j: number, components: number): Column {
  const values = strided(array.values, j, components, array.values.length / components);
  return { values, resolution: resolutionOf({ ...array, values }) };
}

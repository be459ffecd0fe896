// Numbers as programs print them, kept in typed arrays with what each shows of its format.
import { LIMITS } from './source.ts';

/** Bits of `Numbers.marks`. PADDED is a zero at the end of two decimals or more, which %g would have dropped. */
export const [POINT, EXPONENT, PADDED, EMPTY] = [1, 2, 4, 8];

export class Numbers {
  length = 0;
  values = new Float64Array(256);
  /** How many significant digits were printed. */
  digits = new Uint8Array(256);
  /** The power of ten of the last digit. */
  places = new Int16Array(256);
  marks = new Uint8Array(256);

  push(value: number, digits: number, place: number, marks: number): void {
    if (this.length === this.values.length) {
      const size = 2 * this.length;
      this.values = copied(this.values, new Float64Array(size));
      this.digits = copied(this.digits, new Uint8Array(size));
      this.places = copied(this.places, new Int16Array(size));
      this.marks = copied(this.marks, new Uint8Array(size));
    }
    const k = this.length++;
    this.values[k] = value;
    this.digits[k] = Math.min(digits, 255);
    this.places[k] = Math.max(-999, Math.min(place, 999));
    this.marks[k] = marks;
  }
}

function copied<T extends { set(from: ArrayLike<number>): void }>(from: ArrayLike<number>, to: T): T {
  to.set(from);
  return to;
}

const [PLUS, MINUS, DOT, ZERO, STAR] = [...'+-.0*'].map((character) => character.charCodeAt(0));
const isDigit = (code: number): boolean => code >= ZERO && code <= ZERO + 9;
export const isSign = (code: number): boolean => code === PLUS || code === MINUS;
/** E, or Fortran's D and Q, in either case. */
const isExponent = (code: number): boolean =>
  (code | 32) === 101 || (code | 32) === 100 || (code | 32) === 113;
/** With the spellings of Microsoft's C library. */
const NOT_FINITE = /[+-]?(?:(inf(?:inity)?|1\.#inf0*|∞)|[qs]?nan(?:\(\w*\))?|1\.#(?:ind|[qs]nan)0*)/iy;
/** In 0.186-251 a third digit has taken the place of the letter. */
const BARE_EXPONENT = /[+-]\d{3}(?![\d.])/y;

function digitsEnd(text: string, start: number): number {
  let i = start;
  while (isDigit(text.charCodeAt(i))) i++;
  return i;
}

/** Adds the number at `start` to `into`, and returns where it ends; or -1 if there is none. */
export function readNumber(text: string, start: number, decimal: number, into: Numbers): number {
  const first = isSign(text.charCodeAt(start)) ? start + 1 : start;
  const point = digitsEnd(text, first);
  if (text.charCodeAt(point) === STAR && point > first && first === start) {
    return readRepeated(text, point + 1, Number(text.slice(start, point)), decimal, into);
  }
  const hasPoint = text.charCodeAt(point) === decimal;
  const last = hasPoint ? digitsEnd(text, point + 1) : point;
  const decimals = hasPoint ? last - point - 1 : 0;
  if (point - first + decimals === 0 || (hasPoint && decimals === 0 && text[last] === '#')) {
    return readNotFinite(text, start, into);
  }

  let [power, end] = [last, last];
  const next = text.charCodeAt(last);
  if (isExponent(next)) {
    power = last + 1;
    const from = isSign(text.charCodeAt(power)) ? power + 1 : power;
    end = digitsEnd(text, from);
    if (end === from) return -1;
    // In 1.5E+002.5E+00 the last digit belongs to the next field.
    if (end - from > 2 && text.charCodeAt(end) === decimal && decimal === DOT) end--;
  } else if (isSign(next) && hasPoint && point - first <= 1) {
    BARE_EXPONENT.lastIndex = last;
    if (BARE_EXPONENT.test(text) && (decimal === DOT || text.charCodeAt(last + 4) !== decimal))
      end = last + 4;
  }
  const exponent = end > last ? Number(text.slice(power, end)) : 0;
  const usual = (decimal === DOT || !hasPoint) && (end === last || (next | 32) === 101);
  const value = usual
    ? Number(text.slice(start, end))
    : Number(`${text.slice(start, point)}.${text.slice(point + 1, last)}e${exponent}`);

  let lead = first;
  while (lead < last && (lead === point || text.charCodeAt(lead) === ZERO)) lead++;
  const padded = decimals >= 2 && text.charCodeAt(last - 1) === ZERO;
  const marks = (hasPoint ? POINT : 0) | (end > last ? EXPONENT : 0) | (padded ? PADDED : 0);
  into.push(value, last - lead - (hasPoint && lead < point ? 1 : 0), exponent - decimals, marks);
  return end;
}

function readNotFinite(text: string, start: number, into: Numbers): number {
  NOT_FINITE.lastIndex = start;
  const match = NOT_FINITE.exec(text);
  if (!match) return -1;
  into.push(match[1] ? (text[start] === '-' ? -Infinity : Infinity) : NaN, 0, 0, 0);
  return NOT_FINITE.lastIndex;
}

/** Fortran's 3*0.0. */
function readRepeated(text: string, start: number, count: number, decimal: number, into: Numbers): number {
  const k = into.length;
  if (count < 1 || k + count > LIMITS.numbers || text.charCodeAt(digitsEnd(text, start)) === STAR) return -1;
  const end = readNumber(text, start, decimal, into);
  if (end < 0) return -1;
  for (let i = 1; i < count; i++) into.push(into.values[k], into.digits[k], into.places[k], into.marks[k]);
  return end;
}

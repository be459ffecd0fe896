// Linear stability: a step multiplies the solution of y' = λy by R(z) = P(z)/Q(z), where z = λ dt.
import { type Ball, dot, exactly, minus, negated, plus, sum, times, vanishes } from './ball.ts';
import { type Part, squareOf } from './part.ts';

/** Coefficients, from the constant one up. */
type Polynomial = readonly Ball[];

export interface Stability {
  readonly numerator: readonly number[];
  readonly denominator: readonly number[];
  /** |R| ≤ 1 on [-real, 0]. */
  readonly real: number;
  /** |R| ≤ 1 on [-i imaginary, i imaginary]. */
  readonly imaginary: number;
  /** |R(∞)|. */
  readonly atInfinity: number;
  readonly aStable: boolean;
  readonly lStable: boolean;
}

export function stabilityOf(part: Part): Stability {
  const { A, b } = squareOf(part);
  const diagonal = A.map((row, i) => row[i]);
  // R(z) = 1 + Σ_k z^k b·A^(k-1) 1, and P = QR has degree s at most.
  const series = [exactly(1)];
  let v = b.map(() => exactly(1));
  for (let k = 0; k < b.length; k++) {
    series.push(dot(b, v));
    v = A.map((row) => dot(row, v));
  }
  const Q = cleaned(diagonal.reduce((q, a) => product(q, [exactly(1), negated(a)]), [exactly(1)]));
  const P = cleaned(product(Q, series).slice(0, b.length + 1));

  const real = Math.min(...[minus, plus].map((sign) => extent(mirrored(joined(sign, Q, P)))));
  // |Q(iy)|² - |P(iy)|², a polynomial in y² (Hairer and Wanner II, section IV.3).
  const E = joined(minus, product(Q, mirrored(Q)), product(P, mirrored(P))).filter((_, k) => k % 2 === 0);
  const imaginary = Math.sqrt(extent(mirrored(E)));
  const [numerator, denominator] = [P, Q].map(values);
  const excess = P.length - Q.length;
  const ratio = Math.abs(numerator[P.length - 1] / denominator[Q.length - 1]);
  const atInfinity = excess === 0 ? ratio : Number.POSITIVE_INFINITY ** excess;
  const aStable = imaginary === Number.POSITIVE_INFINITY && diagonal.every(({ value }) => value >= 0);
  return { numerator, denominator, real, imaginary, atInfinity, aStable, lStable: aStable && excess < 0 };
}

const values = (p: Polynomial): number[] => p.map(({ value }) => value);

/** p(-x). */
const mirrored = (p: Polynomial): Ball[] => p.map((entry, k) => (k % 2 ? negated(entry) : entry));

function joined(sign: typeof plus, p: Polynomial, q: Polynomial): Ball[] {
  const length = Math.max(p.length, q.length);
  return Array.from({ length }, (_, k) => sign(p[k] ?? exactly(0), q[k] ?? exactly(0)));
}

function product(p: Polynomial, q: Polynomial): Ball[] {
  const length = p.length + q.length - 1;
  return Array.from({ length }, (_, k) => sum(p.map((pj, j) => times(pj, q[k - j] ?? exactly(0)))));
}

/** Without the terms that the digits cannot tell from zero, whose chance signs would decide near 0 and at infinity. */
function cleaned(p: Polynomial): Ball[] {
  const length = p.findLastIndex((entry) => !vanishes(entry)) + 1;
  return p.slice(0, length).map((entry) => (vanishes(entry) ? exactly(0) : entry));
}

/** The largest x with p ≥ 0 on [0, x]. A root that p only touches does not end it. */
function extent(polynomial: Polynomial): number {
  const terms = cleaned(polynomial);
  if (terms.length === 0) return Number.POSITIVE_INFINITY;
  const p = terms.slice(terms.findIndex(({ value }) => value !== 0));
  const ends = [0, ...positiveRoots(values(p))];
  const last = ends.find((from, k) => {
    if (k === ends.length - 1) return p[p.length - 1].value < 0;
    const x = exactly((from + ends[k + 1]) / 2);
    const { value, radius } = p.reduceRight((total, entry) => plus(times(total, x), entry));
    return value < -radius;
  });
  return last ?? Number.POSITIVE_INFINITY;
}

/** Where p changes sign: at most once between two roots of its derivative, and within Cauchy's bound. */
function positiveRoots(p: readonly number[]): number[] {
  if (p.length < 2) return [];
  const negative = (x: number): boolean => p.reduceRight((total, entry) => total * x + entry) < 0;
  const bound = 1 + Math.max(...p.map((entry) => Math.abs(entry / p[p.length - 1])));
  const ends = [0, ...positiveRoots(p.slice(1).map((entry, k) => (k + 1) * entry)), bound];
  return ends.slice(1).flatMap((end, k) => {
    let [low, high] = [ends[k], end];
    if (negative(low) === negative(high)) return [];
    for (let x = (low + high) / 2; low < x && x < high; x = (low + high) / 2) {
      if (negative(x) === negative(low)) low = x;
      else high = x;
    }
    return [low];
  });
}

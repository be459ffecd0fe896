import { type Ball, exactly, sum } from './ball.ts';

/** A coefficient with its precision. A plain number other than 0 is taken to be good to 14 decimals. */
export type Coefficient = number | Ball;

/** A lower triangular Butcher tableau. A row of `a` may stop short, before its trailing zeros. */
export interface Part {
  readonly a: readonly (readonly Coefficient[])[];
  readonly b: readonly Coefficient[];
}

/** One part for a Runge-Kutta method, both for an IMEX pair. */
export interface Method {
  readonly explicit?: Part;
  readonly implicit?: Part;
}

/** A part in full: A is square, and c holds its row sums. */
export interface Square {
  readonly A: readonly (readonly Ball[])[];
  readonly b: readonly Ball[];
  readonly c: readonly Ball[];
}

/** The fewest digits to which tableaux are commonly published. */
const PUBLISHED = 1e-14;

export function ballOf(entry: Coefficient = 0): Ball {
  if (typeof entry !== 'number') return entry;
  return entry === 0 ? exactly(0) : { value: entry, radius: PUBLISHED * Math.max(1, Math.abs(entry)) };
}

export function squareOf({ a, b }: Part): Square {
  const A = b.map((_, i) => b.map((_, j) => ballOf(a[i][j])));
  return { A, b: b.map((entry) => ballOf(entry)), c: A.map(sum) };
}

/** The explicit part first. */
export function partsOf({ explicit, implicit }: Method): Part[] {
  return [explicit, implicit].filter((part) => part !== undefined);
}

/** The plain numbers of a part, each row of `a` in full. */
export function valuesOf(part: Part): { a: number[][]; b: number[] } {
  const { A, b } = squareOf(part);
  return { a: A.map((row) => row.map(({ value }) => value)), b: b.map(({ value }) => value) };
}

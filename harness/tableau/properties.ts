// What the coefficients tell of a method besides its order and its linear stability.
import { type Ball, dot, exactly, minus, negated, over, plus, sum, times, vanishes } from './ball.ts';
import { type Part, squareOf } from './part.ts';

/** Equations that hold, or not, to the precision of the coefficients. */
export interface Condition {
  readonly holds: boolean;
  /** The largest; NaN where the condition has no meaning. */
  readonly residual: number;
}

export interface Pair {
  readonly explicit: Part;
  readonly implicit: Part;
}

function allZero(residuals: readonly Ball[]): Condition {
  const residual = Math.max(0, ...residuals.map(({ value }) => Math.abs(value)));
  return { holds: residuals.every(vanishes), residual };
}

const differences = (x: readonly Ball[], y: readonly Ball[]): Ball[] => x.map((xi, i) => minus(xi, y[i]));

/** b minus the last row of A. */
function lastStageGap(part: Part): Ball[] {
  const { A, b } = squareOf(part);
  return differences(b, A[b.length - 1]);
}

/** The last stage is the new state. Of the implicit part of a pair, this is ISA. */
export function stifflyAccurate(part: Part): Condition {
  return allZero(lastStageGap(part));
}

/** GSA: both parts are stiffly accurate. */
export function globallyStifflyAccurate({ explicit, implicit }: Pair): Condition {
  return allZero([explicit, implicit].flatMap(lastStageGap));
}

/** Hu and Shu (2023), (2.9). ARS is a special case of CK. A zero further down the diagonal leaves no type. */
export function typeOf(implicit: Part): 'A' | 'CK' | 'ARS' | undefined {
  const { A, b } = squareOf(implicit);
  if (A.some((row, i) => i > 0 && vanishes(row[i]))) return undefined;
  if (!vanishes(A[0][0])) return 'A';
  return [...A, b].every((row) => vanishes(row[0])) ? 'ARS' : 'CK';
}

/** The conditions of Hu and Shu (2023) for uniform accuracy, but for (M1) and (M2), which need a multiplier. */
export interface HuShu {
  /** c = c~. */
  readonly sameAbscissae: Condition;
  /** (A): the null vector of A, scaled to start with 1, ends with 0. Only for the types CK and ARS. */
  readonly nullVector: Condition;
  /** (5.1): A~ c = A c = c²/2 from the third stage on. */
  readonly stageOrder: Condition;
  /** (5.2): b~_2 = 0, and a_i2 = 0 from the third stage on. */
  readonly vanishing: Condition;
  /** Theorem 7.4: Σ (b~_j - a~_sj) = 0. */
  readonly firstSum: Condition;
  /** Theorem 7.4: Σ (b~_j - a~_sj) c~_j = 0. */
  readonly secondSum: Condition;
}

export function huShuConditions(pair: Pair): HuShu {
  const explicit = squareOf(pair.explicit);
  const { A, c } = squareOf(pair.implicit);
  const type = typeOf(pair.implicit);
  const v = [exactly(1)];
  for (let i = 1; i < A.length; i++) v.push(negated(over(dot(v, A[i]), A[i][i])));
  const stageDefects = [explicit.A, A].flatMap((matrix) =>
    matrix.map((row, i) => minus(dot(row, c), over(times(c[i], c[i]), exactly(2)))).slice(2),
  );
  const gap = lastStageGap(pair.explicit);
  return {
    sameAbscissae: allZero(differences(c, explicit.c)),
    nullVector:
      type === 'CK' || type === 'ARS' ? allZero(v.slice(-1)) : { holds: false, residual: Number.NaN },
    stageOrder: allZero(stageDefects),
    vanishing: allZero([...explicit.b.slice(1, 2), ...A.slice(2).map((row) => row[1])]),
    firstSum: allZero([sum(gap)]),
    secondSum: allZero([dot(gap, explicit.c)]),
  };
}

/**
 * The radius of absolute monotonicity (Kraaijevanger 1991): with K = [A 0; b 0], the largest r for which
 * (I + rK)⁻¹ K and (I + rK)⁻¹ 1 have no negative entry.
 */
export function sspCoefficient(part: Part): number {
  const { A, b } = squareOf(part);
  const K = [...A, b].map((row) => [...row, exactly(0)]);
  const columns = [...b.map((_, j) => K.map((row) => row[j])), K.map(() => exactly(1))];
  const monotonic = (r: Ball): boolean =>
    columns.every((column) => {
      const x: Ball[] = [];
      K.forEach((row, i) => {
        x.push(over(minus(column[i], times(r, dot(x, row))), plus(exactly(1), times(r, row[i]))));
      });
      return x.every(({ value, radius }) => value >= -radius);
    });
  let [low, high] = [1e-6, 1e6];
  if (!monotonic(exactly(low))) return 0;
  while (high - low > 1e-12 * high) {
    const middle = Math.min(2 * low, (low + high) / 2);
    if (monotonic(exactly(middle))) low = middle;
    else high = middle;
  }
  return high === 1e6 ? Number.POSITIVE_INFINITY : low;
}

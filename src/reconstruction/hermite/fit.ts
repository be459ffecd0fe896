// Polynomials through values and gradients, in any dimension. Lengths are in cells, from the centre of cell 0, so a
// gradient enters as h u_x.
import { exactInverse } from '../../numerics/exact-inverse.ts';

/** An entry an axis: the offsets of a cell, the powers of a monomial, or the orders of a derivative. */
export type MultiIndex = readonly number[];

/** One number that a polynomial must match: u in `cell`, or its derivative along `axis`. */
export interface Datum {
  readonly cell: MultiIndex;
  readonly axis?: number;
}

/** The polynomial Σ_m Σ_j coefficients[m][j] datum_j x^powers[m]. */
export interface Fit {
  readonly data: readonly Datum[];
  readonly powers: readonly MultiIndex[];
  readonly coefficients: readonly (readonly number[])[];
}

/** On a line: u in the cells `values`, then h u_x in the cells `gradients`. */
export function lineData(values: readonly number[], gradients: readonly number[] = []): Datum[] {
  return [...values.map((i) => ({ cell: [i] })), ...gradients.map((i) => ({ cell: [i], axis: 0 }))];
}

/** The one polynomial of the lowest total degree that has these cell averages, or these values at the centres. */
export function hermiteFit(data: readonly Datum[], values: 'averages' | 'points'): Fit {
  const dimensions = data[0].cell.length;
  let degree = 0;
  while (monomials(dimensions, degree).length < data.length) degree++;
  const powers = monomials(dimensions, degree);
  // Every moment along one axis is a whole multiple of 1/unit.
  const unit = BigInt(falling(degree + 1, degree + 1)) << BigInt(degree + 1);
  const moment = (i: number, power: number, order: number): bigint => {
    if (order > power) return 0n;
    const [p, factor] = [BigInt(power - order), unit * BigInt(falling(power, order))];
    if (values === 'points') return factor * BigInt(i) ** p;
    return (
      (factor * (BigInt(2 * i + 1) ** (p + 1n) - BigInt(2 * i - 1) ** (p + 1n))) / ((p + 1n) << (p + 1n))
    );
  };
  const rows = data.map(({ cell, axis }) =>
    powers.map((power) =>
      cell.reduce((product, i, a) => product * moment(i, power[a], a === axis ? 1 : 0), 1n),
    ),
  );
  const coefficients =
    powers.length === data.length &&
    exactInverse(
      rows,
      data.map(() => unit ** BigInt(dimensions)),
    );
  if (!coefficients)
    throw new RangeError(`these ${data.length} data determine no polynomial of degree ${degree}`);
  return { data, powers, coefficients };
}

/** Of total degree up to `degree`, the lowest first. */
function monomials(dimensions: number, degree: number): MultiIndex[] {
  const ofDegree = (axes: number, total: number): MultiIndex[] =>
    axes === 1
      ? [[total]]
      : Array.from({ length: total + 1 }, (_, rest) =>
          ofDegree(axes - 1, rest).map((tail) => [total - rest, ...tail]),
        ).flat();
  return Array.from({ length: degree + 1 }, (_, total) => ofDegree(dimensions, total)).flat();
}

/** n (n - 1) ... over `count` factors: what `count` derivatives bring down from x^n. */
export function falling(n: number, count: number): number {
  return count === 0 ? 1 : n * falling(n - 1, count - 1);
}

/** The weights on the data that give the polynomial, or a derivative of it, at `point`. */
export function weightsAt(fit: Fit, point: readonly number[], orders: MultiIndex = []): Float64Array {
  const ofMonomial = fit.powers.map((power) =>
    power.reduce((product, p, axis) => {
      const order = orders[axis] ?? 0;
      return order > p ? 0 : product * falling(p, order) * point[axis] ** (p - order);
    }, 1),
  );
  return combine(fit, ofMonomial);
}

/** The weights on the data of Σ_m factors[m] × the coefficient of monomial m. */
export function combine({ data, coefficients }: Fit, factors: readonly number[]): Float64Array {
  return Float64Array.from(data, (_, j) =>
    factors.reduce((sum, factor, m) => sum + factor * coefficients[m][j], 0),
  );
}

/** The same polynomial, with its weights laid out over a larger stencil. */
export function within(data: readonly Datum[], fit: Fit): Fit {
  const key = ({ cell, axis }: Datum): string => `${cell}/${axis}`;
  const columns = data.map((datum) => fit.data.map(key).indexOf(key(datum)));
  if (columns.filter((j) => j >= 0).length < fit.data.length)
    throw new RangeError('the stencil lacks some of the data');
  return { ...fit, data, coefficients: fit.coefficients.map((row) => columns.map((j) => row[j] ?? 0)) };
}

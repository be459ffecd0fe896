// Midpoint-radius arithmetic: the tolerance of a condition follows from that of its coefficients.

/** A number that is known to lie within `radius` of `value`. */
export interface Ball {
  readonly value: number;
  readonly radius: number;
}

export const exactly = (value: number): Ball => ({ value, radius: 0 });

/** The result of one floating-point operation. */
export function rounded(value: number, radius = 0): Ball {
  return { value, radius: radius + Number.EPSILON * Math.abs(value) };
}

export const negated = ({ value, radius }: Ball): Ball => ({ value: -value, radius });
export const plus = (x: Ball, y: Ball): Ball => rounded(x.value + y.value, x.radius + y.radius);
export const minus = (x: Ball, y: Ball): Ball => plus(x, negated(y));

export function times(x: Ball, y: Ball): Ball {
  return rounded(x.value * y.value, Math.abs(x.value) * y.radius + (Math.abs(y.value) + y.radius) * x.radius);
}

export function over(x: Ball, y: Ball): Ball {
  const value = x.value / y.value;
  return rounded(value, (x.radius + Math.abs(value) * y.radius) / Math.max(0, Math.abs(y.value) - y.radius));
}

export const sum = (terms: readonly Ball[]): Ball => terms.reduce(plus, exactly(0));
export const dot = (x: readonly Ball[], y: readonly Ball[]): Ball => sum(x.map((xi, i) => times(xi, y[i])));

/** Zero, as far as the digits tell. */
export const vanishes = ({ value, radius }: Ball): boolean => Math.abs(value) <= radius;

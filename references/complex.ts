/** Real and imaginary part. */
export type Complex = readonly [number, number];

export const add = ([a, b]: Complex, [c, d]: Complex): Complex => [a + c, b + d];
export const subtract = ([a, b]: Complex, [c, d]: Complex): Complex => [a - c, b - d];
export const scale = (factor: number, [a, b]: Complex): Complex => [factor * a, factor * b];
export const multiply = ([a, b]: Complex, [c, d]: Complex): Complex => [a * c - b * d, a * d + b * c];
export const exp = ([a, b]: Complex): Complex => scale(Math.exp(a), [Math.cos(b), Math.sin(b)]);

export function divide(z: Complex, [c, d]: Complex): Complex {
  const modulus = Math.hypot(c, d);
  return scale(1 / modulus, multiply(z, [c / modulus, -d / modulus]));
}

/** The root whose real part is not negative. */
export function sqrt([a, b]: Complex): Complex {
  const larger = Math.sqrt((Math.hypot(a, b) + Math.abs(a)) / 2);
  const smaller = larger === 0 ? 0 : Math.abs(b) / (2 * larger);
  const sign = b < 0 ? -1 : 1;
  return a >= 0 ? [larger, sign * smaller] : [smaller, sign * larger];
}

/** exp(z) - 1, without cancellation near 0. */
export function expm1([a, b]: Complex): Complex {
  return [Math.expm1(a) * Math.cos(b) - 2 * Math.sin(b / 2) ** 2, Math.exp(a) * Math.sin(b)];
}

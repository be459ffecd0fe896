import { add, type Complex, divide, exp, multiply, scale, subtract } from '../../references/complex.ts';
import type { Stability } from './stability.ts';

const ANGLES = 90;
/** The boundary of an unbounded region is cut off here. */
const FARTHEST = 40;

/** Points with |R(z)| = 1: the roots of P - exp(iθ) Q, for θ around the circle. */
export function boundaryOf({ numerator, denominator, real }: Stability): Complex[] {
  const length = Math.max(numerator.length, denominator.length);
  const reach = Math.max(FARTHEST, Number.isFinite(real) ? 1.5 * real : 0);
  return Array.from({ length: ANGLES }, (_, n) => exp([0, (2 * Math.PI * (n + 0.5)) / ANGLES]))
    .flatMap((w) =>
      roots(
        Array.from({ length }, (_, k) => subtract([numerator[k] ?? 0, 0], scale(denominator[k] ?? 0, w))),
      ),
    )
    .filter((z) => Math.hypot(...z) < reach);
}

/** The iteration of Weierstrass, Durand and Kerner. Roots that do not settle are left out. */
function roots(p: readonly Complex[]): Complex[] {
  const degree = p.length - 1;
  const size = Math.hypot(...divide(p[0], p[degree])) ** (1 / degree);
  const z = p.slice(1).map((_, k) => scale(size, exp([0, 0.4 + (2 * Math.PI * k) / degree])));
  const settled = z.map(() => false);
  for (let turn = 0; turn < 100 && settled.includes(false); turn++) {
    z.forEach((zk, k) => {
      const value = p.reduceRight((total, entry) => add(multiply(total, zk), entry));
      const slope = z.reduce(
        (total, zj, j) => (j === k ? total : multiply(total, subtract(zk, zj))),
        p[degree],
      );
      const correction = divide(value, slope);
      z[k] = subtract(zk, correction);
      settled[k] = Math.hypot(...correction) < 1e-6 * size;
    });
  }
  return z.filter((_, k) => settled[k]);
}

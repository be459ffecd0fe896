import { type Complex, scale } from '../complex.ts';
import type { Mode } from './relaxation.ts';

/** I_k(1) = Σ_m 2^-(2m+k) / (m! (m+k)!), the modified Bessel function. */
function besselAtOne(k: number): number {
  let term = 1;
  for (let j = 1; j <= k; j++) term /= 2 * j;
  let sum = 0;
  for (let m = 1; sum + term > sum; m++) {
    sum += term;
    term /= 4 * m * (m + k);
  }
  return sum;
}

const POWERS_OF_MINUS_I: readonly Complex[] = [
  [1, 0],
  [0, -1],
  [-1, 0],
  [0, 1],
];

/** Modes 0 to `highest` of u = exp(sin x) = Σ (-i)^k I_k(1) exp(i k x), with v = `ratio` u. */
export function expSineModes(highest: number, ratio: number): Mode[] {
  return Array.from({ length: highest + 1 }, (_, k) => {
    const u = scale((k === 0 ? 1 : 2) * besselAtOne(k), POWERS_OF_MINUS_I[k % 4]);
    return { k, u, v: scale(ratio, u) };
  });
}

// What a WENO blend needs to know of its candidates, computed from their fits.
import { dot } from '../../numerics/small-matrix.ts';
import { combine, type Fit, falling, type MultiIndex } from './fit.ts';

/**
 * The indicator of Jiang and Shu (1996), β = Σ ∫ (D^α p)² over cell 0 for |α| from `lowest` to `highest`, as rows of
 * weights on the data whose squares sum to it. In that form round-off cannot make it negative.
 */
export function smoothness(fit: Fit, lowest = 1, highest = Infinity): Float64Array[] {
  const counts = (power: MultiIndex): boolean => power.reduce((a, b) => a + b) >= lowest;
  const powers = fit.powers.filter(counts);
  const derivatives = powers.filter((orders) => orders.reduce((a, b) => a + b) <= highest);
  const gram = powers.map((a) =>
    powers.map((b) => derivatives.reduce((sum, orders) => sum + product(a, b, orders), 0)),
  );
  const skipped = Array<number>(fit.powers.length - powers.length).fill(0);
  return cholesky(gram).map((row) => combine(fit, [...skipped, ...row]));
}

/** ∫ D^α x^a D^α x^b over cell 0. */
function product(a: MultiIndex, b: MultiIndex, alpha: MultiIndex): number {
  return alpha.reduce((result, order, axis) => {
    const p = a[axis] + b[axis] - 2 * order;
    if (order > Math.min(a[axis], b[axis]) || p % 2 === 1) return 0;
    return (result * falling(a[axis], order) * falling(b[axis], order)) / ((p + 1) * 2 ** p);
  }, 1);
}

/** The rows of R in G = RᵀR. */
function cholesky(G: readonly (readonly number[])[]): number[][] {
  const R: number[][] = [];
  for (const [i, row] of G.entries()) {
    const rest = row.map((entry, j) => (j < i ? 0 : R.reduce((sum, r) => sum - r[i] * r[j], entry)));
    R.push(rest.map((entry) => entry / Math.sqrt(rest[i])));
  }
  return R;
}

/** The linear weights γ with Σ γ_k candidates[k] = whole. All are weights on the same data. */
export function linearWeights(whole: Float64Array, candidates: readonly Float64Array[]): number[] {
  const inner = (a: Float64Array, b: Float64Array): number => dot(a, 0, b, a.length);
  const R = cholesky(candidates.map((a) => candidates.map((b) => inner(a, b))));
  const gamma = candidates.map((candidate) => inner(candidate, whole));
  for (let i = 0; i < R.length; i++)
    gamma[i] = R.slice(0, i).reduce((sum, r, k) => sum - r[i] * gamma[k], gamma[i]) / R[i][i];
  for (let i = R.length - 1; i >= 0; i--)
    gamma[i] = R[i].reduce((sum, r, k) => (k > i ? sum - r * gamma[k] : sum), gamma[i]) / R[i][i];
  const misses = whole.map((weight, j) => candidates.reduce((rest, c, k) => rest - gamma[k] * c[j], weight));
  if (!misses.every((miss) => Math.abs(miss) < 1e-10))
    throw new RangeError('no blend of the candidates gives the whole');
  return gamma;
}

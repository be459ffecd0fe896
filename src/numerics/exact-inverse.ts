/**
 * The inverse of the matrix whose row i is `rows[i] / divisors[i]`, rounded only at the end; undefined if there is none.
 * Fraction-free Gauss-Jordan elimination (Bareiss 1968) keeps every entry an integer.
 */
export function exactInverse(
  rows: readonly (readonly bigint[])[],
  divisors: readonly bigint[],
): number[][] | undefined {
  const n = rows.length;
  const A = rows.map((row, i) => [...row, ...row.map((_, j) => (i === j ? divisors[i] : 0n))]);
  let before = 1n;
  for (let k = 0; k < n; k++) {
    const found = A.findIndex((row, i) => i >= k && row[k] !== 0n);
    if (found < 0) return undefined;
    [A[k], A[found]] = [A[found], A[k]];
    const pivot = A[k];
    for (let i = 0; i < n; i++) {
      const row = A[i];
      if (i !== k) A[i] = row.map((entry, j) => (pivot[k] * entry - row[k] * pivot[j]) / before);
    }
    before = pivot[k];
  }
  return A.map((row) => row.slice(n).map((entry) => quotient(entry, before)));
}

/** Either may be too large for a double. */
function quotient(a: bigint, b: bigint): number {
  return Number((a << 128n) / b) / 2 ** 128;
}

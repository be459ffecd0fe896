/** Σ_j a[start + j] x[j] over `count` terms. Three a turn, since a turn costs more than its arithmetic. */
export function dot(a: Float64Array, start: number, x: Float64Array, count: number): number {
  let sum = 0;
  let j = 0;
  for (; j < count - 2; j += 3) {
    sum += a[start + j] * x[j] + a[start + j + 1] * x[j + 1] + a[start + j + 2] * x[j + 2];
  }
  for (; j < count; j++) sum += a[start + j] * x[j];
  return sum;
}

/** y = M x, for a row-major square matrix. */
export function multiply(M: Float64Array, x: Float64Array, y: Float64Array, size: number): void {
  if (size !== 3) {
    for (let row = 0; row < size; row++) y[row] = dot(M, row * size, x, size);
    return;
  }
  const a = x[0];
  const b = x[1];
  const c = x[2];
  y[0] = M[0] * a + M[1] * b + M[2] * c;
  y[1] = M[3] * a + M[4] * b + M[5] * c;
  y[2] = M[6] * a + M[7] * b + M[8] * c;
}

/** Rows laid out for `multiplyTriples`: interleaved in threes, with rows of zeros to fill the last three. */
export function byTriples(rows: readonly Float64Array[]): Float64Array {
  const block = 3 * rows[0].length;
  return Float64Array.from(
    { length: Math.ceil(rows.length / 3) * block },
    (_, n) => rows[3 * Math.floor(n / block) + (n % 3)]?.[Math.floor((n % block) / 3)] ?? 0,
  );
}

/** y = M x. Three sums at once share each load of x, and do not wait on each other. */
export function multiplyTriples(M: Float64Array, x: Float64Array, y: Float64Array): void {
  for (let row = 0, at = 0; row < y.length; row += 3) {
    let a = 0;
    let b = 0;
    let c = 0;
    for (let j = 0; j < x.length; j++, at += 3) {
      const entry = x[j];
      a += M[at] * entry;
      b += M[at + 1] * entry;
      c += M[at + 2] * entry;
    }
    y[row] = a;
    y[row + 1] = b;
    y[row + 2] = c;
  }
}

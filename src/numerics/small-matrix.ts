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

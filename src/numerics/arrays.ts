/** sum = y + factor x. Four entries a turn, because V8 does not unroll, and a turn costs more than its arithmetic. */
export function addScaled(y: Float64Array, factor: number, x: Float64Array, sum: Float64Array): Float64Array {
  const n = sum.length | 0;
  let i = 0;
  for (; i < n - 3; i += 4) {
    sum[i] = y[i] + factor * x[i];
    sum[i + 1] = y[i + 1] + factor * x[i + 1];
    sum[i + 2] = y[i + 2] + factor * x[i + 2];
    sum[i + 3] = y[i + 3] + factor * x[i + 3];
  }
  for (; i < n; i++) sum[i] = y[i] + factor * x[i];
  return sum;
}

/** Of a row-major matrix with that many rows. */
export function transpose(matrix: Float64Array, rows: number, result: Float64Array): void {
  const columns = matrix.length / rows;
  for (let i = 0; i < rows; i++)
    for (let j = 0; j < columns; j++) result[j * rows + i] = matrix[i * columns + j];
}

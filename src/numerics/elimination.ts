/** Overwrites b with the solution of A x = b, by Gaussian elimination with partial pivoting. A is row-major, and is lost. */
export function eliminate(A: Float64Array, b: Float64Array): void {
  const n = b.length;
  triangulate(A, b);
  for (let i = n - 1; i >= 0; i--) {
    for (let j = i + 1; j < n; j++) b[i] -= A[i * n + j] * b[j];
    b[i] /= A[i * n + i];
  }
}

/** The same by Gauss-Jordan elimination, which clears the columns above the diagonal too, and so rounds differently. */
export function gaussJordan(A: Float64Array, b: Float64Array): void {
  const n = b.length;
  triangulate(A, b);
  for (let k = 1; k < n; k++) for (let i = 0; i < k; i++) subtractRow(A, b, k, i);
  for (let i = 0; i < n; i++) b[i] /= A[i * n + i];
}

/** Leaves an upper triangular system. What lies below the diagonal is stale. */
function triangulate(A: Float64Array, b: Float64Array): void {
  const n = b.length;
  for (let k = 0; k < n; k++) {
    let p = k;
    for (let i = k + 1; i < n; i++) if (Math.abs(A[i * n + k]) > Math.abs(A[p * n + k])) p = i;
    if (p !== k) {
      for (let j = k; j < n; j++) swap(A, k * n + j, p * n + j);
      swap(b, k, p);
    }
    for (let i = k + 1; i < n; i++) subtractRow(A, b, k, i);
  }
}

/** Removes unknown k from row i, by a multiple of row k. */
function subtractRow(A: Float64Array, b: Float64Array, k: number, i: number): void {
  const n = b.length;
  const factor = A[i * n + k] / A[k * n + k];
  for (let j = k + 1; j < n; j++) A[i * n + j] -= factor * A[k * n + j];
  b[i] -= factor * b[k];
}

function swap(a: Float64Array, i: number, j: number): void {
  const kept = a[i];
  a[i] = a[j];
  a[j] = kept;
}

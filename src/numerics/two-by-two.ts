/** By rows. For setting a scheme up, not for its inner loop. */
export type Matrix2 = readonly [readonly [number, number], readonly [number, number]];

export function entries(entry: (i: number, j: number) => number): Matrix2 {
  return [
    [entry(0, 0), entry(0, 1)],
    [entry(1, 0), entry(1, 1)],
  ];
}

export function product(A: Matrix2, B: Matrix2): Matrix2 {
  return entries((i, j) => A[i][0] * B[0][j] + A[i][1] * B[1][j]);
}

/** P M P⁻¹. */
export function similar(P: Matrix2, M: Matrix2): Matrix2 {
  const determinant = P[0][0] * P[1][1] - P[0][1] * P[1][0];
  const inverse = entries((i, j) => (i === j ? P[1 - i][1 - j] : -P[i][j]) / determinant);
  return product(product(P, M), inverse);
}

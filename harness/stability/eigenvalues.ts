// Eigenvalues of small complex matrices, by the QR algorithm with Wilkinson's shift (Golub and Van Loan, section 7.5).
// A study needs some hundred thousand of them, to round-off, and repeated ones too.
import { add, type Complex, multiply, scale, sqrt, subtract } from '../../references/complex.ts';

const modulus = ([a, b]: Complex): number => Math.sqrt(a * a + b * b);
const conjugate = ([a, b]: Complex): Complex => [a, -b];

const MOST_SWEEPS = 300;

export function eigenvalues(matrix: readonly (readonly Complex[])[]): Complex[] {
  const A = matrix.map((row) => [...row]);
  const negligible = Number.EPSILON * A.reduce((sum, row) => row.reduce((s, z) => s + modulus(z), sum), 0);
  const found: Complex[] = [];
  for (let n = A.length, sweeps = 0; n > 2; ) {
    if (A[n - 1].slice(0, n - 1).every((z) => modulus(z) <= negligible)) {
      found.push(A[n - 1][n - 1]);
      [n, sweeps] = [n - 1, 0];
      continue;
    }
    if (++sweeps > MOST_SWEEPS) throw new RangeError('the QR algorithm did not converge');
    const distance = (z: Complex): number => modulus(subtract(z, A[n - 1][n - 1]));
    const [near] = ofCorner(A, n).sort((a, b) => distance(a) - distance(b));
    // Matrices such as a cyclic permutation stand still under Wilkinson's shift.
    const kick = sweeps % 10 === 0 ? A[n - 1].slice(0, n - 1).reduce((sum, z) => sum + modulus(z), 0) : 0;
    sweep(A, n, add(near, [0.75 * kick, 0.4 * kick]));
  }
  return A.length === 1 ? A[0] : [...found, ...ofCorner(A, 2)];
}

/** Those of the last 2 by 2 block of the leading n by n one. */
function ofCorner(A: readonly Complex[][], n: number): Complex[] {
  const [a, b, c, d] = [A[n - 2][n - 2], A[n - 2][n - 1], A[n - 1][n - 2], A[n - 1][n - 1]];
  const [mean, half] = [scale(0.5, add(a, d)), scale(0.5, subtract(a, d))];
  const root = sqrt(add(multiply(half, half), multiply(b, c)));
  return [add(mean, root), subtract(mean, root)];
}

/** A - shift = QR, then A = RQ + shift, on the leading n by n block, by Givens rotations. */
function sweep(A: Complex[][], n: number, shift: Complex): void {
  const rotated = (c: Complex, s: Complex, x: Complex, y: Complex): [Complex, Complex] => [
    add(multiply(conjugate(c), x), multiply(conjugate(s), y)),
    subtract(multiply(c, y), multiply(s, x)),
  ];
  const rotations: { i: number; j: number; c: Complex; s: Complex }[] = [];
  for (let i = 0; i < n; i++) A[i][i] = subtract(A[i][i], shift);
  for (let i = 0; i < n; i++)
    for (let j = i + 1; j < n; j++) {
      const length = Math.hypot(...A[i][i], ...A[j][i]);
      if (length === 0) continue;
      const [c, s] = [scale(1 / length, A[i][i]), scale(1 / length, A[j][i])];
      for (let k = i; k < n; k++) [A[i][k], A[j][k]] = rotated(c, s, A[i][k], A[j][k]);
      A[j][i] = [0, 0];
      rotations.push({ i, j, c: conjugate(c), s: conjugate(s) });
    }
  for (const { i, j, c, s } of rotations)
    for (let k = 0; k < n; k++) [A[k][i], A[k][j]] = rotated(c, s, A[k][i], A[k][j]);
  for (let i = 0; i < n; i++) A[i][i] = add(A[i][i], shift);
}

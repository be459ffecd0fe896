import { expect, test } from 'vitest';
import { gmres } from './gmres.ts';
import { multiply } from './small-matrix.ts';

const SIZE = 12;
const matrix = (diagonal) =>
  Float64Array.from({ length: SIZE * SIZE }, (_, n) => (n % (SIZE + 1) ? Math.sin(n * n) : diagonal));
const x = Float64Array.from({ length: SIZE }, (_, i) => Math.cos(i));

function rightSide(A) {
  const b = new Float64Array(SIZE);
  multiply(A, x, b, SIZE);
  return b;
}

test.each([3, 30])('GMRES solves an unsymmetric system, restarted every %i steps', (restart) => {
  const A = matrix(6);
  const b = rightSide(A);
  expect(gmres(SIZE, restart)((v, w) => multiply(A, v, w, SIZE), b, 1e-11)).toBe(true);
  for (const [i, value] of b.entries()) expect(value).toBeCloseTo(x[i], 10);
});

test('GMRES says when it stalls', () => {
  const shift = (v, w) => w.set(v.map((_, i) => v[(i + 1) % SIZE]));
  expect(gmres(SIZE, 3)(shift, new Float64Array(SIZE).fill(1, 0, 1), 1e-6)).toBe(false);
});

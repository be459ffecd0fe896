import { expect, test } from 'vitest';
import { BandedMatrix } from './banded.ts';

test.each([
  [1, 0, 0],
  [2, 3, 3],
  [12, 1, 1],
  [12, 3, 1],
  [12, 2, 4],
  [12, 0, 2],
  [12, 2, 0],
])('solves twice with one factoring, at size %i with bands %i and %i', (size, lower, upper) => {
  const matrix = new BandedMatrix(size, lower, upper);
  for (let i = 0; i < size; i++) {
    for (let j = Math.max(0, i - lower); j <= Math.min(size - 1, i + upper); j++) {
      matrix.add(i, j, Math.sin(1 + 7 * i * i + 3 * j));
    }
  }
  const solve = matrix.factor(0.5, -2);
  for (const k of [1, 2]) {
    const x = Float64Array.from({ length: size }, (_, i) => Math.cos(k * i));
    const product = new Float64Array(size);
    matrix.multiply(x, product);
    const b = x.map((value, i) => 0.5 * value - 2 * product[i]);
    solve(b);
    for (let i = 0; i < size; i++) expect(b[i]).toBeCloseTo(x[i], 8);
  }
});

test('pivots past a zero on the diagonal', () => {
  const matrix = new BandedMatrix(2, 1, 1);
  matrix.add(0, 1, 2);
  matrix.add(1, 0, 4);
  const b = Float64Array.of(6, 4);
  matrix.factor()(b);
  expect([...b]).toEqual([1, 3]);
});

test('refuses a singular matrix, and an entry outside the band', () => {
  expect(() => new BandedMatrix(3, 1, 1).factor()).toThrow('singular');
  expect(() => new BandedMatrix(3, 1, 1).add(0, 2, 1)).toThrow('outside the band');
});

import { expect, test } from 'vitest';
import { eliminate, gaussJordan } from './elimination.ts';
import { multiply } from './small-matrix.ts';

const SIZE = 12;

test.each(Object.entries({ eliminate, gaussJordan }))('%s pivots past a diagonal of zeros', (_, solve) => {
  const A = Float64Array.from({ length: SIZE * SIZE }, (_, n) => (n % (SIZE + 1) ? Math.sin(n * n) : 0));
  const x = Float64Array.from({ length: SIZE }, (_, i) => Math.cos(i));
  const b = new Float64Array(SIZE);
  multiply(A, x, b, SIZE);
  solve(A, b);
  for (const [i, value] of b.entries()) expect(value).toBeCloseTo(x[i], 10);
});

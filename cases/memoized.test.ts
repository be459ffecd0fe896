import { expect, test, vi } from 'vitest';
import { memoized, memoizedBy } from './memoized.ts';

test('a value is made once for each key, even if it is undefined', () => {
  const compute = vi.fn((n) => (n > 0 ? 2 * n : undefined));
  expect([0, 1, 0, 1, 2].map(memoized(compute))).toEqual([undefined, 2, undefined, 2, 4]);
  expect(compute).toHaveBeenCalledTimes(3);
});

test('calls are told apart by the key alone', () => {
  const sum = memoizedBy(
    (a) => a,
    (a, b) => a + b,
  );
  expect([sum(1, 2), sum(1, 5), sum(2, 5)]).toEqual([3, 3, 7]);
});

import { expect, test } from 'vitest';
import { elasticRiemann } from './elastic.ts';

test.each([
  [
    [2, 2],
    [1, 1],
    [1.388689, 0.103725, -3.6056, -2.6049, 2.3059, 2.3059],
  ],
  [
    [1, 1],
    [2, 2],
    [1.733178, 2.903028, -2.5956, -2.5956, 3.1641, 3.6056],
  ],
])('the middle state and the speeds from %j to %j', (left, right, expected) => {
  const { states, waves } = elasticRiemann(left, right);
  const found = [...states[1], ...waves.flatMap(({ from, to }) => [from, to])];
  for (const [i, value] of found.entries()) expect(value).toBeCloseTo(expected[i], 3);
});

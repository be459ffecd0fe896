import { expect, test } from 'vitest';
import { unmatchedEdges } from './conformity.ts';

const [a, b, c, d, middle] = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
  [0.5, 0.5],
];

test.each([
  [
    'a conforming mesh',
    [
      [a, b, c],
      [a, c, d],
    ],
    0,
  ],
  [
    'a hanging node',
    [
      [a, b, middle],
      [b, c, middle],
      [a, c, d],
    ],
    3,
  ],
  ['a hole', [[a, b, c]], 1],
  [
    'an overlap',
    [
      [a, b, c],
      [a, b, c],
      [a, c, d],
    ],
    3,
  ],
])('counts the unmatched edges of %s', (_, cells, count) => {
  expect(unmatchedEdges(cells, [0, 1, 0, 1])).toBe(count);
});

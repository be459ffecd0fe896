import { expect, test } from 'vitest';
import { equidistribute, remap } from './equidistribution.ts';

test('an interval with three times the share gets three times the nodes', () => {
  const moved = new Float64Array(5);
  equidistribute(Float64Array.of(0, 3, 4), Float64Array.of(3, 1), moved);
  expect([...moved]).toEqual([0, 1, 2, 3, 4]);
});

test('a remap shares out the cut cells', () => {
  const moved = new Float64Array(3);
  remap(Float64Array.of(0, 1, 4), Float64Array.of(2, 6), Float64Array.of(0, 0.5, 2.5, 4), moved);
  expect([...moved]).toEqual([2, 5, 6]);
});

import { expect, test } from 'vitest';
import { profileOf } from './profile.ts';

test('averages a function that the cell does not resolve', () => {
  expect(profileOf((x) => [Math.sin(20 * x)]).average(0, 1)[0]).toBeCloseTo((1 - Math.cos(20)) / 20, 13);
});

test.each([0.001, 0.37, 0.5, 0.9999])('finds a jump at %d that nobody declared', (x0) => {
  expect(profileOf((x) => [x < x0 ? 1 : 0]).average(0, 1)[0]).toBeCloseTo(x0, 12);
});

test('ends on a function that is all rounding noise', () => {
  expect(profileOf((x) => [Math.sin(x) ** 2 + Math.cos(x) ** 2 - 1]).average(0, 1)[0]).toBeCloseTo(0, 15);
});

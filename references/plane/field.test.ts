import { expect, test } from 'vitest';
import { areaOf, centroidOf, piecewiseField, smoothField } from './field.ts';

const square = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
];
const triangle = [
  [0, 0],
  [1, 0],
  [0, 1],
];

test('averages polynomials exactly, whichever way the corners run', () => {
  const field = smoothField((x, y) => [x ** 5 * y ** 3, 0.1]);
  expect(field.average(square)[0]).toBeCloseTo(1 / 24, 15);
  // The integral of x^a y^b over the unit triangle is a! b! / (a + b + 2)!.
  for (const cell of [triangle, triangle.toReversed()])
    expect(field.average(cell)).toEqual([expect.closeTo(2 / 5040, 15), 0.1]);
});

test('closes in on a curved jump', () => {
  const inside = (x, y) => Math.hypot(x, y) < 0.6;
  const disc = piecewiseField((x, y) => [Number(inside(x, y))], inside);
  expect(Math.abs(disc.average(square)[0] - 0.09 * Math.PI)).toBeLessThan(1e-3);
  expect(Math.abs(disc.average(triangle)[0] - 0.18 * Math.PI)).toBeLessThan(1e-3);
});

test('measures a trapezium', () => {
  const cell = [
    [0, 0],
    [2, 0],
    [1, 1],
    [0, 1],
  ];
  expect(areaOf(cell)).toBe(1.5);
  expect(centroidOf(cell)).toEqual([expect.closeTo(7 / 9, 14), expect.closeTo(4 / 9, 14)]);
});

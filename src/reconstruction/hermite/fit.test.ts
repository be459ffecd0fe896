import { expect, test } from 'vitest';
import { dot } from '../../numerics/small-matrix.ts';
import { hermiteFit, lineData, weightsAt, within } from './fit.ts';
import { linearWeights, smoothness } from './smoothness.ts';

const near = (values) => values.map((value) => expect.closeTo(value, 12));
const sumOfSquares = (rows, data) => rows.reduce((sum, row) => sum + dot(row, 0, data, row.length) ** 2, 0);
const STENCIL = lineData([-1, 0, 1], [-1, 0, 1]);
const fit = (values, gradients, kind) => within(STENCIL, hermiteFit(lineData(values, gradients), kind));
const quadratics = (kind) => [fit([-1, 0], [-1], kind), fit([0, 1], [1], kind), fit([-1, 0, 1], [], kind)];
const cubics = (kind) => [fit([-1, 0], [-1, 0], kind), fit([0, 1], [0, 1], kind), fit([-1, 0, 1], [0], kind)];

// Qiu and Shu (2004) for averages, and Wang and Liu (2026) for points.
test.each([
  ['averages', [9 / 80, 21 / 40, 29 / 80], [1 / 18, 5 / 6, 1 / 9]],
  ['points', [1 / 16, 9 / 16, 3 / 8], [1 / 112, 15 / 16, 3 / 56]],
])('the linear weights of Hermite WENO5 for %s are those printed', (kind, ofValue, ofGradient) => {
  const blend = (whole, parts, order) =>
    linearWeights(
      weightsAt(whole, [0.5], [order]),
      parts.map((part) => weightsAt(part, [0.5], [order])),
    );
  expect(blend(fit([-1, 0, 1], [-1, 1], kind), quadratics(kind), 0)).toEqual(near(ofValue));
  expect(blend(fit([-1, 0, 1], [-1, 0, 1], kind), cubics(kind), 1)).toEqual(near(ofGradient));
});

test('the indicators are those of the definition', () => {
  const data = Float64Array.of(0.3, -1.1, 0.7, 2, 0.4, -0.9);
  const [um, u0, up, Vm, V0] = data;
  expect(sumOfSquares(smoothness(quadratics('averages')[0]), data)).toBeCloseTo(
    (2 * u0 - 2 * um - Vm) ** 2 + (13 / 3) * (u0 - um - Vm) ** 2,
    11,
  );
  expect(sumOfSquares(smoothness(cubics('points')[2], 2), data)).toBeCloseTo(
    (um - 2 * u0 + up) ** 2 + (39 / 4) * (up - um - 2 * V0) ** 2,
    11,
  );
});

test('36 data in the plane give back a polynomial of degree 7', () => {
  const cells = [-1, 0, 1, 2].flatMap((a) => [-1, 0, 1, 2].map((b) => [a, b]));
  const data = cells.flatMap((cell) => [
    { cell },
    ...(cell[0] <= cell[1] ? [{ cell, axis: 0 }] : []),
    ...(cell[0] >= cell[1] ? [{ cell, axis: 1 }] : []),
  ]);
  const mean = (p, i) => ((i + 0.5) ** (p + 1) - (i - 0.5) ** (p + 1)) / (p + 1);
  // Of x⁴ y³.
  const numbers = data.map(
    ({ cell: [a, b], axis }) =>
      (axis === 0 ? 4 * mean(3, a) : mean(4, a)) * (axis === 1 ? 3 * mean(2, b) : mean(3, b)),
  );
  const apply = (weights) => weights.reduce((sum, weight, j) => sum + weight * numbers[j], 0);
  const whole = hermiteFit(data, 'averages');
  expect(apply(weightsAt(whole, [0.5, 0.2], [1, 1]))).toBeCloseTo(12 * 0.5 ** 3 * 0.2 ** 2, 11);
});

test('data that determine nothing are refused', () => {
  expect(() => hermiteFit(lineData([-1, 1], [0]), 'points')).toThrow(/determine no polynomial/);
});

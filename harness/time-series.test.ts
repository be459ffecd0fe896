import { expect, test } from 'vitest';
import { fitTimeSeries, sumSeries } from './time-series.ts';

test('a series is good to round-off, and nearly so a step past either end', () => {
  const f = (cell, t) => [Math.sin(cell + 9 * t), (Math.exp(-t) * cell) / 7];
  const series = fitTimeSeries(20, 0.5, f);
  for (const [t, digits] of [
    [0, 13],
    [0.123, 13],
    [0.5, 13],
    [-0.02, 11],
    [0.52, 11],
  ]) {
    for (const k of [0, 1]) expect(sumSeries(series, 7 * 2 + k, 4 * t - 1)).toBeCloseTo(f(7, t)[k], digits);
  }
});

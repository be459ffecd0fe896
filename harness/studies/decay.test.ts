import { expect, test } from 'vitest';
import { decayFit, decayStudy } from './decay.ts';

const sampled = (law, times = [10, 20, 40, 80]) => times.map((t) => ({ t, error: law(t) }));

test('the fit recovers a power law', () => {
  const { rate, constant } = decayFit(...sampled((t) => 3 * t ** -0.7, [2, 9]));
  expect(rate).toBeCloseTo(0.7, 12);
  expect(constant).toBeCloseTo(3, 12);
});

test.each([
  ['the claimed rate', sampled((t) => 1 / t), 'pass'],
  ['a faster one', sampled((t) => t ** -2), 'pass'],
  ['half of it', sampled((t) => t ** -0.5), 'fail'],
  ['growth', sampled((t) => t), 'fail'],
  ['a NaN', sampled((t) => (t === 20 ? Number.NaN : 1 / t)), 'fail'],
  ['a transient over a slow tail', sampled((t) => 1e3 * Math.exp(-t) + 1e-3 * t ** -0.5), 'inconclusive'],
  ['a short span', sampled((t) => 1 / t, [10, 11, 12]), 'inconclusive'],
  ['no error', sampled(() => 0), 'inconclusive'],
  ['no samples', [], 'inconclusive'],
])('%s', (_, samples, verdict) => {
  expect(decayStudy(samples, 1).verdict).toBe(verdict);
});

import { expect, test } from 'vitest';
import { uniformNumbers } from '../numerics/random.ts';
import { fitScaling } from './scaling.ts';

const law = (side, n) => 1 / (1 + Math.exp(-0.4 - 0.008 * (n - 2658) * side ** (1 / 0.84)));
const tallies = (trials, count) =>
  [0.5, 0.62, 0.78, 1].flatMap((side) =>
    [2100, 2300, 2500, 2700, 2900, 3100, 3300, 3500].map((density) => ({
      side,
      density,
      trials,
      spanning: count(side, density),
    })),
  );

test('tallies on the curve give back its parameters', () => {
  const fit = fitScaling(tallies(100, (side, n) => 100 * law(side, n)));
  expect(fit.threshold.value).toBeCloseTo(2658, 1);
  expect(fit.exponent.value).toBeCloseTo(0.84, 4);
  expect(fit.chance(100)).toBeCloseTo(law(1, 2758), 4);
});

test('the errors are the scatter of repeated ensembles', () => {
  const random = uniformNumbers(1);
  const draw = (side, n) => Array.from({ length: 100 }).filter(() => random() < law(side, n)).length;
  const fits = Array.from({ length: 200 }, () => fitScaling(tallies(100, draw)));
  for (const [name, truth] of [
    ['threshold', 2658],
    ['exponent', 0.84],
  ]) {
    const squares = fits.map((fit) => ((fit[name].value - truth) / fit[name].error) ** 2);
    // The root mean square of 200 normal numbers scatters by 0.05.
    expect(Math.abs(Math.sqrt(squares.reduce((a, b) => a + b) / 200) - 1)).toBeLessThan(0.2);
  }
});

test.each([
  ['none spans', () => 0],
  ['all span', () => 10],
  ['half span', () => 5],
  ['a sharp step', (_, n) => (n > 2600 ? 10 : 0)],
  ['a fall', (side, n) => 10 - 10 * law(side, n)],
  ['one curve for all sides', (_, n) => 10 * law(1, n)],
])('no fit is made up from: %s', (_, count) => {
  expect(fitScaling(tallies(10, count))).toEqual({ undetermined: expect.any(String) });
});

test('one side is too few', () => {
  expect(fitScaling(tallies(10, () => 5).slice(0, 8)).undetermined).toContain('two sides');
});

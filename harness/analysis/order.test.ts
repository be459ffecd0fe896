import { expect, test } from 'vitest';
import { judgeOrder } from './order.ts';

const levelsOf = (errors, floor = 1e-15) =>
  errors.map((l1, j) => ({
    cells: 16 << j,
    h: 1 / (16 << j),
    errors: { u: { l1, l2: l1, linf: l1, floor } },
  }));
const withSlopes = (slopes) =>
  levelsOf(slopes.reduce((errors, slope) => errors.concat(errors.at(-1) / 2 ** slope), [0.1]));
const verdict = (levels, claimed) => judgeOrder(levels, ['u'], claimed).finding.verdict;

test.each([
  ['a clean order', [2, 2, 2], 2, 'pass'],
  ['a limited scheme', [1.8, 1.87, 1.9], 2, 'pass'],
  ['a coarse grid that is not yet asymptotic', [1.37, 2, 2.05], 2, 'pass'],
  ['an approach from above', [5.6, 5.2, 5.05], 5, 'pass'],
  ['one order short', [1, 1, 1], 2, 'fail'],
  ['five thirds', [1.66, 1.67, 1.67], 2, 'fail'],
  ['a stall', [2, 1, 0.1], 2, 'fail'],
  ['growth', [-2, -2, -2], 2, 'fail'],
  ['a rise towards a far lower order', [1.89, 1.98, 1.99], 5, 'fail'],
  ['a slope that still rises', [1.3, 1.55, 1.72], 2, 'inconclusive'],
  ['a lower-order term that takes over', [5, 4.98, 4.85], 5, 'inconclusive'],
  ['a slope that falls through the claim', [3.6, 3.1, 2.05], 2, 'inconclusive'],
  ['a lucky last grid', [1, 1, 2.9], 2, 'inconclusive'],
  ['two grids', [2], 2, 'inconclusive'],
])('%s: slopes %j at claim %d are a %s', (_, slopes, claimed, expected) => {
  expect(verdict(withSlopes(slopes), claimed)).toBe(expected);
});

test('the floor on every grid is exact, and a pass', () => {
  expect(judgeOrder(levelsOf([0, 1e-16, 3e-16]), ['u'], 2).finding).toMatchObject({
    verdict: 'pass',
    message: expect.stringMatching(/Exact/),
  });
});

test('grids at the floor are left out', () => {
  expect(verdict(levelsOf([1e-4, 1e-4 / 32, 1e-4 / 1024, 2e-8, 2e-8], 2e-8), 5)).toBe('pass');
  expect(verdict(levelsOf([1e-6, 5e-8, 2e-8, 2e-8], 2e-8), 5)).toBe('inconclusive');
});

test('errors that are not numbers, or that rise out of the floor, never pass', () => {
  expect(verdict(levelsOf([NaN, NaN, NaN]), 2)).toBe('fail');
  expect(verdict(levelsOf([0, 0, 1e-3]), 2)).toBe('inconclusive');
});

test('an order far too high passes with a warning', () => {
  expect(judgeOrder(withSlopes([4, 4]), ['u'], 2).finding).toMatchObject({
    verdict: 'pass',
    notes: [expect.stringMatching(/far above/)],
  });
});

test('the worst variable decides', () => {
  const first = withSlopes([1, 1]);
  const levels = withSlopes([2, 2]).map((level, j) => ({
    ...level,
    errors: { ...level.errors, v: first[j].errors.u },
  }));
  expect(judgeOrder(levels, ['u', 'v'], 2).finding).toMatchObject({ verdict: 'fail', observed: 1 });
});

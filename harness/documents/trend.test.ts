import { expect, test } from 'vitest';
import { trendOf } from './trend.ts';

const check = (id, { small = 1e-8, evaluations = 100, ...rest } = {}) => ({
  id,
  verdict: 'pass',
  observed: 2,
  seconds: 1,
  levels: [{ cells: 8, h: 1, evaluations, errors: { large: { l1: 1e-3 }, small: { l1: small } } }],
  ...rest,
});
const run = (day, checks) => ({ created: new Date(2026, 0, day).toISOString(), verdict: 'pass', checks });

test('runs go by date, and the checks that moved by how much that tells', () => {
  const ids = ['noise', 'slow', 'gone', 'work', 'error', 'order', 'verdict'];
  const before = run(1, [...ids.map((id) => check(id)), check('round-off', { small: 1e-16 })]);
  const after = run(2, [
    check('noise', { observed: 2.001, small: 1.0001e-8, seconds: 1.5 }),
    check('round-off', { small: 9e-16 }),
    check('slow', { seconds: 3 }),
    check('work', { evaluations: 101 }),
    check('error', { small: 2e-8 }),
    check('order', { observed: 1.5 }),
    check('verdict', { verdict: 'fail' }),
  ]);
  const { runs, checks } = trendOf([after, before]);
  expect(runs.map(({ counts }) => counts.fail)).toEqual([0, 1]);
  expect(checks.map(({ id }) => id)).toEqual(['verdict', 'order', 'error', 'work', 'gone', 'slow']);
  expect(checks[2]).toMatchObject({ variable: 'small', error: [1e-8, 2e-8] });
  expect(checks[4].verdicts).toEqual(['pass', null]);
});

test('the size is bounded, and what is left out is counted', () => {
  const checks = (observed) => Array.from({ length: 50 }, (_, j) => check(`c${j}`, { observed }));
  const trend = trendOf(Array.from({ length: 40 }, (_, day) => run(day + 1, checks(day))));
  expect(trend.omitted).toEqual({ runs: 10, checks: 26 });
  expect(trend.checks[0].order.at(-1)).toBe(39);
});

test('a run that measured NaN does not hide what moved in the others', () => {
  const runs = [1e-8, NaN, 1e-6].map((small, day) => run(day + 1, [check('a', { small })]));
  expect(trendOf(runs).checks).toMatchObject([{ id: 'a', variable: 'small' }]);
});

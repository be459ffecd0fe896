import { expect, test } from 'vitest';
import { objection } from './baseline.ts';
import { compareResults, gateResults } from './compare.ts';

const level = (cells, l1, evaluations = 10 * cells) => ({
  ...{ cells, h: 1 / cells, evaluations },
  errors: { u: { l1, l2: l1, linf: l1, floor: 1e-13 } },
});
const check = (more = {}) => ({
  ...{ id: 'a/x', kind: 'order', verdict: 'pass', message: '', seconds: 1, claimed: 2, observed: 2 },
  levels: [level(32, 4e-4), level(64, 1e-4)],
  ...more,
});
const of = (...checks) => ({ format: 1, verdict: 'pass', checks });
const finest = (...values) => ({ levels: [level(64, ...values)] });
const paper = (computed, label = 'Table 1') => ({
  comparisons: [{ label, printed: 1, computed, asserted: true }],
});

test.each([
  [{}, { observed: 1.7 }, ['regression order']],
  [{}, finest(1.11e-4), ['regression error']],
  [{}, finest(NaN), ['regression error']],
  [{}, finest(1e-4, 700), ['regression work']],
  [{}, { verdict: 'fail' }, ['regression verdict']],
  [{}, { verdict: 'inconclusive' }, ['regression verdict']],
  [{}, { verdict: 'skipped' }, ['regression skipped']],
  [finest(1e-16), finest(1e-11), ['regression error']],
  [paper(1), paper(1.2), ['regression error']],
  [paper(1), paper('unstable'), ['regression error']],
  [paper(2, 'Order of midpoint'), paper(1, 'Order of midpoint'), ['regression order']],
  [{}, finest(5e-5, 320), ['improvement error', 'improvement work']],
  [{}, finest(1.09e-4, 643), []],
  [finest(1e-16), { ...finest(9e-14), observed: -3 }, []],
  [{ control: true }, { control: true, ...finest(1e30) }, []],
  [{}, { seconds: 100 }, ['note seconds']],
  [{ verdict: 'fail' }, { verdict: 'fail' }, ['note verdict']],
])('change %#: %j to %j', (old, now, expected) => {
  const { changes, verdict } = compareResults(of(check(old)), of(check(now)));
  expect(changes.map(({ type, what }) => `${type} ${what}`)).toEqual(expected);
  expect(verdict).toBe(expected[0]?.startsWith('regression') ? 'fail' : 'pass');
});

test('a check has vanished unless the selection left it out', () => {
  const baseline = of(check(), check({ id: 'b/y' }));
  const verdict = (globs, omitted) =>
    compareResults(baseline, { ...of(check()), selection: { globs, omitted } }).verdict;
  expect([verdict([], []), verdict(['*/*'], [])]).toEqual(['fail', 'fail']);
  expect([verdict(['a'], []), verdict([], ['b/y'])]).toEqual(['pass', 'pass']);
});

test('nothing in common is no pass', () => {
  const other = { ...of(check({ id: 'b' })), selection: { globs: ['b'], omitted: [] } };
  expect(gateResults(of(check()), other).verdict).toBe('inconclusive');
  expect(gateResults(of(check()), of(check({ levels: [level(50, 1)] }))).verdict).toBe('inconclusive');
});

test('an old failure still fails a run', () => {
  const failing = { ...of(check({ verdict: 'fail' })), verdict: 'fail' };
  expect(gateResults(failing, failing).verdict).toBe('fail');
});

test('an interrupted run neither passes nor becomes a baseline', () => {
  const cut = check({
    id: 'b',
    verdict: 'inconclusive',
    unfinished: true,
  });
  expect(compareResults(of(check(), check({ id: 'b' })), of(check(), cut)).verdict).toBe('inconclusive');
  expect(objection(of(check(), cut))).toMatch(/interrupted/);
});

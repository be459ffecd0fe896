import { expect, test } from 'vitest';
import { runCheck } from '../../harness/check.ts';
import { Breakdown } from '../../src/time/march.ts';
import { PAPERS } from './catalogue.ts';
import { compare, equal, not, withinDistance, withinFactor, withinPercent } from './compare.ts';
import { criterion, notCheckable, paper, refuted } from './paper.ts';

const source = { id: 'p', title: 'T', citation: 'C' };
const run = (claim) => runCheck(paper(source, [claim]).checks[0], { seed: 1 });
const close = withinPercent(1, 'three digits');

test.each([
  [close, -2, -2.019, true],
  [close, 2, 2.021, false],
  [close, 2, 'unstable', false],
  [withinFactor(2, ''), 1, 0.51, true],
  [withinFactor(2, ''), 1, 0.49, false],
  [withinFactor(2, ''), 1, -1, false],
  [withinDistance(0.1, ''), 0, 0.11, false],
  [not(close), 1, 2, true],
  [not(close), 1, 1, false],
  [not(close), 1, Number.NaN, false],
  [equal(''), 'unstable', 'unstable', true],
  [equal(''), 'unstable', 1, false],
])('$rule, case %#', (tolerance, printed, computed, holds) => {
  const comparison = compare('x', printed, computed, tolerance);
  expect(comparison.holds).toBe(holds);
  expect(JSON.parse(JSON.stringify(comparison))).toEqual(comparison);
});

test.each([
  [{ comparisons: [compare('a', 1, 1, close), compare('b', 1, 9)] }, 'pass', 'refuted'],
  [{ comparisons: [compare('a', 1, 2, close)] }, 'fail', undefined],
  [{ verdict: 'pass', criteria: [criterion('a', false, '')] }, 'fail', undefined],
  [{ verdict: 'fail', criteria: [criterion('a', true, '')] }, 'fail', undefined],
  [{ comparisons: [compare('b', 1, 1)] }, 'inconclusive', undefined],
])('only evidence that holds earns the outcome, case %#', async (evidence, verdict, outcome) => {
  const result = await run(refuted('x', () => ({ message: 'm', ...evidence })));
  expect(result).toMatchObject({ id: 'paper/p/x', kind: 'reproduction', paper: source, verdict });
  expect(result.outcome).toBe(outcome);
});

test('what cannot be checked is skipped', async () => {
  expect(await run(notCheckable('x', 'no data'))).toMatchObject({
    verdict: 'skipped',
    outcome: 'not-checkable',
  });
});

test.each(PAPERS)('$id has distinct ids, and a quick check', ({ checks }) => {
  expect(new Set(checks.map(({ id }) => id)).size).toBe(checks.length);
  expect(checks.some(({ tier }) => tier === 'quick')).toBe(true);
});

test('a scheme that breaks down fails its claim as a crash', async () => {
  const claim = refuted('x', () => Promise.reject(new Breakdown('it blew up')));
  expect(await run(claim)).toMatchObject({ verdict: 'fail', cause: 'crash' });
});

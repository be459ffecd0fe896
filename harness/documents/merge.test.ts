import { expect, test } from 'vitest';
import { resultsOf } from '../document.ts';
import { asShard, shardOf } from '../run/shard.ts';
import { merge } from './merge.ts';

const CHECKS = [1, 5, 2, 2, 4, 1, 3].map((cost, i) => ({ id: `riemann/${i}`, kind: 'riemann', cost }));

function run(checks, { day = 1, failing = '', seed = 1 } = {}) {
  const results = checks.map(({ id, kind }) => ({
    ...{ id, kind, message: '', seconds: 1 },
    verdict: id === failing ? 'fail' : 'pass',
  }));
  return { ...resultsOf(results, 0, seed), created: `2025-01-0${day}T00:00:00.000Z` };
}

const shard = (index, count, { checks = CHECKS, subject = {}, ...options } = {}) =>
  asShard(run(shardOf(checks, { index, count }), options), checks, subject, { index, count });
const merged = (...documents) => merge(documents.map((results, i) => ({ name: `${i}.json`, results })));

test('shards are balanced by cost', () => {
  const load = (index) => shardOf(CHECKS, { index, count: 3 }).reduce((sum, { cost }) => sum + cost, 0);
  expect([1, 2, 3].map(load)).toEqual([6, 6, 6]);
});

test.each([1, 2, 3, 9])('%i shards, empty ones too, merge into the unsharded run', (count) => {
  const shards = Array.from({ length: count }, (_, i) => shard(count - i, count));
  expect(shards.every(({ verdict }) => verdict === 'pass')).toBe(true);
  const { verdict, checks, message } = merged(...shards);
  expect([verdict, checks, message]).toEqual(['pass', run(CHECKS).checks, undefined]);
});

test('a missing shard is never a pass, even an empty one; nor is a run of nothing', () => {
  expect(merged(shard(1, 3), shard(3, 3))).toMatchObject({
    verdict: 'inconclusive',
    message: 'Missing shard 2/3.',
  });
  expect(merged(shard(1, 2, { checks: CHECKS.slice(0, 1) })).verdict).toBe('inconclusive');
  expect(merged(shard(1, 1, { checks: [] })).verdict).toBe('inconclusive');
  expect(merged(run(CHECKS), shard(1, 2, { day: 2 })).verdict).toBe('inconclusive');
});

test.each([
  ['both hold shard 1/2', shard(1, 2)],
  ['number of shards', shard(2, 3)],
  ['seed', shard(2, 2, { seed: 2 })],
  ['checks selected', shard(2, 2, { checks: CHECKS.slice(1) })],
  ['solvers', shard(2, 2, { subject: { order: 3 } })],
])('a misfit is refused: %s', (words, other) => {
  expect(() => merged(shard(1, 2), other)).toThrow(words);
});

test('disjoint runs are joined, and a regression in one still fails', () => {
  const [a, b] = [run(CHECKS.slice(0, 2)), run(CHECKS.slice(2))];
  expect(merged(a, b)).toMatchObject({ verdict: 'pass', checks: run(CHECKS).checks });
  expect(merged(a, { ...b, verdict: 'fail' }).verdict).toBe('fail');
});

test('repeated runs give the latest, in any order, and a failure stays until it is rerun', () => {
  const old = run(CHECKS, { failing: 'riemann/0' });
  const mended = merged(run(CHECKS, { day: 2 }), old);
  expect([mended.verdict, mended.checks.length]).toEqual(['pass', CHECKS.length]);
  expect(mended.trend).toBeDefined();
  expect(merged(old, run(CHECKS.slice(1), { day: 2 })).verdict).toBe('fail');
});

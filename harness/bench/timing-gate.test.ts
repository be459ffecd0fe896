import { expect, test } from 'vitest';
import { problemNamed } from '../../cases/problems/catalogue.ts';
import { solverNamed } from '../../cases/solvers/catalogue.ts';
import { centreOf, criticalSum } from '../analysis/signed-rank.ts';
import { decide, timingGate } from './timing-gate.ts';

test('critical rank sums are those found by counting every subset', () => {
  const sums = Array.from({ length: 2 ** 12 }, (_, set) =>
    Array.from({ length: 12 }, (_, j) => ((set >> j) & 1) * (j + 1)).reduce((a, b) => a + b),
  ).sort((a, b) => a - b);
  for (const level of [0.0001, 0.002, 0.025, 0.05])
    expect(criticalSum(12, level)).toBe(sums[Math.floor(level * sums.length)] - 1);
});

test('too few differences bound nothing', () => {
  expect(centreOf([1, 2, 3], 0.01)).toEqual({ estimate: 2, low: -Infinity, high: Infinity });
});

function machine(ratio, noise) {
  let k = 0;
  const jitter = () => Math.exp(noise * Math.sin(++k * k));
  return async (rounds) => [1, ratio].map((mean) => Array.from({ length: rounds }, () => mean * jitter()));
}

test.each([
  [1, 0.01, 'pass'],
  [0.5, 0.01, 'pass'],
  [1.05, 0.01, 'pass'],
  [1.15, 0.01, 'fail'],
  [1.25, 0.3, 'fail'],
  [1.1, 0.3, 'inconclusive'],
  [1, 3, 'inconclusive'],
])('a ratio of %f under noise of %f is a %s', async (ratio, noise, verdict) => {
  expect((await decide(machine(ratio, noise), 0.1, Infinity)).verdict).toBe(verdict);
});

test('sampling stops with a decision, or with the budget', async () => {
  const pairs = async (ratio, noise, budget) => (await decide(machine(ratio, noise), 0.1, budget)).samples[0];
  expect(await pairs(2, 0.01, Infinity)).toHaveLength(12);
  expect(await pairs(1, 3, Infinity)).toHaveLength(384);
  expect(await pairs(1, 3, 0)).toHaveLength(12);
});

test('a candidate that returns nonsense at once fails by name', async () => {
  const reference = solverNamed('constant+hllc+euler');
  const solve = ({ initial }) => ({ fields: { ...initial, density: initial.density.fill(1e6) } });
  const broken = { id: 'broken', values: 'averages', solve };
  expect(await timingGate(reference, broken, problemNamed('sod'), { cells: 20 })).toMatchObject({
    verdict: 'fail',
    message: expect.stringMatching(/^broken: /),
  });
});

import { expect, test } from 'vitest';
import { solved } from '../problem.ts';
import { spaceOrder } from './order.ts';

const still = { at: () => [1], average: () => [1] };
const problem = solved({
  ...{ id: 'still', equation: 'advection', parameters: { speed: 1 }, domain: [0, 1], time: 0.37 },
  ...{ boundary: 'periodic', exact: () => still },
});

/** `error` is a function of the spacing in units of the first grid's, and of the step. */
const study = (error, order = 8) => {
  const solve = ({ initial, cells, dt }) => ({
    fields: { u: initial.u.map((u, i) => u + (-1) ** i * error(16 / cells, dt)) },
  });
  return spaceOrder({ id: 'made-up', values: 'averages', solve }, problem, { order, timeOrder: 4 });
};

test.each([1e-4, 1e-6, 1e-7, 1e-8])(
  'order 8 passes from a first error of %d, and 6 and 7 fail',
  async (size) => {
    const eighth = await study((h) => (size * h ** 8) / (1 + (h * h) / 4));
    expect(eighth.verdict).toBe('pass');
    expect(eighth.observed).toBeGreaterThan(7.8);
    for (const order of [6, 7])
      expect(await study((h) => (size * h ** order) / (1 + (h * h) / 4))).toMatchObject({
        verdict: 'fail',
        cause: 'space-order',
      });
  },
);

test('closer grids settle what doubled ones leave open', async () => {
  const { verdict, notes } = await study((h) => (3e-9 * h ** 8) / (1 + (h * h) / 3));
  expect([verdict, notes]).toEqual(['pass', [expect.stringContaining('closer together')]]);
});

test('an error that is all in time shows order 8 on close grids, unbent by whole steps', async () => {
  const { observed, levels } = await study((_, dt) => 6e-5 * dt ** 4);
  expect(levels.map(({ cells }) => cells).slice(0, 4)).toEqual([12, 16, 24, 32]);
  expect(observed).toBeCloseTo(8, 2);
});

test('a slope that is still rising at the floor neither passes nor fails', async () => {
  expect(await study((h) => (1e-8 * h ** 8) / (1 + 9 * h * h))).toMatchObject({
    verdict: 'inconclusive',
    cause: 'round-off',
  });
});

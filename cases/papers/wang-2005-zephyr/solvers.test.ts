import { describe, expect, test } from 'vitest';
import { solve } from '../../../api/fields.ts';
import { runCheck } from '../../../harness/check.ts';
import { simulate } from '../../../harness/simulate.ts';
import { SIGMA, TABLES } from '../../../references/published/wang-2005-zephyr.ts';
import { onDisturbedCells } from '../../../src/schemes/disturbed-cells.ts';
import { finiteVolume } from '../../../src/schemes/finite-volume.ts';
import { march, stepThrough } from '../../../src/time/march.ts';
import { corpusCsv, hasCorpus } from '../../../testing/needs.ts';
import { problemNamed } from '../../problems/catalogue.ts';
import { solverNamed, variant } from '../../solvers/catalogue.ts';
import { wang2005Zephyr } from './index.ts';

test.each(wang2005Zephyr.checks.filter(({ tier }) => tier === 'quick'))('$id', async (check) => {
  expect((await runCheck(check, { seed: 1 })).verdict).toBe('pass');
});

test.each([
  ['constant+hllc-averaged+multistage4', 'zephyr2', {}],
  ['weno5+hllc+ssprk3', 'sod', { time: 0.4 }],
  ['minmod+hll+heun', 'sod', { right: [1, 0, 1] }],
])('skipping undisturbed cells changes no bit of %s', async (id, name, set) => {
  const skipping = variant(id, id, () => ({
    discretise: (setup, parts) => onDisturbedCells(setup, (window) => finiteVolume(window, parts)),
  }));
  const run = (solver) => simulate(solver, problemNamed(name, set), { cells: 300 });
  expect((await run(skipping)).fields).toEqual((await run(solverNamed(id))).fields);
});

test.each([
  [false, 3],
  [true, 3.875],
])('the ramp doubles up to the Courant limit (overshoot: %s)', (overshoot, end) => {
  const clock = { size: 1, rate: (_y, _t, rate) => rate.fill(1), unitStep: () => 2 };
  const euler = { prepare: () => (y, _t, dt) => y.fill(y[0] + dt) };
  const y = new Float64Array(1);
  const { steps } = march(clock, euler, y, { ramp: 0.25, overshoot, time: 3, dt: 0, courant: 0.5 });
  expect([steps, y[0]]).toEqual([6, end]);
});

test('a Courant number of zero is refused, and does not loop for ever', () => {
  const schedule = { time: 1, dt: 0, courant: 0 };
  expect(() => stepThrough(schedule, {})).toThrow(/must be positive/);
});

test('with one stage, a frozen pressure changes nothing', async () => {
  const [a, b] = await Promise.all(
    ['replica', 'as-written'].map((name) => solve('lax', { solver: `zephyr-${name}-r1-m1`, cells: 100 })),
  );
  for (const [i, value] of a.energy.entries()) expect(value).toBeCloseTo(b.energy[i], 11);
});

test('the replica refuses other equations', async () => {
  await expect(solve('stoker', { solver: 'zephyr-replica-r1-m2', cells: 20 })).rejects.toThrow(
    /gas dynamics only/,
  );
});

describe.runIf(hasCorpus())('the report prints', () => {
  const csv = (n) => corpusCsv('papers/wang-2005-zephyr/tables', `table-${String(n).padStart(2, '0')}.csv`);
  test('the same σ', () => {
    for (const { r, m, sigma } of csv(1)) expect(SIGMA[r][m]).toBe(+sigma);
  });
  test.each(TABLES)('the same table $number', ({ number, rows, unstable }) => {
    const printed = csv(number).map((row) =>
      row.status === 'stable'
        ? [row.theta, row.err_p, row.err_rho, row.err_u, row.cpu_s].map(Number)
        : +row.theta,
    );
    expect([...rows, ...unstable]).toEqual(printed);
  });
});

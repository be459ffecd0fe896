import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratch } from '../testing/cli.ts';
import { solve } from './fields.ts';
import { order } from './order.ts';

const PRIMITIVE = ['density', 'velocity', 'pressure'];
const ALL = [...PRIMITIVE, 'momentum', 'energy'];
const runs = await Promise.all(
  [20, 40, 80].map((cells) => solve('density-wave', { solver: 'weno5+hllc+rk4', cells })),
);

async function judged(names, claim, pressureError = () => 0) {
  const texts = runs.map((run) => {
    const pressure = run.pressure.map((p) => p + pressureError(1 / run.x.length));
    const columns = ['x', ...names].map((name) => ({ ...run, pressure })[name]);
    const rows = Array.from(run.x, (_, i) => `${columns.map((column) => column[i])}\n`);
    return [`n${run.x.length}.csv`, `x,${names}\n${rows.join('')}`];
  });
  const folder = scratch(Object.fromEntries(texts));
  const files = texts.map(([name]) => join(folder, name));
  return (await order(files, { problem: 'density-wave', claim })).checks[0];
}

test.each([[ALL], [PRIMITIVE]])("the remnant of WENO's ε does not decide among %s", async (names) => {
  const check = await judged(names, 5);
  expect(check.verdict).toBe('pass');
  expect(check.observed).toBeCloseTo(5, 1);
  expect(check.notes.join()).toContain('velocity and pressure does not show');
  expect((await judged(names, 6)).verdict).toBe('fail');
});

test.each([
  ['an offset', () => 2e-9],
  ['a first-order error', (h) => 2e-7 * h],
  ['a second-order error', (h) => 2e-5 * h ** 2],
  ['a third-order error', (h) => 2e-2 * h ** 3],
])('%s in pressure fails, though it is under the error of density', async (_, error) => {
  for (const names of [ALL, PRIMITIVE]) expect((await judged(names, 5, error)).verdict).toBe('fail');
});

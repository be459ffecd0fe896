import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { scratch } from '../testing/cli.ts';
import { corpus, corpusCsv, hasCorpus } from '../testing/needs.ts';
import { order } from './order.ts';

describe.runIf(hasCorpus())("real solvers' files", () => {
  const wave = {
    exact: { density: '1 + 0.1*sin(2*pi*(x - t))' },
    set: { time: 1 },
    columns: ['_', 'x', 'density'],
  };

  test.each([
    ['athena-wave-order4', 4, 'pass', 'l1_average'],
    ['hypar-wave-rk4', 5, 'pass', 'l1_point'],
    ['hypar-wave-rk2', 5, 'fail', 'l1_point'],
  ])('%s at claim %d is a %s', async (series, claim, verdict, column) => {
    const rows = corpusCsv('solver-outputs/expected.csv').filter((row) => row.series === series);
    const { checks } = await order(
      rows.map(({ file }) => corpus('solver-outputs', file)),
      { ...wave, claim },
    );
    expect(checks[0].verdict).toBe(verdict);
    const ratios = checks[0].levels.map(({ errors }, j) => errors.density.l1 / rows[j][column]);
    expect(ratios).toEqual(rows.map(() => expect.closeTo(1, 3)));
  });
});

function series(value, grids = [20, 40, 80]) {
  const text = (n) =>
    Array.from({ length: n }, (_, i) => `${(i + 0.5) / n} ${value((i + 0.5) / n, 1 / n)}\n`).join('');
  const folder = scratch(Object.fromEntries(grids.map((n) => [`n${n}`, `x u\n${text(n)}`])));
  return grids.map((n) => join(folder, `n${n}`));
}
const options = { exact: { u: '1 + sin(x)/100' }, claim: 2, values: 'points' };

test('one file has errors and no verdict', async () => {
  const { verdict, checks } = await order(
    series((x, h) => 1 + Math.sin(x) / 100 + h, [20]),
    options,
  );
  expect(verdict).toBe('inconclusive');
  expect(checks[0].levels[0].errors.u.l1).toBeCloseTo(0.05, 12);
});

test('an error hidden by too few printed digits is no pass', async () => {
  const { checks } = await order(
    series((x, h) => (1 + Math.sin(x) / 100 + h / 100).toFixed(2)),
    options,
  );
  expect(checks[0]).toMatchObject({ verdict: 'inconclusive', cause: 'round-off' });
});

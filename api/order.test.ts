import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fluxcheck, scratch } from '../testing/cli.ts';
import { corpusFiles, hasCorpus } from '../testing/needs.ts';
import { order } from './order.ts';

const centres = (n) => Array.from({ length: n }, (_, i) => (i + 0.5) / n);

function files(texts) {
  const folder = scratch(Object.fromEntries(texts.map((text, j) => [`run${j}.txt`, text])));
  return texts.map((_, j) => join(folder, `run${j}.txt`));
}
function series(value, { grids = [20, 40, 80], points = centres, head = 'x u', print = String } = {}) {
  const rows = (n) => points(n).map((x) => `${print(x)} ${value(x, 1 / n)}\n`);
  return files(grids.map((n) => `${head}\n${rows(n).join('')}`));
}
const check = async (paths, options) => (await order(paths, options)).checks[0];
const sine = { exact: { u: 'sin(3*x)' }, claim: 2, values: 'points' };
const secondOrder = (x, h) => Math.sin(3 * x) + h * h;

test('one file has errors and no verdict', async () => {
  const { verdict, levels } = await check(series(secondOrder, { grids: [20] }), sine);
  expect(verdict).toBe('inconclusive');
  expect(levels[0].errors.u.l1).toBeCloseTo(1 / 400, 12);
});

const upTo = (n, of) => Array.from({ length: n }, (_, i) => of(i));
const stretched = (s) => s + 0.3 * s * (1 - s);
test.each([
  ['nodes, with both ends', (n) => upTo(n + 1, (i) => i / n), '[0, 1]'],
  ['nodes, without the right end', (n) => upTo(n, (i) => (2 * Math.PI * i) / n), `[0, ${2 * Math.PI}]`],
  [
    'cells',
    (n) =>
      centres(n)
        .map((x) => 3 * x - 1)
        .reverse(),
    '[-1, 2]',
  ],
  ['unequal cells', (n) => upTo(n, (i) => (stretched(i / n) + stretched((i + 1) / n)) / 2), '[0, 1]'],
  ['unequal points', (n) => upTo(n + 1, (i) => stretched(i / n)), '[0, 1]'],
])('finds %s behind six digits of x, at any ratio', async (name, points, domain) => {
  const paths = series(secondOrder, { grids: [21, 33, 70], points, print: (x) => x.toPrecision(6) });
  const { verdict, observed, notes } = await check(paths, sine);
  expect(verdict).toBe('pass');
  expect(observed).toBeCloseTo(2, 1);
  expect(notes.join()).toContain(name);
  expect(notes.join()).toContain(`Domain ${domain}, from the files`);
});

test('a variable with too few digits is never exact, though another passes', async () => {
  for (const [v, exact] of [
    [(x) => x.toFixed(2), 'x'],
    [() => '1.00', '1'],
  ]) {
    const paths = series((x, h) => `${secondOrder(x, h)} ${v(x)}`, { head: 'x u v' });
    const result = await check(paths, { ...sine, exact: { ...sine.exact, v: exact } });
    expect(result).toMatchObject({ verdict: 'inconclusive', cause: 'round-off' });
  }
});

test('names the other reading, and the time that fits', async () => {
  const averaged = series((x, h) => (Math.sin(3 * x) * Math.sin(1.5 * h)) / (1.5 * h) + h ** 4);
  expect(await check(averaged, { ...sine, claim: 4 })).toMatchObject({
    verdict: 'fail',
    cause: 'averages-for-points',
  });
  const late = series((x, h) => secondOrder(x - 1.02, h / 9));
  const result = await check(late, { ...sine, exact: { u: 'sin(3*(x - t))' }, set: { time: 1 } });
  expect(result).toMatchObject({ verdict: 'fail', cause: 'final-time' });
  expect(result.message).toMatch(/t = 1\.02/);
});

test('with no claim, a stall fails and first order passes', async () => {
  const verdictOf = async (error) =>
    (
      await check(
        series((x, h) => Math.sin(3 * x) + error(h)),
        { ...sine, claim: undefined },
      )
    ).verdict;
  expect([await verdictOf((h) => h), await verdictOf((h) => 0.1 + h * h)]).toEqual(['pass', 'fail']);
});

test('a lone file that has lost a row does not move the domain', async () => {
  const short = series(() => 1, { grids: [100], points: (n) => centres(n).slice(1) });
  await expect(order(short, { problem: 'burgers-shock' })).rejects.toThrow(/not quite the problem's domain/);
});

test('NaN fails with its line', async () => {
  const result = await check(files(['x u\n0.25 1\n0.75 NaN\n']), sine);
  expect(result).toMatchObject({ verdict: 'fail', message: expect.stringMatching(/line 3: u is NaN/) });
});

test.each([
  [['x u\n0.25 1\n0.75 2\n0.25 3\n'], {}, /line 4: x = 0.25 has u 3, and 1 at line 2/],
  [['# t = 1\nx u\n0.25 1\n0.75 2\n', '# t = 1.3\nx u\n0 1\n0.5 2\n1 3\n'], {}, /different times/],
  [['# t = 6\nx u\n0.25 1\n0.75 2\n'], { time: 6.3 }, /at t = 6, and time is set to 6.3/],
  [['x u\n0.25 1\n0.75 2\n'], { domain: [0, 2] }, /no grid on \[0, 2\]/],
  [['x u\n0 1\n1 2\n2 2\n4 2\n5 2\n6 1\n'], {}, /rows are missing between x = 2 and 4/],
  [['x u\n0.25 1\n0.75 2\n', 'x u\n0.25 1\n0.75 2\n'], {}, /same grid/],
  [['r u\n0.25 1\n0.75 2\n'], {}, /"r" may be it/],
  [['i u\n1 1\n2 2\n'], {}, /--set domain/],
])('refuses %j with %j', async (texts, set, cause) => {
  await expect(order(files(texts), { ...sine, set })).rejects.toThrow(cause);
});

test('the command runs a solver, and holds it to the grids asked for', () => {
  const solver =
    'BEGIN { for (i = 0.5; i < n; i++) printf "%.17g %.17g\\n", i / n, sin(3 * i / n) + 1 / n / n > out }';
  const run = (n) =>
    fluxcheck(
      `order --exact u=sin(3*x) --claim 2 --cells 20,40,80 --json -- awk -v n=${n} -v out={output} -f solver.awk`.split(
        ' ',
      ),
      scratch({ 'solver.awk': solver }),
    );
  expect(run('{cells}').results.checks[0]).toMatchObject({ verdict: 'pass', observed: expect.closeTo(2, 2) });
  expect(run('{cells}0')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/have 200, 400, 800 rows/),
  });
});

test.runIf(hasCorpus()).each([
  ['classic-roe-order1', 'inconclusive'],
  ['classic-roe-order2', 'pass'],
])('a claim of 2 for %s on a shock tube is a %s', async (name, verdict) => {
  const files = corpusFiles(`solver-outputs/clawpack/${name}`, /fort\.q0001$/);
  expect((await order(files, { problem: 'sod', claim: 2 })).verdict).toBe(verdict);
});

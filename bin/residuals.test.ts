import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { residualsOfFiles } from '../api/residuals.ts';
import { fluxcheck, scratch } from '../testing/cli.ts';

const level = (t, cells = 8) =>
  `x,u\n${Array.from({ length: cells }, (_, i) => `${(i + 0.5) / cells},${(i + 0.5) / cells + t}`).join('\n')}\n`;
const FILES = { 'a.csv': level(0), 'b.csv': level(0.125), 'c.csv': level(0.25), 'fine.csv': level(0, 16) };

test('the residuals of a solver peak at its shock, and are drawn under the profile', () => {
  const { status, results, cwd } = fluxcheck(
    'residuals --problem double-dam-break --cells 200 --solver hydrostatic-minmod --json'.split(' '),
  );
  expect(status).toBe(0);
  const [{ verdict, tables }] = results.checks;
  expect(verdict).toBe('inconclusive');
  expect(tables[0].rows).toHaveLength(4);
  for (const row of tables[0].rows) expect(Math.abs(Number(row[3]) - 1687.08)).toBeLessThan(30);
  expect(readFileSync(join(cwd, 'fluxcheck-report/index.html'), 'utf8')).toContain('KKP residual');
}, 30_000);

const read = (names, options) => {
  const folder = scratch(FILES);
  return residualsOfFiles(
    names.map((name) => join(folder, `${name}.csv`)),
    options,
  );
};

test.each([
  [['a', 'b', 'c'], 1, [2 / 64, 2 / 64]],
  [['a', 'b'], 1, [2 / 64]],
  [['a', 'b', 'c'], -1, [0, 0]],
])('u = x + t in the files %j, at speed %d', async (names, speed, sizes) => {
  const { checks } = await read(names, { equation: 'advection', set: { speed }, dt: 0.125 });
  expect(checks[0].tables[0].unrounded.map((row) => Number(row[2]))).toEqual(
    sizes.map((size) => expect.closeTo(size, 14)),
  );
});

test.each([
  [['a'], { equation: 'burgers' }, /two or three files/],
  [['a', 'b'], { dt: 1 }, /--equation NAME/],
  [['a', 'b'], { equation: 'burgers' }, /--dt/],
  [['a', 'b'], { equation: 'scalar', dt: 1 }, /--problem/],
  [['a', 'fine'], { equation: 'burgers', dt: 1 }, /one grid/],
  [['a', 'b'], { equation: 'burgers', dt: 1, shore: 'none' }, /shallow water/],
])('refuses %j with %j', async (names, options, message) => {
  await expect(read(names, options)).rejects.toThrow(message);
});

test('files that state their times and bed may come in any order, and a lake has no residual', async () => {
  const rows = Array.from({ length: 8 }, (_, i) => [(i + 0.5) / 8, 1 - Math.sin(i) / 3, 0, Math.sin(i) / 3]);
  const lake = (t) => `# time = ${t}\nx,depth,discharge,bed\n${rows.join('\n')}\n`;
  const folder = scratch({ 'a.csv': lake(0.5), 'b.csv': lake(0.25), 'c.csv': lake(0.375) });
  const paths = ['a', 'b', 'c'].map((name) => join(folder, `${name}.csv`));
  const largest = async (bedSource) => {
    const [{ message, tables }] = (await residualsOfFiles(paths, { equation: 'shallow-water', bedSource }))
      .checks;
    expect(message).toContain('t = 0.375, on 8 cells with dt = 0.125');
    return Math.max(...tables[0].unrounded.map((row) => Number(row[2])));
  };
  expect(await largest('balanced')).toBeLessThan(1e-14);
  expect(await largest('naive')).toBeGreaterThan(1e-3);
});

test('a module that gives u = x + t has the residual 2 dx dt', () => {
  const folder = scratch({
    'ramp.mjs':
      "export const features = ['dt'];\nexport const solve = ({ x, time }) => ({ u: x.map((at) => at + time) });\n",
  });
  const flags = '--problem advection-wave --set time=0.5 --cells 8 --courant 0.5 --json'.split(' ');
  const { status, results } = fluxcheck(['residuals', '--module', join(folder, 'ramp.mjs'), ...flags]);
  expect(status).toBe(0);
  expect(results.checks[0].tables[0].unrounded.map((row) => Number(row[2]))).toEqual(
    Array(2).fill(expect.closeTo(2 / 8 / 16, 12)),
  );
}, 30_000);

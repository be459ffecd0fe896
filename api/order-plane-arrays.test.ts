import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import h5wasm from 'h5wasm/node';
import { expect, test } from 'vitest';
import { npy, npz } from '../testing/binary-files.ts';
import { fluxcheck, scratch } from '../testing/cli.ts';
import { over } from '../testing/plane-files.ts';
import { order } from './order.ts';

await h5wasm.ready;
const exact = { u: 'sin(x + 3*y)' };
const asC = (value) => `${value < 0 ? '' : '+'}${value.toExponential(16).replace(/e(.)(\d)$/, 'E$10$2')} `;

function hdf5(sets) {
  const path = join(scratch({}), 'out.h5');
  const file = new h5wasm.File(path, 'w');
  for (const [name, [data, shape]] of Object.entries(sets))
    file.create_dataset({ name, data, shape, dtype: '<d' });
  file.close();
  return readFileSync(path);
}

/** Each kind gives the files of one grid on [0, 2] by [0, 1], whose error is 1/nx². */
function kinds(nx, ny) {
  const [x, y] = [over(nx, 1, (i) => (2 * i + 1) / nx), over(ny, 1, (j) => (j + 0.5) / ny)];
  const at = (i, j) => Math.sin(x[i] + 3 * y[j]) + 1 / nx ** 2;
  const [u, turned] = [over(nx, ny, at), over(ny, nx, (j, i) => at(i, j))];
  const [first, last] = [[...u, ...u.map(() => 7)], turned.flatMap((value) => [value, 7])];
  const axes = { x: npy(x, [nx]), y: npy(y, [ny]) };
  const rows = over(nx, ny, (i, j) => [x[i], y[j], at(i, j)]);
  const block = (inside) => `x,y,u\n${rows.filter(inside).join('\n')}\n`;
  const hypar = (i, j) =>
    `${String(i).padStart(4)} ${String(j).padStart(4)} ${[x[i], y[j], at(i, j)].map(asC).join('')}\n`;
  return {
    'HDF5 [y, x]': () => [hdf5({ x: [x, [nx]], y: [y, [ny]], u: [u, [ny, nx]] })],
    'HDF5 [x, y, component]': () => [hdf5({ x: [x, [nx]], y: [y, [ny]], q: [last, [nx, ny, 2]] })],
    'HDF5 [1, y, x]': () => [hdf5({ x: [x, [nx]], y: [y, [ny]], u: [u, [1, ny, nx]] })],
    'npz [component, y, x]': () => [npz({ ...axes, q: npy(first, [2, ny, nx]) })],
    'npz [x, y, component]': () => [npz({ ...axes, q: npy(last, [nx, ny, 2]) })],
    'npy [component, y, x]': () => [npy(first, [2, ny, nx])],
    'two blocks': () => [block(([a]) => a < 1), block(([a]) => a > 1)],
    'four blocks': () =>
      over(2, 2, (i, j) => block(([a, b]) => Math.floor(a) === i && Math.floor(2 * b) === j)),
    HyPar: () => [over(nx, ny, hypar).join('')],
  };
}
const grids = [12, 24, 48].map((nx) => kinds(nx, (2 * nx) / 3));

test.each(Object.keys(grids[0]))('%s has the error that was put in', async (kind) => {
  const files = grids.flatMap((grid, j) => grid[kind]().map((content, k) => [`op${j}${k}.dat`, content]));
  const folder = scratch(Object.fromEntries(files));
  const { checks } = await order(
    files.map(([name]) => join(folder, name)),
    {
      ...{ exact, claim: 2 },
      ...(kind !== 'HyPar' && { values: 'points' }),
      ...(kind.includes('component') && { exact: { q1: exact.u, q2: '7' } }),
      ...(kind.startsWith('npy') && { axes: 'yx', columns: ['q1', 'q2'], set: { domain: [0, 2, 0, 1] } }),
    },
  );
  const [{ verdict, message, levels, variables }] = checks;
  expect(verdict, message).toBe('pass');
  expect(levels[2].shape).toEqual([48, 32]);
  expect(levels[2].errors[variables[0]].linf).toBeCloseTo(1 / 48 ** 2, 10);
});

test('a command that hands back {initial} is exact at the start, and wrong later', () => {
  const run = (time) => {
    const flags = `--problem isentropic-vortex --set time=${time} --claim 2 --json --cells 16x12,32x24,64x48`;
    const { stdout, stderr } = fluxcheck(`order ${flags} -- cp {initial} {output}`.split(' '), scratch({}));
    expect(stdout, stderr).not.toBe('');
    return JSON.parse(stdout).checks[0];
  };
  expect(run(1e-14).message).toMatch(/^Exact/);
  expect(run(1).verdict).toBe('fail');
});

import { join } from 'node:path';
import { expect, test } from 'vitest';
import { InputError } from '../../references/input-error.ts';
import { scratch } from '../../testing/cli.ts';
import { readOutput } from './output.ts';

const run = { equation: 'euler', parameters: { gamma: 1.5 }, cells: 2, domain: [0, 1], x: [0.25, 0.75] };
const read = (text) => readOutput(join(scratch({ out: text }), 'out'), run);

test.each([
  ['no header', '0.25 2 6 11\n0.75 1 0 4\n'],
  ['further columns', '0.25 2 6 11 9\n0.75 1 0 4 9\n'],
  ['a title', 'solution at final time\n0.25 2 6 11\n0.75 1 0 4\n'],
  ['names in any order', 'energy,x,momentum,density\n11,0.25,6,2\n4,0.75,0,1\n'],
  ['names known in part', '# x rho rhou Etotal\n0.25 2 6 11\n0.75 1 0 4\n'],
  ['primitives', '# centre rho u p\n0.25 2 3 1\n0.75 1 0 2\n'],
  ['Fortran exponents', '2.5D-01 0.2d1 6.0 0.11+002\n0.75 1 0.0-300 4\n'],
])('reads %s', async (_, text) => {
  const { density, momentum, energy } = (await read(text)).fields;
  expect([...density, ...momentum, ...energy]).toEqual([2, 1, 6, 0, 11, 4]);
});

test.each([
  ['', /empty/],
  ['0.25 2 6 11\n0.75 NaN 0 4\n', /NaN/],
  ['0.25 2 6\n0.75 1 0\n', /4 columns/],
  ['0 2 6 11\n0.5 1 0 4\n', /centre of that cell is 0.25/],
  ['0.25 2 6 11\n0.75 1 0 4\n1.25 1 0 4\n', /3 rows for 2 cells/],
  ['x rho u other\n0.25 2 3 1\n0.75 1 0 2\n', /Name them/],
])("%j is the solver's failure", async (text, message) => {
  await expect(read(text)).rejects.toThrow(message);
  await expect(read(text)).rejects.not.toThrow(InputError);
});

test('round numbers do not pass for a coarse format', async () => {
  expect((await read('0.25 2 6 11\n0.75 1 0 4\n')).resolution.density).toBeLessThan(1e-4);
});

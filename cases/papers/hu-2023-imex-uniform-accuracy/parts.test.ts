import { expect, test } from 'vitest';
import { exact, solve } from '../../../api/fields.ts';
import { expSineModes } from '../../../references/exact/exp-sine.ts';
import { relaxationEvolution } from '../../../references/exact/relaxation.ts';
import { MULTIPLIERS } from '../../../references/published/hu-2023-imex-uniform-accuracy.ts';
import { ssprk2 } from '../../../src/time/tableaux/explicit.ts';
import { corpusCsv, hasCorpus } from '../../../testing/needs.ts';
import { amplification } from './bounds.ts';

test('the modes sum to exp(sin x)', () => {
  const profile = relaxationEvolution(expSineModes(16, 0.6), 1, 0.6)(0);
  for (const x of [0, 0.7, 4]) expect(profile.at(x)[0]).toBeCloseTo(Math.exp(Math.sin(x)), 14);
});

test.each([
  ['relaxation-exp-sine', 32, { epsilon: 0.01, b: -0.3, domain: [-1, 4] }],
  ['relaxation-exp-sine', 33, {}],
  ['relaxed-burgers', 32, { mean: -0.3, domain: [-1, 7] }],
  ['relaxed-burgers', 33, {}],
])('%s is solved on %i points', async (id, cells, set) => {
  const truth = exact(id, { cells, set });
  const fields = await solve(id, { solver: 'fourier-bhr553', cells, set, courant: 0.02 });
  for (const name of ['u', 'v']) {
    for (let i = 0; i < cells; i++) expect(fields[name][i]).toBeCloseTo(truth[name][i], 8);
  }
});

test('what a Fourier solver cannot do is refused', async () => {
  const options = { solver: 'fourier-ars222', cells: 16 };
  await expect(solve('sod', options)).rejects.toThrow(/periodic relaxation/);
  await expect(solve('relaxed-burgers', { ...options, set: { mean: 0.9 } })).rejects.toThrow(/ill-posed/);
  await expect(solve('relaxed-burgers', { ...options, set: { time: 6 } })).rejects.toThrow(/breaks/);
  expect(() => exact('relaxed-burgers', { cells: 8, set: { epsilon: 0.1 } })).toThrow(/limit/);
});

test('the amplification sees an explicit step that is too long', () => {
  expect(amplification(ssprk2, 0.004, 100)).toBeGreaterThan(1e6);
});

test.runIf(hasCorpus()).each(Object.keys(MULTIPLIERS))('the multiplier of %s is as printed', (name) => {
  const { M, v } = MULTIPLIERS[name];
  const rows = corpusCsv('papers/hu-2023-imex-uniform-accuracy/tables', `${name}-multiplier.csv`);
  expect([...M.flat(), ...v]).toEqual(rows.map(({ value }) => +value));
});

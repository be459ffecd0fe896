import { expect, test } from 'vitest';
import { measure } from '../../harness/measure.ts';
import { simulate } from '../../harness/simulate.ts';
import { profileOf } from '../../references/profile.ts';
import { problemNamed } from '../problems/catalogue.ts';
import { KURGANOV_PETROVA_SOLVERS as SOLVERS } from './kurganov-petrova.ts';

const sum = (values) => values.reduce((a, b) => a + b);
const error = async (solver, problem, cells) =>
  (await measure(solver, problem, { cells })).level.errors.discharge.l1;

test.each(SOLVERS)('$id is of second order, with a bed or prescribed ends', async (solver) => {
  const wave = problemNamed('water-wave');
  for (const problem of [wave, { ...wave, boundary: 'prescribed' }, problemNamed('steady-flow')]) {
    const ratio = (await error(solver, problem, 64)) / (await error(solver, problem, 128));
    expect(Math.log2(ratio)).toBeGreaterThan(1.8);
  }
});

test.each(SOLVERS)('$id keeps lakes at rest whose bed is not linear in a cell', async (solver) => {
  for (const id of ['lake-smooth', 'lake-stepped'])
    expect(await error(solver, problemNamed(id), 37)).toBeLessThan(1e-14);
});

test.each(SOLVERS)('$id keeps mass and positivity where a curved bed falls dry', async (solver) => {
  const problem = { ...problemNamed('lake-smooth'), initial: profileOf(() => [0.02, 0]), time: 1 };
  const { fields } = await simulate(solver, problem, { cells: 30 });
  expect(Math.min(...fields.depth)).toBeGreaterThanOrEqual(0);
  expect(sum(fields.depth)).toBeCloseTo(0.6, 12);
});

test.each(SOLVERS)('$id refuses another equation', async (solver) => {
  await expect(simulate(solver, problemNamed('sod'), { cells: 8 })).rejects.toThrow(/only shallow water/);
});

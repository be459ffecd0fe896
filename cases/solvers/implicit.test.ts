import { expect, test } from 'vitest';
import { runOf } from '../../harness/simulate.ts';
import { modelNamed } from '../models/catalogue.ts';
import { problemNamed } from '../problems/catalogue.ts';
import { solverNamed } from './catalogue.ts';
import { IMPLICIT_SOLVERS } from './implicit.ts';

test.each(IMPLICIT_SOLVERS)('$id shows its order in time on a forced gas', ({ id, solve }) => {
  const run = runOf(problemNamed('manufactured-euler'), { cells: 24 }, 'points');
  // The first order is so diffusive that it needs shorter steps to show its rate.
  const first = id === 'implicit-lie' ? 128 : 16;
  const [a, b, c] = [first, 2 * first, 4 * first].map(
    (steps) => solve({ ...run, dt: run.time / steps }).fields.density,
  );
  const gap = (p, q) => Math.hypot(...p.map((value, i) => value - q[i]));
  expect(Math.log2(gap(a, b) / gap(b, c))).toBeGreaterThan(id === 'implicit-lie' ? 0.85 : 1.8);
});

test.each(IMPLICIT_SOLVERS)('$id keeps its bounds and its mass at Courant number 50', ({ solve }) => {
  const run = runOf(problemNamed('advection-wave'), { cells: 500, courant: 50 }, 'points');
  const { u } = solve(run).fields;
  const total = (values) => values.reduce((sum, value) => sum + value) / 500;
  expect(total(u)).toBeCloseTo(total(run.initial.u), 11);
  expect(Math.max(...u)).toBeLessThan(1.05 * Math.max(...run.initial.u));
});

test('other ends, and an alpha below the fastest wave, are refused', () => {
  const sod = runOf(problemNamed('sod'), { cells: 20 }, 'points');
  expect(() => solverNamed('implicit-ap').solve(sod)).toThrow(/not periodic/);
  expect(() => modelNamed('navier-stokes-contact').solve('implicit-ap', 20, { alpha: 2 })).toThrow(
    /fastest wave/,
  );
});

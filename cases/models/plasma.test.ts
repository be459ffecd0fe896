import { expect, test } from 'vitest';
import { twoFluid } from '../../src/equations/two-fluid.ts';
import { newLine } from '../../src/grids/line.ts';
import { NAMES, PLASMA_MODELS } from './plasma.ts';

const [soliton, linear, shock] = PLASMA_MODELS;

test('every variable of sd3 follows the linear solution, off the defaults', () => {
  const set = { domain: [2, 14], centre: 2, time: 1.5, massRatio: 9, temperatureRatio: 0.2 };
  const [computed, exact] = [linear.solve('sd3', 240, set), linear.exact(240, 'averages', set)];
  expect(Object.keys(computed)).toEqual(Object.keys(exact));
  for (const [name, values] of Object.entries(exact)) {
    const error = Math.max(...values.map((value, i) => Math.abs(value - computed[name][i])));
    expect(error, name).toBeLessThan(0.005 * (Math.max(...values) - Math.min(...values)));
  }
});

test.each(NAMES)('%s stays stable on cells of many Debye lengths', (name) => {
  const { n_i } = shock.solve(name, 20, { time: 20 }, 0.8);
  expect(Math.min(...n_i)).toBeGreaterThan(0.9);
  expect(Math.max(...n_i)).toBeLessThan(2.7);
});

test('the eigenvalues rise even where the ions outrun the electrons', () => {
  const lambda = newLine(4, 1);
  const w = [1, 1, 0, 5].map((value) => Float64Array.of(value));
  twoFluid({ massRatio: 4, temperatureRatio: 1 / 3 }).eigenvalues(w, lambda, 0, 1);
  expect(lambda.map(([value]) => value)).toEqual([-2, 2, 4, 6]);
});

test('bad settings are refused by name', () => {
  for (const set of [
    { sweeps: 1.5 },
    { massRatio: 0 },
    { temperatureRatio: -1 },
    { amplitude: -1 },
    { dt: 0 },
  ])
    expect(() => soliton.solve('nnt', 16, set)).toThrow(Object.keys(set)[0]);
  expect(() => shock.solve('sd3', 16, { left: [0, 1] })).toThrow('density in left');
  expect(() => linear.exact(16, 'points', { amplitude: 0.1 })).toThrow('amplitude');
  expect(() => linear.exact(16, 'points', { centre: 1 })).toThrow('wall');
});

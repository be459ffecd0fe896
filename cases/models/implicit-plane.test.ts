import { expect, test } from 'vitest';
import { InputError } from '../../references/input-error.ts';
import { modelNamed } from './catalogue.ts';

const waves = modelNamed('viscous-waves-2d');

test.each(waves.methods.map(({ id }) => id))('%s follows the exact waves', (id) => {
  const set = { time: 0.05, dt: 0.004 };
  const [computed, exact] = [waves.solve(id, [9, 8], set), waves.exact([9, 8], 'points', set)];
  for (const [name, values] of Object.entries(exact))
    for (const [i, value] of values.entries()) expect(Math.abs(computed[name][i] - value)).toBeLessThan(3e-7);
});

test.each([
  [{ alpha: 1.2 }, /alpha must exceed/],
  [{ mu: -1 }, /must not be negative/],
  [{ dt: 0 }, /dt/],
  [{ amplitude: 0.1 }, /linear/],
])('%o is refused', (set, message) => {
  const solve = () => waves.solve(waves.methods[0].id, [6, 6], set);
  expect(solve).toThrow(InputError);
  expect(solve).toThrow(message);
});

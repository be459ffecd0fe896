import { expect, test } from 'vitest';
import { InputError } from '../../references/input-error.ts';
import { LAWS } from '../../references/laws.ts';
import { problemNamed } from './catalogue.ts';

const primitive = ({ equation, parameters, initial }, x) =>
  LAWS[equation].toPrimitive(initial.at(x), parameters);
const close = (state) => state.map((value) => expect.closeTo(value, 12));

test.each([
  ['sound-wave', { density: 2, pressure: 5, gamma: 1.6, time: 0.1 }, [2, -1, 5]],
  ['stiffened-wave', { density: 3, pressure: -1, stiffness: 5 }, [3, -1, -1]],
  ['isothermal-wave', { density: 7, sound: 2 }, [7, -1]],
  ['water-wave', { depth: 2, gravity: 2 }, [2, -1]],
])('%s passes through the base state %j', (id, settings, base) => {
  expect(primitive(problemNamed(id, { ...settings, velocity: -0.5 }), 0)).toEqual(close(base));
});

test('atmospheres follow the barometric formulas', () => {
  const ground = { density: 2, pressure: 4, gravity: 2 };
  const at = (id, more) => primitive(problemNamed(id, { ...ground, ...more }), 1);
  expect(at('atmosphere-isothermal')).toEqual(close([2 / Math.E, 0, 4 / Math.E]));
  expect(at('atmosphere-polytropic', { exponent: 2 })).toEqual(close([1, 0, 1]));
  expect(at('atmosphere-polytropic', { exponent: 1 + 1e-14 })).toEqual(close(at('atmosphere-isothermal')));
});

test('a Riemann problem breaks at each jump and each edge of a fan', () => {
  const { breaks } = problemNamed('sod');
  expect(breaks(0)).toEqual([0.5]);
  expect(breaks(1)).toEqual([-1.18322, -0.07027, 0.92745, 1.75216].map((s) => expect.closeTo(0.5 + s, 4)));
});

test.each([
  ['isothermal-tube', { right: [0, 0] }, /density above 0/],
  ['stiffened-tension', { left: [1, 0, -2.5] }, /at least -2/],
  ['stiffened-tension', { left: [0, 0, 0] }, /Vacuum is 0,0,-2/],
  ['stiffened-wave', { pressure: -3 }, /above -2/],
  ['sound-wave', { density: 0 }, /density must be above 0/],
  ['atmosphere-polytropic', { domain: [0, 6] }, /ends at x = 4.959/],
])('%s refuses %j', (id, settings, reason) => {
  expect(() => problemNamed(id, settings)).toThrow(InputError);
  expect(() => problemNamed(id, settings)).toThrow(reason);
});

import { expect, test } from 'vitest';
import { euler } from '../equations/euler.ts';
import { advection } from '../equations/scalar.ts';
import { shallowWater } from '../equations/shallow-water.ts';
import { hll } from '../fluxes/hll.ts';
import { constant } from '../reconstruction/constant.ts';
import { finiteVolume } from '../schemes/finite-volume.ts';

const [CELLS, H] = [8, 0.5];
const WATER = shallowWater(9.81);

const systemOf = (equation, terms, order = 1) =>
  finiteVolume(
    { equation, terms, cells: CELLS, h: H, boundary: 'periodic' },
    { reconstruction: { ...constant, order }, flux: hll },
  );
const uniform = (values) => Float64Array.from(values.flatMap((value) => Array(CELLS).fill(value)));

/** In the third cell. */
function rateOf(system, state) {
  const rate = new Float64Array(state.length);
  system.rate(state, 0, rate);
  return [...rate.filter((_, j) => j % CELLS === 2)];
}
const near = (values) => values.map((value) => expect.closeTo(value, 12));

test.each([
  ['manning', (9.81 * 0.03 ** 2 * 9) / 2 ** (7 / 3)],
  ['darcy-weisbach', (0.03 * 9) / (8 * 4)],
  ['linear', 0.03 * 3],
])('%s friction opposes the flow in either direction', (law, force) => {
  const system = systemOf(WATER, { friction: { law, coefficient: 0.03 } });
  for (const sign of [1, -1])
    expect(rateOf(system, uniform([2, 3 * sign]))).toEqual(near([0, -sign * force]));
});

test('stiff friction slows a film, and neither turns it nor shortens the step', () => {
  const film = uniform([1e-5, 1e-5]);
  const system = systemOf(WATER, { friction: { law: 'manning', coefficient: 0.1 } });
  const step = system.unitStep(film);
  expect(step).toBe(systemOf(WATER, {}).unitStep(film));
  expect(1 + (step * rateOf(system, film)[1]) / 1e-5).toBeCloseTo(0.5, 10);
});

test('gravity pulls on the mass, and works on the momentum', () => {
  expect(rateOf(systemOf(euler(1.4), { acceleration: 3 }), uniform([2, 1, 5]))).toEqual(near([0, -6, -3]));
});

test.each([1, 2])(
  'a flow that spreads with the power %i thins, and its pressure exerts no force',
  (power) => {
    const system = systemOf(euler(1.4), { radial: { power, origin: 0.75 } });
    const [u, p] = [0.5, 0.4 * (5 - 0.25)];
    const [a, b] = [1.75, 2.25];
    const spread = ((power + 1) * (b ** power - a ** power)) / (b ** (power + 1) - a ** (power + 1));
    expect(rateOf(system, uniform([2, 1, 5]))).toEqual(near([2, 1, 5 + p].map((q) => -spread * u * q)));
  },
);

test.each([
  [2, 0.06],
  [5, 5e-4],
])('viscosity at order %i damps a sine at the rate ν k², within %f', (order, within) => {
  const k = (2 * Math.PI) / (CELLS * H);
  const sine = Float64Array.from({ length: CELLS }, (_, i) => Math.sin(k * H * i));
  const [rate] = rateOf(systemOf(advection(1e-12), { viscosity: 0.1 }, order), sine);
  expect(Math.abs(rate / (0.1 * k ** 2) + 1)).toBeLessThan(within);
});

test('a term is refused by a law that cannot have it', () => {
  expect(() => systemOf(WATER, { viscosity: 1 })).toThrow('only scalar laws');
  expect(() => systemOf(euler(1.4), { friction: { law: 'linear', coefficient: 1 } })).toThrow('only shallow');
});

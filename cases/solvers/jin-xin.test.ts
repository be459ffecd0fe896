import { expect, test } from 'vitest';
import { Unsupported } from '../../harness/check.ts';
import { measure } from '../../harness/measure.ts';
import { InputError } from '../../references/input-error.ts';
import { problemNamed } from '../problems/catalogue.ts';
import { solverNamed } from './catalogue.ts';

const errorOf = async (id, problem, cells) => {
  const { level } = await measure(solverNamed(id), problemNamed(problem), { cells });
  return Object.values(level.errors)[0].l1;
};

test.each(['burgers-wave', 'sound-wave', 'water-wave', 'manufactured-euler', 'manufactured-burgers-inflow'])(
  'relaxation keeps third order on %s',
  async (problem) => {
    const [coarse, fine] = await Promise.all(
      [24, 48].map((cells) => errorOf('weno5+jin-xin+ssp433', problem, cells)),
    );
    expect(Math.log2(coarse / fine)).toBeGreaterThan(2.85);
  },
);

test('first-order relaxation of advection at its own speed is the upwind scheme', async () => {
  const upwind = await errorOf('constant+rusanov+ssprk3', 'advection-wave', 40);
  expect(await errorOf('constant+jin-xin+ssp433', 'advection-wave', 40)).toBeCloseTo(upwind, 9);
});

test.each([
  ['weno3+jin-xin+ssp433', 'lake-smooth', /bed that is not flat/],
  ['weno3+jin-xin+ssp433', 'relaxation-wave', /stiff source of its own/],
  ['weno3+jin-xin+ssprk3', 'sod', /ssprk3 is explicit/],
  ['weno3:primitive+jin-xin+ssp433', 'sod', /Write weno3,/],
  ['weno3+jin-xin:a=1,2+ssp433', 'sod', /one each for density, momentum, energy/],
  ['weno3+jin-xin:a=+ssp433', 'sod', /above 0/],
  ['weno3+jin-xin:tau=-1+ssp433', 'sod', /above 0/],
  ['weno3+jin-xin:speed=1+ssp433', 'sod', /option of jin-xin/],
])('%s on %s is refused', async (id, problem, message) => {
  const error = await errorOf(id, problem, 8).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(/bed|stiff/.test(message.source) ? Unsupported : InputError);
  expect(error.message).toMatch(message);
});

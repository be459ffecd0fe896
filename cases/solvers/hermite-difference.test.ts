import { expect, test } from 'vitest';
import { measure } from '../../harness/measure.ts';
import { simulate } from '../../harness/simulate.ts';
import { problemNamed } from '../problems/catalogue.ts';
import { solverNamed } from './catalogue.ts';

const FLUXES = ['lf', 'llf', 'hll', 'hllc', 'force', 'flic'];
const solve = (id, problem, settings, cells) =>
  simulate(solverNamed(id), problemNamed(problem, settings), { cells });

// A sound wave varies velocity and pressure, which the paper's density wave leaves constant.
test.each(
  FLUXES.flatMap((flux) => [
    [flux, 'sound-wave', { time: 0.02, direction: -1, gamma: 1.6 }, 'energy'],
    [flux, 'burgers-wave', { time: 0.02, mean: 0.1 }, 'u'],
  ]),
)('%s has fifth order on %s', async (flux, name, settings, variable) => {
  const error = async (cells) =>
    (await measure(solverNamed(`hweno5-${flux}`), problemNamed(name, settings), { cells, courant: 0.05 }))
      .level.errors[variable].l1;
  expect(Math.log2((await error(40)) / (await error(80)))).toBeGreaterThan(4.5);
});

test.each(FLUXES)(
  '%s with the safeguard survives a strong blast, and its mirror image alike',
  async (flux) => {
    const [hot, cold] = [
      [1, 0, 1000],
      [1, 0, 0.01],
    ];
    const density = async (left, right) =>
      (await solve(`hweno5-${flux}-positive`, 'toro3', { left, right, time: 0.001 }, 40)).fields.density;
    const [east, west] = [await density(hot, cold), await density(cold, hot)];
    expect([...west].reverse()).toEqual([...east].map((value) => expect.closeTo(value, 6)));
    await expect(solve(`hweno5-${flux}`, 'toro3', { time: 0.001 }, 40)).rejects.toThrow(/positivity/);
  },
);

test('the safeguard changes nothing where it is not needed', async () => {
  const [plain, safe] = await Promise.all(
    ['', '-positive'].map((kind) => solve(`hweno5-hllc${kind}`, 'sound-wave', {}, 16)),
  );
  expect(safe.fields).toEqual(plain.fields);
});

test('shallow water is refused', async () => {
  await expect(solve('hweno5-hll', 'stoker', {}, 10)).rejects.toThrow(/only gas dynamics and scalar laws/);
});

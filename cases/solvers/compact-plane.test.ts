import { expect, it } from 'vitest';
import { measurePlane } from '../../harness/plane/measure.ts';
import { planeProblemNamed } from '../plane/catalogue.ts';
import { solverNamed } from './catalogue.ts';

const errorOf = async (id, problem, cells) => {
  const { level } = await measurePlane(solverNamed(id), problem, { shape: [cells, cells] });
  return Object.values(level.errors)[0].l1;
};

it.each([
  ['hc4', 'burgers-wave-2d', 12, { amplitude: 0.1 }],
  ['whc4:stepping=three-stage', 'advection-wave-2d', 12, {}],
  ['hhc4:safeguard=fluxes', 'density-wave-2d', 8, {}],
])('%s is of order 4 on %s', async (id, name, cells, settings) => {
  const problem = planeProblemNamed(name, settings);
  const ratio = (await errorOf(id, problem, cells)) / (await errorOf(id, problem, 2 * cells));
  expect(Math.log2(ratio)).toBeGreaterThan(3.6);
});

it('takes steps at which order 8 is stable along an axis', async () => {
  const problem = planeProblemNamed('advection-wave-2d', { speed_y: 0, time: 6 });
  expect(await errorOf('hc8', problem, 8)).toBeLessThan(1e-2);
});

it('refuses what it cannot solve in the plane', async () => {
  await expect(errorOf('hc4', planeProblemNamed('water-wave-2d'), 4)).rejects.toThrow(/solves only/);
  for (const id of ['hc6', 'hc8:r=2', 'whc4:variables=characteristic'])
    expect(solverNamed(id).solvePlane).toBeUndefined();
});

import { expect, test } from 'vitest';
import { requestOf, runOfRequest } from '../../harness/adapters/request.ts';
import { measure } from '../../harness/measure.ts';
import { runFor, simulate } from '../../harness/simulate.ts';
import { CENTRED } from '../../src/schemes/hermite/diffusion.ts';
import { problemNamed } from '../problems/catalogue.ts';
import { solverNamed } from '../solvers/catalogue.ts';
import { modelNamed } from './catalogue.ts';
import { CAPILLARY, poseBurgers, poseCapillary } from './hermite-diffusion.ts';

const ID = 'hweno5-averages';
const sum = (u) => u.reduce((a, b) => a + b);
const derivative = (g, at, e = 1e-4) => (g(at + e) - g(at - e)) / (2 * e);

function errorOf(id, cells, set) {
  const exact = modelNamed(id).exact(cells, 'averages', set).u;
  return (
    sum(
      modelNamed(id)
        .solve(ID, cells, set)
        .u.map((u, i) => Math.abs(u - exact[i])),
    ) / cells
  );
}

test('the diffusion term has the documented weights', () => {
  expect(CENTRED.weights.map((row) => [...row])).toEqual([
    [2, -4, 2, 0.5, 0, -0.5],
    [-7.5, 0, 7.5, -1.5, -12, -1.5],
  ]);
});

test("the decaying wave solves Burgers' equation, off its defaults", () => {
  const { u } = poseBurgers({ time: 1, domain: [1, 4], viscosity: 0.3, alpha: 1.4 });
  const ux = (x) => derivative((at) => u(at, 0.2), x);
  const residual = derivative((t) => u(1.7, t), 0.2) + u(1.7, 0.2) * ux(1.7) - 0.3 * derivative(ux, 1.7);
  expect(residual).toBeCloseTo(0, 5);
});

test.each([-0.2, 0.3, 0.8, 1.1])('the capillary law has its own derivatives at u = %f', (u) => {
  const { f, speed, a, diffusivity } = poseCapillary({ ...CAPILLARY, viscosity: 0.7 }).law;
  expect(speed(u)).toBeCloseTo(derivative(f, u), 6);
  expect(diffusivity(u)).toBeCloseTo(derivative(a, u), 6);
});

test.each([
  ['decaying-burgers', { domain: [1, 4], viscosity: 0.1, alpha: 3, time: 0.3 }, 3.5],
  ['diffusing-sine', { speed: -2, diffusivity: 0.05 }, 3.5],
  ['porous-medium', { time: 0.3 }, 1],
])('%s converges off its defaults, at steps of its own', (id, set, order) => {
  expect(Math.log2(errorOf(id, 40, set) / errorOf(id, 160, set)) / 2).toBeGreaterThan(order);
});

test('the solver takes the viscosity of a problem, and conserves u', async () => {
  const problem = problemNamed('cole-hopf', { viscosity: 0.05, time: 0.1 });
  const [coarse, fine] = await Promise.all(
    [40, 80].map((cells) => measure(solverNamed(ID), problem, { cells })),
  );
  expect(Math.log2(coarse.level.errors.u.l1 / fine.level.errors.u.l1)).toBeGreaterThan(3.5);
  expect(sum(fine.computed.u) / 80).toBeCloseTo(0.3, 13);
});

test('what it cannot solve is refused, with the mend', async () => {
  await expect(simulate(solverNamed(ID), problemNamed('sod'), { cells: 20 })).rejects.toThrow('scalar laws');
  expect(() => modelNamed('decaying-burgers').solve(ID, 20, { alpha: 1 })).toThrow('above 1');
  expect(() => modelNamed('capillary-buckley-leverett').solve(ID, 20, { viscosity: -1 })).toThrow(
    'at least 0',
  );
});

test('a run that is kept for replay keeps its gradients', () => {
  const run = runFor(solverNamed(ID), problemNamed('cole-hopf'), { cells: 8 });
  const kept = JSON.parse(JSON.stringify(requestOf(run, 'averages', '')));
  expect(runOfRequest(kept).gradients[0].u).toEqual(run.gradients[0].u);
});

import { expect, test } from 'vitest';
import { gradientOn, planeGradientsOn } from './gradients.ts';
import { uniformMesh } from './mesh.ts';
import { cartesianMesh } from './plane/mesh.ts';
import { EXCHANGE, moved, QUARTER_TURN, SHIFT } from './plane/motions.ts';

const mesh = uniformMesh([0, 1], 10);

test('smooth data have their exact gradients', () => {
  const [points, averages] = ['points', 'averages'].map(
    (kind) => gradientOn((x) => [Math.exp(x)], ['u'], mesh, kind).u,
  );
  expect(points[3]).toBeCloseTo(Math.exp(0.35), 12);
  expect(averages[3]).toBeCloseTo(10 * (Math.exp(0.4) - Math.exp(0.3)), 12);
  const [ux, uy] = planeGradientsOn(
    (x, y) => [x * x * y ** 3],
    ['u'],
    cartesianMesh([0, 1, 0, 2], [1, 1]),
    'averages',
  );
  expect([ux.u[0], uy.u[0]]).toEqual([expect.closeTo(2, 12), expect.closeTo(4 / 3, 12)]);
});

test.each([
  ['averages', 0.3],
  ['points', 0.3],
  ['points', 0.34],
])('a jump gives none in %s, at %f', (kind, jump) => {
  expect([...gradientOn((x) => [x < jump ? 1 : 7], ['u'], mesh, kind).u]).toEqual(Array(10).fill(0));
});

test.each([EXCHANGE, QUARTER_TURN, SHIFT])('gradients move with the data: $name', async (motion) => {
  // u_t + a u_x + b u_y = 0 by one step on the gradients, which commutes with every motion.
  const solvePlane = ({ initial, gradients: [x, y], parameters }) => ({
    fields: { u: initial.u.map((u, n) => u - parameters.speed * x.u[n] - parameters.speed_y * y.u[n]) },
  });
  const field = (k) => ({ u: Float64Array.from({ length: 12 }, (_, n) => (n * k) % 7) });
  const run = {
    ...{ equation: 'advection', parameters: { speed: 2, speed_y: -3 }, shape: [4, 3], domain: [0, 1, 0, 1] },
    ...{ boundary: ['periodic', 'periodic'], initial: field(1), gradients: [field(2), field(3)] },
  };
  const solver = moved({ id: 'taylor', values: 'averages', hermite: true, solvePlane }, motion);
  expect(solver.hermite).toBe(true);
  expect((await solver.solvePlane(run)).fields).toEqual(solvePlane(run).fields);
});

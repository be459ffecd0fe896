import { expect, test } from 'vitest';
import { gradientOn, planeGradientsOn } from './gradients.ts';
import { uniformMesh } from './mesh.ts';
import { cartesianMesh } from './plane/mesh.ts';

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

import { expect, test } from 'vitest';
import { centralUpwind } from '../../fluxes/central-upwind.ts';
import { rusanov } from '../../fluxes/rusanov.ts';
import { cornersOf, cutRectangles } from '../../grids/triangles.ts';
import { meanFlux } from '../../indicators/entropy.ts';
import { uniformNumbers } from '../../numerics/random.ts';
import { triangleScheme } from './first-order.ts';

const mesh = cutRectangles([0, 1, 0, 1], [12, 9], uniformNumbers(1));
const filled = (value) => Float64Array.from(mesh.triangles, value);
const scheme = (entropyFlux = centralUpwind) =>
  triangleScheme({ gravity: 3, flux: centralUpwind, entropyFlux });

test.each([centralUpwind, rusanov, meanFlux])(
  'a uniform stream makes no entropy away from walls, with $name',
  (flux) => {
    const stream = [2, 0.6, -1];
    const { q, production } = scheme(flux).step(
      { mesh, q: stream.map((value) => filled(() => value)) },
      1e-3,
    );
    const inside = cornersOf(mesh).flatMap((cell, i) =>
      cell.flat().every((x) => x > 0 && x < 1) ? [i] : [],
    );
    expect(inside).toHaveLength(140);
    for (const i of inside) {
      expect(production[i]).toBeCloseTo(0, 10);
      for (const k of [0, 1, 2]) expect(q[k][i]).toBeCloseTo(stream[k], 13);
    }
  },
);

test('turning the mesh and the flow turns the result', () => {
  const random = uniformNumbers(2);
  const q = [filled(() => 1 + random()), filled(random), filled(random)];
  const turn = (x, y) => [x.map((v, i) => 0.6 * v - 0.8 * y[i]), x.map((v, i) => 0.8 * v + 0.6 * y[i])];
  const [x, y] = turn(mesh.vertices.x, mesh.vertices.y);
  const plain = scheme().step({ mesh, q }, 1e-3);
  const turned = scheme().step(
    { mesh: { ...mesh, vertices: { ...mesh.vertices, x, y } }, q: [q[0], ...turn(q[1], q[2])] },
    1e-3,
  );
  const found = [...turned.q, turned.production];
  for (const [k, expected] of [plain.q[0], ...turn(plain.q[1], plain.q[2]), plain.production].entries())
    expect(Math.max(...expected.map((value, i) => Math.abs(value - found[k][i])))).toBeLessThan(1e-10);
});

test('the unit step of still water is the inradius over the wave speed', () => {
  const still = (h) => ({
    mesh: cutRectangles([0, 4, 0, 3], [1, 1]),
    q: [h, 0, 0].map((v) => Float64Array.of(v, v)),
  });
  expect(scheme().unitStep(still(3))).toBeCloseTo(1 / 3, 14);
  expect(scheme().unitStep(still(-1))).toBeNaN();
});

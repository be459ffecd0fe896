import { expect, test } from 'vitest';
import { unevenGrid } from '../grids/uneven.ts';
import { bSplines, lagrange } from './basis.ts';
import { MASS, Space } from './space.ts';

const places = Float64Array.from({ length: 997 }, (_, i) => (i + 0.5) / 997);
const k = 2 * Math.PI;

/** Of u - u'' = f, with periodic or natural ends. */
function errorOf(basis, cells, periodic) {
  const { faces } = unevenGrid([0, 1], cells, {
    jitter: 0,
    seed: 1,
    stretch: basis.stride === basis.degree ? 0.4 : 0,
  });
  const space = new Space(basis, faces, periodic, basis.degree + 2);
  const exact = (x) => Math.cos(k * x + (periodic ? 1 : 0));
  const u = new Float64Array(space.size);
  space.addLoad(space.places().map(exact), u, 0, 1 + k * k);
  space.matrix([MASS, { test: 1, trial: 1, weight: 1 }]).factor()(u);
  return Math.hypot(...space.sample(u, places).map((value, i) => value - exact(places[i])));
}

test.each([...[1, 2, 3, 4].map(lagrange), bSplines(2), bSplines(3)])(
  'degree $degree, stride $stride has one order more',
  (basis) => {
    for (const periodic of [true, false])
      expect(Math.log2(errorOf(basis, 16, periodic) / errorOf(basis, 32, periodic))).toBeCloseTo(
        basis.degree + 1,
        0.5,
      );
  },
);

test('a matrix does what evaluating and loading do', () => {
  const space = new Space(
    bSplines(3),
    Float64Array.from({ length: 8 }, (_, i) => i / 7),
    true,
  );
  const u = space.project((x) => Math.sin(k * x));
  const [weight, slope] = [space.places(), new Float64Array(space.points)];
  const [direct, product] = [new Float64Array(7), new Float64Array(7)];
  space.evaluate(u, slope, 1);
  space.addLoad(
    slope.map((value, n) => value * weight[n]),
    direct,
  );
  space.matrix([{ test: 0, trial: 1, weight }]).multiply(u, product);
  expect([...product]).toEqual([...direct].map((value) => expect.closeTo(value, 13)));
});

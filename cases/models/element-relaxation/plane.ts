// The form (2.9) of Arvanitis, Katsaounis and Makridakis (2001), on a periodic rectangle. The paper never runs it.
import { uniformMesh } from '../../../harness/mesh.ts';
import type { Box, CartesianMesh, Shape } from '../../../harness/plane/mesh.ts';
import { breakingSine } from '../../../references/exact/burgers.ts';
import { InputError } from '../../../references/input-error.ts';
import { type Field, piecewiseField } from '../../../references/plane/field.ts';
import { ProductSpace } from '../../../src/galerkin/product.ts';
import type { Pass } from '../../../src/grids/line.ts';
import { planeRelaxation } from '../../../src/schemes/galerkin-relaxation/plane.ts';
import { march } from '../../../src/time/march.ts';
import { sidesOf } from '../../plane/family.ts';
import { requirePositive } from '../../problems/family.ts';
import { planeModel } from '../plane-model.ts';
import { COURANT, DEGREES, elementsOn, pairOf } from './methods.ts';

/** `a` holds the squared speeds along x and along y. */
export const OBLIQUE = {
  domain: [0, 2, 0, 3] as Box,
  time: 0.2,
  epsilon: 1e-4,
  a: [1, 0.5],
  pair: 'by-degree',
};
type Own = typeof OBLIQUE;

const [MEAN, AMPLITUDE] = [0.25, 0.5];

/** F_i = WEIGHTS[i] u²/2. They differ, so that a scheme which takes x for y is found out. */
const WEIGHTS = [1, 0.5];

const FLUXES = WEIGHTS.map(
  (weight): Pass =>
    ([u], [f], from, to) => {
      for (let n = from; n < to; n++) f[n] = 0.5 * weight * u[n] * u[n];
    },
);

/** In the phase θ = k·x the equation is that of Burgers, with time running k·WEIGHTS times as fast. */
export function obliqueWave({ domain, time }: Own): Field {
  const [kx, ky] = sidesOf(domain).map((side) => (2 * Math.PI) / side);
  const t = (kx * WEIGHTS[0] + ky * WEIGHTS[1]) * time;
  return piecewiseField(
    (x, y) => [breakingSine({ mean: MEAN, amplitude: AMPLITUDE, k: 1 }, kx * x + ky * y, t)],
    (x, y) => AMPLITUDE * t > 1 && Math.round((kx * x + ky * y - MEAN * t) / (2 * Math.PI)),
  );
}

/** Solves on `shape` elements, and samples u at the centres of `mesh`. */
export function solveOblique(
  settings: Own,
  degree: number,
  shape: Shape,
  mesh: CartesianMesh,
  courant = COURANT,
): Float64Array {
  const { domain, time, epsilon, a, pair } = settings;
  const side = (i: number): [number, number] => [domain[2 * i], domain[2 * i + 1]];
  const [x, y] = shape.map((cells, i) => elementsOn(side(i), cells, degree));
  const space = new ProductSpace(x, y);
  const system = planeRelaxation({ space, fluxes: FLUXES, epsilon, a: a.map((value) => [value]) });
  const state = system.start(obliqueWave({ ...settings, time: 0 }).at);
  const { integrator, stiffLimit } = pairOf(pair, degree);
  const unitStep = (now: Float64Array): number =>
    Math.min(system.unitStep(now), (stiffLimit * epsilon) / courant);
  march({ ...system, unitStep }, integrator, state, { time, dt: 0, courant });
  const [xs, ys] = mesh.shape.map((cells, i) => uniformMesh(side(i), cells).x);
  return space.sample(system.split(state)[0][0], xs, ys);
}

export const OBLIQUE_BURGERS = planeModel<Own>({
  id: 'oblique-burgers-2d',
  title: 'u_t + (u²/2)_x + (u²/4)_y = 0, from an oblique sine',
  variables: ['u'],
  defaults: OBLIQUE,
  check({ epsilon, a, pair }) {
    requirePositive({ epsilon, a: Math.min(...a) });
    pairOf(pair, 1);
    const load = WEIGHTS.reduce((sum, weight, i) => sum + (weight * (MEAN + AMPLITUDE)) ** 2 / a[i], 0);
    if (load >= 1)
      throw new InputError(
        `The subcharacteristic condition needs Σ F_i'(u)²/a_i below 1; it reaches ${load.toPrecision(3)}. Set a larger a.`,
      );
  },
  exact: obliqueWave,
  methods: DEGREES.map((degree) => ({
    id: `galerkin-p${degree}`,
    description: `relaxation with continuous elements of degree ${degree} along each axis, at the centres of a fixed mesh`,
    values: 'points',
    solve: (settings, mesh, courant) => ({ u: solveOblique(settings, degree, mesh.shape, mesh, courant) }),
  })),
});

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { eulerRiemann } from '../../../references/exact/riemann/euler.ts';
import { sample } from '../../../references/exact/riemann/waves.ts';
import { PLANE_LAWS } from '../../../references/plane/laws.ts';
import { advection, burgers } from '../../equations/scalar.ts';
import { newLine } from '../../grids/line.ts';
import { facesOf } from './faces-of.ts';
import { gasFaces } from './gas.ts';
import { advectionFaces } from './scalar.ts';

const gamma = 1.4;
const law = gasFaces(gamma, 2);
const conserved = (w, g = gamma) => PLANE_LAWS.euler.toConserved(w, { gamma: g });
const line = (values) => values.map((value) => Float64Array.of(value));
const read = (columns) => columns.map(([value]) => value);
const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 1, numRuns: 300 });
const ZERO = [0, 0, 0, 0];

function solve(faces, ...sides) {
  const [left, right] = sides.map(([q, qx, qy]) => ({ q: line(q), qx: line(qx), qy: qy && line(qy) }));
  const [q, qt] = [newLine(faces.size, 1), newLine(faces.size, 1)];
  faces.solve(left, right, q, qt, 0, 1);
  return [read(q), read(qt)];
}

function product(pass, ...vectors) {
  const sum = newLine(vectors[0].length, 1);
  pass(...vectors.map(line), 1, sum, 0, 1);
  return read(sum);
}

function expectNear(actual, expected, tolerance) {
  const scale = Math.max(...expected.map(Math.abs)) || 1;
  for (const [k, value] of expected.entries())
    expect(Math.abs(actual[k] - value)).toBeLessThanOrEqual(tolerance * scale);
}

// Off the round numbers, at which a wave would stand exactly on the face.
const between = (low, high) =>
  fc.noBias(fc.integer({ min: 1, max: 99990 })).map((n) => low + ((high - low) * n) / 99991);
const decades = (count) => between(-count, count).map((power) => 10 ** power);
const state = fc.tuple(decades(1), between(-2, 2), between(-2, 2), decades(1));
const vector = fc.tuple(...ZERO.map(() => between(-1, 1)));
const shifted = (q, a, by) => q.map((value, k) => value + by * a[k]);

describe('the state on the face', () => {
  function expectExact(left, right, g, tolerance) {
    const [rho, u, p] = sample(eulerRiemann(left.toSpliced(2, 1), right.toSpliced(2, 1), g), 0);
    const [q] = solve(gasFaces(g, 2), [conserved(left, g), ZERO], [conserved(right, g), ZERO]);
    expectNear(q, conserved([rho, u, u > 0 ? left[2] : right[2], p], g), tolerance);
  }

  test('is that of the exact solver, through strong shocks, sonic fans and vacuum', () => {
    const wild = fc.tuple(decades(2), between(-12, 12), between(-1, 1), decades(2));
    holds(wild, wild, fc.constantFrom(1.1, 1.4, 3), (left, right, g) => expectExact(left, right, g, 1e-9));
  });

  test('loses no digits at a jump of any smallness', () => {
    holds(vector, between(-16, -1), (direction, power) => {
      const left = [1.3, 0.4, -0.2, 0.9];
      expectExact(left, shifted(left, direction, 10 ** power), gamma, 4e-15);
    });
  });

  test('is NaN if a side has no pressure or no density', () => {
    for (const bad of [
      [1, 0, 0, -1],
      [-1, 0, 0, 1],
      [-1, 0, 0, -1],
      [NaN, 0, 0, 1],
    ])
      expect(solve(law, [[1, 9, 0, 50], ZERO], [bad, ZERO])[0][0]).toBeNaN();
  });
});

describe('its time derivative', () => {
  test('is that of the equation where the data are smooth', () => {
    holds(state, vector, vector, (w, qx, qy) => {
      const q = conserved(w);
      const rate = shifted(product(law.f.addJacobian, q, qx), product(law.g.addJacobian, q, qy), 1);
      expectNear(solve(law, [q, qx, qy], [q, qx, qy])[1], shifted(ZERO, rate, -1), 1e-11);
    });
  });

  test('is continuous from a weak shock to a weak fan', () => {
    holds(vector, vector, vector, between(-10, -4), (a, b, direction, power) => {
      const q = conserved([1.3, 0.4, -0.2, 0.9]);
      const rate = (jump) => solve(law, [q, a], [shifted(q, direction, jump), b])[1];
      const mean = shifted(rate(10 ** power), rate(-(10 ** power)), 1).map((sum) => sum / 2);
      expectNear(mean, rate(0), 1e-13 + 100 * 100 ** power);
    });
  });

  test('is mirrored with the data', () => {
    const flip = (q) => q.with(1, -q[1]);
    const mirror = ([q, qx, qy]) => [flip(q), shifted(ZERO, flip(qx), -1), flip(qy)];
    const side = fc.tuple(
      state.map((w) => conserved(w)),
      vector,
      vector,
    );
    holds(side, side, (left, right) =>
      expectNear(solve(law, mirror(right), mirror(left))[1], flip(solve(law, left, right)[1]), 1e-12),
    );
  });

  test('takes each wave along the face from its upwind side', () => {
    const q = conserved([1, 0.5, 0.3, 1]);
    const entropy = [1, 0.5, 0.3, 0.17];
    expectNear(solve(law, [q, ZERO, entropy], [q, ZERO, ZERO])[1], shifted(ZERO, entropy, -0.3), 1e-14);
    expectNear(solve(law, [q, ZERO, ZERO], [q, ZERO, entropy])[1], ZERO, 1e-14);
  });

  test('compresses the slope of the tangential velocity with the gas', () => {
    const [q, qt] = solve(
      law,
      [conserved([1, 1, 0, 1]), [0, 0, 0.7, 0]],
      [conserved([1, -0.3, 0, 1.5]), ZERO],
    );
    // v is a function of the mass coordinate, which passes the face at the rate ρu.
    expect(qt[2] / q[0]).toBeCloseTo(-0.7 * q[1], 14);
  });
});

test.each([
  ['f in one dimension', gasFaces(gamma).f, (q) => q.toSpliced(2, 1), [1, 0]],
  ['f', law.f, (q) => q, [1, 0]],
  ['g', law.g, (q) => q, [0, 1]],
])('the Jacobian and the Hessian of %s are its derivatives', (_, flux, pick, normal) => {
  const value = (q) => {
    const f = newLine(q.length, 1);
    flux.value(line(q), f, 0, 1);
    return read(f);
  };
  const slope = (of, q, a) =>
    shifted(of(shifted(q, a, 1e-6)), of(shifted(q, a, -1e-6)), -1).map((d) => d / 2e-6);
  holds(state, vector.map(pick), vector.map(pick), (given, a, b) => {
    const w = a.length === 3 ? given.with(2, 0) : given;
    const q = pick(conserved(w));
    expectNear(value(q), pick(PLANE_LAWS.euler.flux(w, normal, { gamma })), 1e-13);
    expectNear(product(flux.addJacobian, q, a), slope(value, q, a), 1e-6);
    expectNear(
      product(flux.addHessian, q, a, b),
      slope((at) => product(flux.addJacobian, at, a), q, b),
      1e-5,
    );
  });
});

test.each([
  ['advection to the left', facesOf(advection(-2)), [1, 3], [3, 14]],
  ['advection in the plane', advectionFaces(2, 3), [1, 3], [1, -43]],
  ['a shock to the right', facesOf(burgers()), [2, -1], [2, -32]],
  ['a shock to the left', facesOf(burgers()), [1, -2], [-2, 40]],
  ['a sonic fan', facesOf(burgers()), [-1, 2], [0, 0]],
])('a scalar law solves %s', (_, faces, [left, right], expected) => {
  expectNear(solve(faces, [[left], [5], [11]], [[right], [7], [13]]).flat(), expected, 1e-15);
});

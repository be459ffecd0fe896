import { expect, test } from 'vitest';
import {
  barenblatt,
  cattaneoSine,
  decayingSine,
  stefanWave,
} from '../../../references/exact/convection-diffusion.ts';
import { InputError } from '../../../references/input-error.ts';
import { CELLS, TABLE_1 } from '../../../references/published/cavalli-relaxed-convection-diffusion.ts';
import { eno2 } from '../../../src/reconstruction/eno2.ts';
import { corpusCsv, hasCorpus } from '../../../testing/needs.ts';
import { modelNamed } from '../../models/catalogue.ts';

const d = 1e-4;
const dx = (u) => (x, t) => (u(x + d, t) - u(x - d, t)) / (2 * d);
const dt = (u) => (x, t) => (u(x, t + d) - u(x, t - d)) / (2 * d);

test.skipIf(!hasCorpus())('Table 1 is typed as printed', () => {
  const csv = (name) => corpusCsv('papers', 'cavalli-relaxed-convection-diffusion', 'tables', name);
  expect(
    TABLE_1.flatMap(({ name, errors, rates }) =>
      CELLS.map((cells, j) => [name, cells, errors[j], rates[j - 1] ?? 0]),
    ),
  ).toEqual(
    csv('table1-stefan-errors.csv').map((row) => [row.case, +row.N, +row.relative_l1_error, +row.rate]),
  );
  expect(TABLE_1.map(({ averageRate }) => averageRate)).toEqual(
    csv('table1-average-rates.csv').map((row) => +row.average_rate),
  );
});

test.each([
  ['Stefan', stefanWave([0.5, 2], -0.3), 1.8, (u) => u],
  ['Stefan with V = 0', stefanWave([2, 2], 0.4), -0.4, (u) => u],
  ['sine', decayingSine(2, -0.6, 0.7), -0.6, (u) => 0.7 * u],
  ['Barenblatt', barenblatt, 0, (u) => u * u],
])('the %s solution solves its equation', (_, u, speed, p) => {
  for (const x of [-1, 0.8]) {
    expect(dt(u)(x, 0.3) + speed * dx(u)(x, 0.3)).toBeCloseTo(dx(dx((y, t) => p(u(y, t))))(x, 0.3), 5);
  }
});

test("the Stefan wave's jump obeys the Stefan condition", () => {
  const u = stefanWave([0.5, 2], 0);
  expect(u(0, 0) - u(-1e-9, 0)).toBeCloseTo(1, 8);
  expect(dx(u)(2 * d, 0) - dx(u)(-2 * d, 0)).toBeCloseTo(1.5, 2);
});

test.each([0.5, 1 / 16, 0.02])('the Cattaneo solution solves the telegraph equation at ε = %d', (epsilon) => {
  const u = cattaneoSine(2, epsilon);
  expect(epsilon * dt(dt(u))(1, 0.3) + dt(u)(1, 0.3)).toBeCloseTo(dx(dx(u))(1, 0.3), 5);
  expect(u(1, 0)).toBeCloseTo(Math.sin(2), 12);
  expect(dt(u)(1, 0)).toBeCloseTo(-4 * Math.sin(2), 4);
});

test('ENO2 keeps the smaller slope at an extremum, and none at a symmetric one', () => {
  const [left, right] = [new Float64Array(5), new Float64Array(5)];
  eno2.kernel(Float64Array.of(0, 4, 3, 4, 9), left, right, 1, 4);
  expect([...right.subarray(1, 4)]).toEqual([4.5, 3, 3.5]);
  expect([...left.subarray(2, 5)]).toEqual([3.5, 3, 4.5]);
});

test.each(modelNamed('diffusing-sine').methods)(
  '$id conserves u, even on fewer cells than ghosts',
  ({ id }) => {
    const { u } = modelNamed('diffusing-sine').solve(id, 5, { epsilon: 0.1 });
    expect(u.reduce((sum, value) => sum + value)).toBeCloseTo(0, 13);
  },
);

test('w stays equal to u in the Maxwell-Cattaneo system', () => {
  const { u, w } = modelNamed('cattaneo').solve('relaxing-eno2-ars222', 20);
  expect(w).toEqual(u);
});

test.each([{ slopes: [-1, 2] }, { ab: [0, 0] }])('stefan refuses %o', (set) => {
  expect(() => modelNamed('stefan').solve('relaxed-eno2-euler', 20, set)).toThrow(InputError);
});

import { expect, test } from 'vitest';
import { runCheck } from '../../harness/check.ts';
import { lifted } from '../../harness/plane/lift.ts';
import { cartesianMesh, samplePlane } from '../../harness/plane/mesh.ts';
import { EXCHANGE, QUARTER_TURN } from '../../harness/plane/motions.ts';
import { asymmetry, mismatch } from '../../harness/plane/symmetry.ts';
import { smoothField } from '../../references/plane/field.ts';
import { PLANE_LAWS } from '../../references/plane/laws.ts';
import { claimsOf } from '../config/subject.ts';
import { PLANE_FAULTS } from '../faults/planted/plane.ts';
import { hancock, STRANG, swept } from '../faults/schemes/plane.ts';
import { planeScheme } from '../faults/schemes/plane-frame.ts';
import { batteryOf } from './battery.ts';
import { WAVES } from './plane-problems.ts';
import { problemOf } from './trials.ts';

const waves = Object.entries(WAVES).flatMap(([equation, list]) =>
  list.map(([entry, slant]) => [`${equation} ${entry[0]}`, lifted(problemOf(entry), slant)]),
);
const [, sound] = waves.find(([name]) => name === 'euler oblique');

test.each([
  [{ dimensions: 3 }, /must be 1 or 2/],
  [{ equation: 'relaxation' }, /one dimension only/],
  [{ claims: ['tvd'] }, /tvd is judged in one dimension only/],
])('%o is refused', (change, message) => {
  expect(() => claimsOf({ equation: 'burgers', order: 2, dimensions: 2, ...change })).toThrow(message);
});

test.each(waves)('the wave %s solves its equation', (_, { equation, parameters, exact, bed }) => {
  const law = PLANE_LAWS[equation];
  const [x, y, t, d] = [0.13, 0.71, 0.02, 1e-5];
  const rate = (f) => f(d).map((value, k) => (value - f(-d)[k]) / (2 * d));
  const flux = (x, y, n) => law.flux(law.toPrimitive(exact(t).at(x, y), parameters), n, parameters);
  const push = (f) => (bed ? parameters.gravity * exact(t).at(x, y)[0] * rate(f)[0] : 0);
  const terms = [
    rate((e) => exact(t + e).at(x, y)),
    rate((e) => flux(x + e, y, [1, 0])),
    rate((e) => flux(x, y + e, [0, 1])),
    [0, push((e) => bed.at(x + e, y)), push((e) => bed.at(x, y + e)), 0],
  ];
  for (const k of law.conserved.keys())
    expect(terms.reduce((sum, term) => sum + term[k], 0)).toBeCloseTo(0, 5);
});

test('averages shared along a front are those of each cell', () => {
  for (const shape of [
    [8, 6],
    [4, 3],
  ]) {
    const [shared, own] = [sound.initial, smoothField(sound.initial.at)].map(
      (field) => samplePlane(field, ['density'], cartesianMesh(sound.domain, shape), 'averages').density,
    );
    for (const [n, value] of own.entries()) expect(shared[n]).toBeCloseTo(value, 13);
  }
});

test.each([EXCHANGE, QUARTER_TURN])('$name, only a split scheme differs', async (motion) => {
  const differs = async (step) =>
    mismatch(sound, await asymmetry(planeScheme(step), sound, motion, { shape: [16, 12] }));
  expect(await differs(hancock)).toBeUndefined();
  expect(await differs(swept(STRANG))).toMatch(/differs by/);
});

test.each([
  ['advection-2d/dx-for-dy', 'conservation', 'pass'],
  ['burgers-2d/corner-ghosts', 'shift', 'fail', 'boundary', /corner/],
  ['burgers-2d/nx-for-ny', 'exchange', 'fail', 'axes', /nx stands for ny/],
])(
  '%s in the check of %s: %s',
  async (id, label, verdict, cause?, mistake = /^$/) => {
    const { solver, claims } = PLANE_FAULTS.find((fault) => fault.id === id);
    const check = batteryOf(solver, claims).find((one) => one.id.endsWith(`/${label}`));
    const result = await runCheck(check, { seed: 1 });
    expect([result.verdict, result.cause]).toEqual([verdict, cause]);
    expect(result.diagnosis?.likelyMistake ?? '').toMatch(mistake);
  },
  60_000,
);

import { expect, test } from 'vitest';
import { uniformMesh } from '../mesh.ts';
import { peakOf, residualFigures } from './describe.ts';
import { weakResiduals } from './weak.ts';

const dt = 0.01;
/** Three levels of the given functions of x and t, about t = 1. */
function sampled(law, functions, cells = 10) {
  const mesh = uniformMesh([1, 2], cells);
  const states = [1 - dt, 1, 1 + dt].map((t) =>
    Object.fromEntries(Object.entries(functions).map(([name, f]) => [name, mesh.x.map((x) => f(x, t))])),
  );
  return { parameters: {}, ...law, mesh, dt, time: 1, states };
}
const water = { equation: 'shallow-water', parameters: { gravity: 4 } };
const advection = { equation: 'advection', parameters: { speed: 3 } };

test.each([
  ['advection', advection, { u: (x, t) => 2 * x + 5 * t }, [11]],
  ['forcing', { ...advection, source: () => [4] }, { u: (x, t) => 2 * x + 5 * t }, [7]],
  ['a given flux', { equation: 'scalar', flux: 'u^3' }, { u: (x) => Math.cbrt(2 * x) }, [2]],
  [
    'viscosity',
    { ...advection, parameters: { speed: 0 }, terms: { viscosity: 0.5 } },
    { u: (x) => x * x },
    [-1],
  ],
  [
    'friction',
    { ...water, terms: { friction: { law: 'linear', coefficient: 3 } } },
    { depth: () => 1, discharge: () => 2 },
    [0, 6],
  ],
  [
    'relaxation',
    { equation: 'relaxation', parameters: { epsilon: 0.5, b: 0.25 } },
    { u: () => 4, v: () => 3 },
    [0, 4],
  ],
])('a constant defect gives dx dt times itself: %s', (_, law, functions, defects) => {
  const residuals = weakResiduals(sampled(law, functions));
  expect(residuals.map(({ name, x }) => [name, x.length])).toEqual([
    ['CK', 9],
    ['KKP', 8],
  ]);
  for (const { fields } of residuals) {
    for (const [k, column] of Object.values(fields).entries())
      for (const E of column) expect(E / (0.1 * dt)).toBeCloseTo(defects[k], 9);
  }
});

test('one disturbed value gives the weights of (7) and (11)', () => {
  const levels = sampled(advection, { u: () => 0 }, 5);
  levels.states[0].u[2] = 1;
  const [ck, kkp] = weakResiduals(levels).map(({ fields }) => [...fields.u]);
  const near = (values) => values.map((value) => expect.closeTo(value, 14));
  const [dx, f] = [0.2, 3 * dt];
  expect(ck).toEqual(near([0, (f - dx) / 2, (-f - dx) / 2, 0]));
  expect(kkp).toEqual(near([(f - dx) / 12, (-4 * dx) / 12, (-f - dx) / 12]));
});

test('a lake with dry land needs both the balanced source and a shore rule', () => {
  const z = (x) => 1 + Math.sin(9 * x);
  const lake = sampled(water, { depth: (x) => Math.max(0, 1.2 - z(x)), discharge: () => 0 }, 30);
  const sizes = (options) =>
    weakResiduals({ ...lake, bed: lake.mesh.x.map(z) }, options).map((E) => peakOf(E, 'discharge').size);
  expect(Math.max(...sizes({}), ...sizes({ shore: 'levelled' }))).toBeLessThan(1e-15);
  expect(Math.min(...sizes({ shore: 'none' }), ...sizes({ bedSource: 'naive' }))).toBeGreaterThan(1e-5);
});

test('a thinned figure keeps a spike', () => {
  const levels = sampled(advection, { u: () => 0 }, 5000);
  levels.states[1].u[1234] = 7;
  const [{ series, below }] = residualFigures(levels, weakResiduals(levels));
  expect(series[0].points.length).toBeLessThanOrEqual(800);
  expect(series[0].points.map(([, y]) => y)).toContain(7);
  expect(below.map(({ y }) => y.label)).toEqual(['CK residual', 'KKP residual']);
});

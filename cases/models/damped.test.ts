import { expect, test } from 'vitest';
import { DECAY_FITS } from '../../references/published/aregba-asymptotic-high-order.ts';
import { forwardEulerByModes } from '../../src/schemes/linear/modal.ts';
import { stencilSystem } from '../../src/schemes/linear/stencil.ts';
import { march } from '../../src/time/march.ts';
import { rungeKutta } from '../../src/time/runge-kutta.ts';
import { forwardEuler } from '../../src/time/tableaux/explicit.ts';
import { corpusCsv, hasCorpus } from '../../testing/needs.ts';
import { dampedPulse, dampedSteady, SCHEME_IDS, STEADY, schemeOf, steadyExact } from './damped.ts';

const OTHER = { a: -0.6, b: -0.7, c: 0.6, d: 3 };
const distance = (p, q) => Math.max(...p.map((value, l) => Math.abs(value - q[l])));
const errorOf = (model, id, cells, set) =>
  distance(model.solve(id, cells, set).u, model.exact(cells, 'points', set).u);

test.each(SCHEME_IDS.map((id, j) => [id, [16, 21, 30, 37][j]]))(
  '%s by modes is stepping, on %i nodes',
  (id, n) => {
    const { stencil } = schemeOf(id, OTHER, 0.1);
    const state = Float64Array.from({ length: 2 * n }, (_, l) => Math.sin(l * l));
    const [u, v] = forwardEulerByModes(stencil, [state.slice(0, n), state.slice(n)], 0.01, 45);
    const periodic = (_, y) => [
      [y[n - 1], y[2 * n - 1]],
      [y[0], y[n]],
    ];
    march(stencilSystem(stencil, n, periodic, 1), rungeKutta(forwardEuler), state, {
      time: 0.45,
      dt: 0.01,
      courant: 0,
    });
    expect(distance([...u, ...v], state)).toBeLessThan(1e-13);
  },
);

test('the exact solution solves the system, off its defaults', () => {
  const settings = { ...STEADY, ...OTHER, c: 0.2, height: 1 };
  const { a, b, c, d } = settings;
  const at = (x, time) => steadyExact({ ...settings, time }).at(x);
  const [x, t, e] = [0.3, 0.4, 1e-4];
  const change = (p, q) => p.map((value, k) => (value - q[k]) / (2 * e));
  const [ut, vt] = change(at(x, t + e), at(x, t - e));
  const [ux, vx] = change(at(x + e, t), at(x - e, t));
  expect(ut + a * ux + b * vx).toBeCloseTo(0, 3);
  expect(vt + b * ux + c * vx + d * at(x, t)[1]).toBeCloseTo(0, 3);
});

test.each([
  ['aho1-up', 1],
  ['aho2-roe', 2],
  ['aho4', 4],
])('%s keeps steady order %i off the defaults', (id, order) => {
  const set = { ...OTHER, c: 0.2, time: 1 };
  const [coarse, fine] = [50, 100].map((cells) => errorOf(dampedSteady, id, cells, set));
  expect(Math.abs(Math.log2(coarse / fine) - order)).toBeLessThan(0.15);
});

test('aho2p beats aho2-roe at long times off the defaults', () => {
  const set = { ...OTHER, time: 60, domain: [-40, 40] };
  expect(errorOf(dampedPulse, 'aho2p', 4000, set)).toBeLessThan(
    errorOf(dampedPulse, 'aho2-roe', 4000, set) / 2,
  );
});

test('a scheme refuses a system that it is not for', () => {
  expect(() => dampedPulse.solve('aho2p', 64, { c: 0 })).toThrow('c = -a');
  expect(() => dampedSteady.solve('aho4', 64, { a: 0 })).toThrow('a ≠ 0');
});

test.skipIf(!hasCorpus())('Table 1 is typed as printed', () => {
  const rows = corpusCsv('papers/aregba-asymptotic-high-order/tables/table1-decay-fit.csv');
  expect(DECAY_FITS).toEqual(
    Object.fromEntries(rows.map((row) => [row.solution, { gamma: +row.gamma, C: +row.C }])),
  );
});

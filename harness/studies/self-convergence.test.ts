import { expect, test } from 'vitest';
import { selfConvergence } from './self-convergence.ts';

const k = 2 * Math.PI;
const GRIDS = {
  cells: (n) => Array.from({ length: n + 1 }, (_, i) => i / n),
  nodes: (n) => Array.from({ length: n + 2 }, (_, i) => (i - 0.5) / n),
  stretched: (n) => Array.from({ length: n + 1 }, (_, i) => i / n + 0.05 * Math.sin((k * i) / n)),
};

/** sin(kx), with an error of `error(h, j)` cos(kx). */
function series(counts, values, error, grid = 'cells') {
  return counts.map((n, j) => {
    const faces = Float64Array.from(GRIDS[grid](n));
    const x = faces.slice(1).map((right, i) => (faces[i] + right) / 2);
    const u = x.map((at, i) => {
      const half = (k * (faces[i + 1] - faces[i])) / 2;
      const damping = values === 'points' ? 1 : Math.sin(half) / half;
      return damping * (Math.sin(k * at) + error(1 / n, j) * Math.cos(k * at));
    });
    return { mesh: { x, faces, length: 1, h: 1 / n }, fields: { u, c: x.map(() => 1) }, resolution: {} };
  });
}

test.each([
  ['averages', 'cells', [32, 64, 128, 256]],
  ['averages', 'cells', [30, 47, 110, 150]],
  ['averages', 'stretched', [40, 60, 100]],
  ['points', 'cells', [32, 64, 128, 256]],
  ['points', 'nodes', [30, 47, 110, 150]],
  ['points', 'stretched', [40, 60, 100]],
])('order 5 survives the transfer of %s on %s %j', (values, grid, counts) => {
  const found = selfConvergence(
    series(counts, values, (h) => 1e3 * h ** 5, grid),
    { claim: 5 },
  );
  expect(found.verdict).toBe('pass');
  expect(found.observed).toBeCloseTo(5, 1);
  expect(found.notes[0]).toContain(values === 'points' ? 'point values' : 'cell averages');
  expect(found.estimatedError / ((2e3 / Math.PI) * counts.at(-1) ** -5)).toBeCloseTo(1, 1);
});

test.each([
  ['fail', 'monotone', (h) => h],
  ['fail', 'divergent', (h) => 1e-4 / h],
  ['inconclusive', 'oscillatory', (h, j) => (-1) ** j * h ** 2],
  ['inconclusive', 'unchanged', () => 0],
])('a claim of 2 ends as %s where the series is %s', (verdict, convergence, error) => {
  for (const values of ['averages', 'points']) {
    const found = selfConvergence(series([20, 30, 50, 80], values, error), { claim: 2, values });
    expect(found).toMatchObject({ verdict, convergence });
  }
});

test('one function read in the wrong way is no second order', () => {
  const same = series([20, 40, 80, 160], 'points', () => 0);
  expect(selfConvergence(same, { claim: 2, values: 'averages' }).verdict).toBe('inconclusive');
});

test.each(['averages', 'points'])('a smeared jump has order 1 as %s on unnested grids', (values) => {
  const smeared = series([100, 170, 290, 500], values, () => 0).map((one) => ({
    ...one,
    fields: { u: one.mesh.x.map((x) => Math.tanh((x - 0.437) / (1.5 * one.mesh.h))) },
  }));
  expect(Math.abs(selfConvergence(smeared, { values }).observed - 1)).toBeLessThan(0.2);
});

test('a derived variable does not overrule the conserved ones', () => {
  const rough = series([40, 80, 160], 'averages', (h) => h ** 2);
  const lake = series([40, 80, 160], 'averages', (h) => h ** 4).map((one, j) => ({
    ...one,
    fields: { depth: one.fields.u, discharge: one.fields.u, velocity: rough[j].fields.u },
  }));
  expect(selfConvergence(lake, { claim: 4 })).toMatchObject({
    verdict: 'pass',
    variables: ['depth', 'discharge'],
  });
});

import { expect, test } from 'vitest';
import { simulate } from '../../harness/simulate.ts';
import { unitArea } from '../../references/exact/gas/sedov.ts';
import { profileOf } from '../../references/profile.ts';
import { solverNamed } from '../solvers/catalogue.ts';
import { problemNamed } from './catalogue.ts';

const SHAPES = [
  ['cylindrical', 2, 0.311357],
  ['spherical', 3, 0.851072],
];
const PLAIN = solverNamed('minmod+hll+ssprk2');

test.each(SHAPES)('a %s point explosion keeps its mass and energy', async (symmetry, n, energy) => {
  for (const solver of [PLAIN, solverNamed('constant+hll+euler'), solverNamed('equilibrium-hll')]) {
    const { mesh, fields } = await simulate(solver, problemNamed(`sedov-${symmetry}`, { time: 0.2 }), {
      cells: 40,
    });
    const volume = (i) => (unitArea(n) * (mesh.faces[i + 1] ** n - mesh.faces[i] ** n)) / n;
    const total = (field) => field.reduce((sum, value, i) => sum + value * volume(i), 0);
    expect(total(fields.energy)).toBeCloseTo(energy, 11);
    expect(total(fields.density)).toBeCloseTo((unitArea(n) * 1.2 ** n) / n, 11);
  }
});

const enclosed = (symmetry, time, at) => ({
  ...problemNamed(`sedov-${symmetry}`),
  ...{ time, domain: [0, 1], ends: { west: 'wall', east: 'wall' }, initial: profileOf(at) },
});

test.each(SHAPES)('%s gas at rest stays at rest', async (symmetry) => {
  const { fields } = await simulate(
    PLAIN,
    enclosed(symmetry, 0.3, () => [1.3, 0, 2]),
    { cells: 30 },
  );
  expect(Math.max(...fields.momentum.map(Math.abs))).toBeLessThan(1e-14);
});

// Gas that expands as u = r/(1 + t) stays uniform, with ρ = (1 + t)^-n and p = ρ^γ.
test.each(SHAPES)('a %s expansion converges at second order in plain averages', async (symmetry, n) => {
  const exact = (t) =>
    profileOf((r) => {
      const [rho, u] = [(1 + t) ** -n, r / (1 + t)];
      return [rho, rho * u, rho ** 1.4 / 0.4 + (rho * u * u) / 2];
    });
  const problem = {
    ...enclosed(symmetry, 0.3, exact(0).at),
    exact,
    breaks: undefined,
    ends: { west: 'wall', east: 'prescribed' },
  };
  const errors = async (cells) => {
    const { mesh, fields } = await simulate(PLAIN, problem, { cells });
    const miss = (value, i, k) => Math.abs(value - exact(0.3).average(mesh.faces[i], mesh.faces[i + 1])[k]);
    return Object.values(fields).map(
      (field, k) => field.reduce((sum, value, i) => sum + miss(value, i, k), 0) / cells,
    );
  };
  const [coarse, fine] = [await errors(100), await errors(200)];
  for (const k of [0, 1, 2]) expect(Math.log2(coarse[k] / fine[k])).toBeGreaterThan(1.8);
});

test.each(SHAPES)('cold gas that falls on a %s centre is stopped there', async (symmetry) => {
  const { fields } = await simulate(PLAIN, problemNamed(`noh-${symmetry}`), { cells: 50 });
  expect(Math.abs(fields.momentum[0] / fields.density[0])).toBeLessThan(0.05);
});

import { describe, expect, test } from 'vitest';
import { cartesianMesh, planeIntegral, planeNorms, samplePlane } from '../../harness/plane/mesh.ts';
import { simulatePlane } from '../../harness/plane/simulate.ts';
import { simulate } from '../../harness/simulate.ts';
import { smoothField } from '../../references/plane/field.ts';
import { PLANE_LAWS } from '../../references/plane/laws.ts';
import { FLUXES } from '../../src/parts.ts';
import { finiteVolume } from '../../src/schemes/finite-volume.ts';
import { misreading } from '../faults/specimen.ts';
import { problemNamed } from '../problems/catalogue.ts';
import { solverNamed, variant } from './catalogue.ts';

const WENO = 'weno5+hllc+ssprk3';
const SCHEMES = [
  ...FLUXES.map(({ name }) => `minmod+${name}+ssprk2`),
  ...['constant+hllc+euler', 'cweno3+hll+ssprk3', WENO, 'weno5:characteristic+roe+ssprk3'],
];

const problemOf = (equation, at, rest = {}) => ({
  ...{ id: 'test', equation, parameters: PLANE_LAWS[equation].defaults, domain: [0, 1, 0, 1], time: 0.1 },
  ...{ boundary: ['wall', 'wall'], initial: smoothField(at), ...rest },
});
const gas = (...w) => PLANE_LAWS.euler.toConserved(w, { gamma: 1.4 });
const distance = (a, b) => a.reduce((most, value, i) => Math.max(most, Math.abs(value - b[i])), 0);

describe.each(SCHEMES)('%s', (id) => {
  const solver = solverNamed(id);

  test.each(['sod', 'stoker'])('gives the line its result on %s, along either axis', async (name) => {
    const { run, fields } = await simulate(solver, problemNamed(name), { cells: 24, steps: 40 });
    const names = PLANE_LAWS[run.equation].conserved;
    for (const axis of [0, 1]) {
      const turned = (pair) => (axis ? pair.toReversed() : pair);
      const widened = (line) => {
        const all = Object.values(line).map((u) =>
          Float64Array.from({ length: 48 }, (_, n) => u[axis ? n >> 1 : n % 24]),
        );
        return all.toSpliced(2 - axis, 0, new Float64Array(48));
      };
      const domain = turned([run.domain, [0, 7]]).flat();
      const plane = await solver.solvePlane({
        ...run,
        ...cartesianMesh(domain, turned([24, 2])),
        domain,
        boundary: turned([run.boundary, 'periodic']),
        bed: undefined,
        initial: Object.fromEntries(widened(run.initial).map((u, k) => [names[k], u])),
      });
      for (const [k, u] of widened(fields).entries())
        expect(distance(plane.fields[names[k]], u)).toBeLessThan(1e-12);
    }
  });

  test.each([1, 0.3])('keeps a lake of level %d at rest', async (level) => {
    const bed = smoothField((x, y) => [0.6 * Math.exp(-20 * (x - 0.4) ** 2 - 9 * (y - 0.7) ** 2)]);
    const average = (cell) => [Math.max(0, level - bed.average(cell)[0]), 0, 0];
    const lake = problemOf('shallow-water', () => [], { bed, initial: { at: () => [level, 0, 0], average } });
    const { run, fields } = await simulatePlane(solver, lake, { shape: [14, 11] });
    for (const name in fields) expect(distance(fields[name], run.initial[name])).toBeLessThan(1e-13);
  });

  test('conserves mass and energy between walls, and treats the axes alike', async () => {
    const blast = problemOf('euler', (x, y) => (x + y < 0.6 ? gas(1, 0, 0, 1) : gas(0.125, 0, 0, 0.1)), {
      time: 0.4,
    });
    const { run, mesh, fields } = await simulatePlane(solver, blast, { shape: [12, 12] });
    for (const name of ['density', 'energy'])
      expect(planeIntegral(fields[name], mesh)).toBeCloseTo(planeIntegral(run.initial[name], mesh), 13);
    const mirrored = fields.momentum_y.map((_, n, u) => u[12 * (n % 12) + Math.floor(n / 12)]);
    expect(distance(fields.momentum_x, mirrored)).toBeLessThan(1e-11);
  });
});

test.each(['hllc', 'roe'])('%s holds a standing shear layer', async (flux) => {
  for (const [equation, state] of [
    ['euler', (v) => gas(2 + v, 0, v, 1)],
    ['shallow-water', (v) => [2, 0, v]],
  ]) {
    const layer = problemOf(equation, (x) => state(x < 0.5 ? 1 : -0.5), { boundary: ['wall', 'periodic'] });
    const { run, fields } = await simulatePlane(solverNamed(`constant+${flux}+euler`), layer, {
      shape: [8, 3],
    });
    for (const name in fields) expect(distance(fields[name], run.initial[name])).toBeLessThan(1e-13);
  }
});

test.each(SCHEMES)('%s floods dry land and loses no water', async (id) => {
  const dam = problemOf('shallow-water', (x, y) => [Math.hypot(x - 0.4, y - 0.5) < 0.2 ? 1 : 0, 0, 0], {
    bed: smoothField((x, y) => [0.3 * x + 0.2 * y * y]),
  });
  const { run, mesh, fields } = await simulatePlane(solverNamed(id), dam, { shape: [30, 26] });
  expect(Math.min(...fields.depth)).toBeGreaterThan(-1e-12);
  expect(planeIntegral(fields.depth, mesh)).toBeCloseTo(planeIntegral(run.initial.depth, mesh), 13);
});

test('the transverse correction lifts a nonlinear problem from second order to fifth', async () => {
  const exact = (t) =>
    smoothField((x, y) => {
      let u = 0;
      for (let n = 0; n < 20; n++) u = 1 + 0.5 * Math.sin(2 * Math.PI * (x + y - 2 * u * t));
      return [u];
    });
  const wave = problemOf('burgers', exact(0).at, { boundary: ['periodic', 'periodic'], time: 0.03 });
  const orderOf = async (transverse) => {
    const solver = variant('weno5', 'weno5+hll+rk4', () => ({ transverse }));
    const errors = [];
    for (const n of [1, 2]) {
      const { mesh, fields } = await simulatePlane(solver, wave, { shape: [40 * n, 32 * n] });
      errors.push(planeNorms(fields.u, samplePlane(exact(0.03), ['u'], mesh, 'averages').u, mesh).l1);
    }
    return Math.log2(errors[0] / errors[1]);
  };
  expect(await orderOf(undefined)).toBeGreaterThan(4.7);
  expect(await orderOf(false)).toBeLessThan(2.3);
});

test('a solver whose change holds on the line alone does not solve in the plane', () => {
  expect(variant('own', WENO, () => ({ discretise: finiteVolume })).solvePlane).toBeUndefined();
  expect(misreading(solverNamed(WENO), () => ({})).solvePlane).toBeUndefined();
  expect(solverNamed('hydrostatic-minmod').solvePlane).toBeUndefined();
});

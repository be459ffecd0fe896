import { describe, expect, test } from 'vitest';
import { sedov, unitArea } from '../../references/exact/gas/sedov.ts';
import { InputError } from '../../references/input-error.ts';
import { LAWS } from '../../references/laws.ts';
import { profileOf } from '../../references/profile.ts';
import { corpusCsv, corpusFiles, hasCorpus } from '../../testing/needs.ts';
import { problemNamed } from './catalogue.ts';

const SYMMETRIES = ['planar', 'cylindrical', 'spherical'];
const final = ({ exact, time, parameters }, x) => LAWS.euler.toPrimitive(exact(time).at(x), parameters);
const expectNear = (found, expected, tolerance = 1e-12) =>
  expect(Math.abs(found - expected)).toBeLessThanOrEqual(tolerance * Math.abs(expected));

describe.runIf(hasCorpus())('the oracles', () => {
  test('every Sedov file, to 1e-12 of each value, however small', () => {
    const cases = corpusCsv('oracles', 'sedov-shock.csv');
    expect(corpusFiles('oracles', /^sedov-/)).toHaveLength(cases.length + 1);
    for (const row of cases) {
      const set = { gamma: +row.gamma, density: +row.rho0, energy: +row.energy };
      const problem = problemNamed(`sedov-${SYMMETRIES[row.dimension - 1]}`, { ...set, time: +row.t });
      const [radius] = problem.breaks(problem.time);
      expectNear(sedov({ ...set, dimension: +row.dimension }).alpha, +row.alpha);
      expectNear(radius, +row.r_shock);
      expectNear(final(problem, 0)[2], +row.p_origin);
      const behind = { r: radius * (1 - 1e-15), rho: row.rho_shock, u: row.u_shock, p: row.p_shock };
      for (const { r, rho, u, p } of [behind, ...corpusCsv('oracles', `sedov-${row.case}.csv`)])
        for (const [k, value] of final(problem, +r).entries()) expectNear(value, +[rho, u, p][k]);
    }
  });

  test('Noh, to 1e-12 of the scale', () => {
    const rows = corpusCsv('oracles', 'noh.csv');
    expect(new Set(rows.map((row) => `${row.dimension} ${row.gamma}`)).size).toBe(6);
    for (const { dimension, gamma, t, r, rho, u, p } of rows) {
      const problem = problemNamed(`noh-${SYMMETRIES[dimension - 1]}`, { gamma: +gamma, time: +t });
      for (const [k, value] of final(problem, +r).entries())
        expect(Math.abs(value - [rho, u, p][k])).toBeLessThan(1e-12 * rho);
    }
  });
});

describe.each([1, 2, 3])('in %i dimensions', (dimension) => {
  const id = `sedov-${SYMMETRIES[dimension - 1]}`;

  // The energy fixes the radius, but nothing in the formulas is fitted to the mass.
  test.each([1.02, 1.4, 2 - 1e-9, 2, 3, 6.9])('the blast holds the mass swept up, at gamma = %d', (gamma) => {
    const { exact, breaks } = problemNamed(id, { gamma, density: 2.3, energy: 0.7 });
    const [radius] = breaks(0.4);
    const area = (r) => unitArea(dimension) * r ** (dimension - 1);
    const { at } = exact(0.4);
    const [mass, , energy] = profileOf((r) => at(r).map((q) => q * area(r) * radius)).average(0, radius);
    expectNear(mass, (2.3 * area(radius) * radius) / dimension, 1e-11);
    expectNear(energy, 0.7, 1e-11);
  });

  test('a run starts with all the energy in the first cell', () => {
    const { initial } = problemNamed(id, { energy: 3 });
    expectNear(
      initial.average(0, 0.1)[2] * [0.1, Math.PI * 0.01, (4 * Math.PI * 0.001) / 3][dimension - 1],
      3,
    );
    expect(initial.average(0.1, 0.2)).toEqual([1, 0, 0]);
  });
});

test('a planar blast has its energy on each side, wherever the faces are', () => {
  const { initial, exact } = problemNamed('sedov-planar', { energy: 3, domain: [-2, 2] });
  expect(initial.average(-0.25, 0.25)[2]).toBe(12);
  expect([initial.average(-0.5, 1e-17)[2], initial.average(1e-17, 0.5)[2]]).toEqual([6, 6]);
  expectNear(exact(1).average(-2, 2)[2], 1.5);
});

test.each(['sedov-spherical', 'noh-cylindrical'])('%s ends at the age `time`, from any start', (id) => {
  const [whole, late] = [0, 0.25].map((start) => problemNamed(id, { time: 1, start }));
  expect(late.time).toBe(0.75);
  expect(final(late, 0.7)).toEqual(final(whole, 0.7));
  expect(late.initial.at(0.5)).toEqual(whole.exact(0.25).at(0.5));
});

test.each([
  ['sedov-spherical', { gamma: 7 }, /gamma below 7/],
  ['sedov-planar', { energy: 0 }, /energy must be above 0/],
  ['sedov-planar', { start: 2 }, /start must be/],
  ['noh-spherical', { domain: [-1, 1] }, /radius/],
  ['noh-planar', { inflow: -1 }, /inflow must be above 0/],
])('%s refuses %j', (id, settings, reason) => {
  expect(() => problemNamed(id, settings)).toThrow(InputError);
  expect(() => problemNamed(id, settings)).toThrow(reason);
});

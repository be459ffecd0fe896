import fc from 'fast-check';
import { expect, test } from 'vitest';
import { corpusCsv, hasCorpus } from '../../../testing/needs.ts';
import { fluxFunction } from '../../flux-function.ts';
import { scalarRiemann } from './scalar.ts';
import { sample } from './waves.ts';

const solve = (flux, left, right) => scalarRiemann(fluxFunction(flux), left, right);
const kinds = ({ waves }) => waves.map(({ kind }) => kind).join(' ');

test.each([0.5, 0.25, 3])('Buckley-Leverett at a = %d has the shock of the tangent', (a) => {
  const solution = solve(`u^2/(u^2 + ${a}*(1 - u)^2)`, 1, 0);
  expect(kinds(solution)).toBe('fan shock');
  expect(solution.states[1][0]).toBeCloseTo(Math.sqrt(a / (1 + a)), 14);
  expect(solution.waves[1].from).toBeCloseTo((1 + Math.sqrt(1 + 1 / a)) / 2, 14);
  expect(solution.waves[0].to).toBe(solution.waves[1].from);
});

test.skipIf(!hasCorpus())('Buckley-Leverett has the values of the corpus', () => {
  const rows = corpusCsv('oracles', 'buckley-leverett.csv');
  for (const a of [0.5, 0.25]) {
    const solution = solve(`u^2/(u^2 + ${a}*(1 - u)^2)`, 1, 0);
    const own = rows.filter((row) => Number(row.a) === a);
    expect(own.length).toBeGreaterThan(10);
    for (const { xi, q } of own) expect(sample(solution, Number(xi))[0]).toBeCloseTo(Number(q), 13);
  }
});

test.each([1, 0.3, 1e-3, 1e-5, -0.7])('the cubic from %d touches at minus half of it', (left) => {
  const solution = solve('u^3', left, -Math.sign(left));
  expect(kinds(solution)).toBe('shock fan');
  expect(solution.states[1][0]).toBeCloseTo(-left / 2, 14);
});

test.each([
  ['u^2/2', 1, -0.4, 'shock', [0.3]],
  ['u^2/2', -0.6, 1, 'fan', [-0.6]],
  ['u^2/2', 1, 1 + 1e-6, 'fan', [1]],
  ['u*(1 - u)', 1, 0, 'fan', [-1]],
  ['3*u', 0.1, 0.7, 'contact', [3]],
  ['2', 0.1, 0.7, 'contact', [0]],
  ['abs(u)', -1, 1, 'contact contact', [-1, 1]],
  ['abs(u)', 1, -0.5, 'shock', [1 / 3]],
  ['u^2/2 + abs(u - 0.3)', -1, 1, 'fan fan', [-2, 1.3]],
  ['(u^2-1)*(u^2-4)/4', -3, 3, 'fan shock fan', [-19.5, 0, 0]],
  // Kurganov, Petrova and Popov 2007.
  ['u < 0.5 ? u*(1 - u)/4 : u^2/2 - u/2 + 3/16', 0, 1, 'shock fan', [(6 ** 0.5 - 2) / 4, (6 ** 0.5 - 2) / 4]],
])('%s from %d to %d gives: %s', (flux, left, right, expected, speeds) => {
  const solution = solve(flux, left, right);
  expect(kinds(solution)).toBe(expected);
  expect(solution.waves.map(({ from }) => from)).toEqual(speeds.map((speed) => expect.closeTo(speed, 12)));
});

test("no state beats the solution in Osher's formula", () => {
  const state = fc.integer({ min: -300, max: 300 }).map((n) => n / 100);
  const fluxes = fc.constantFrom(
    'sin(5*u) + u^2/3',
    'abs(sin(2*u))',
    'max(u, 0)^2 - min(u^3, 1)',
    'u^5 - 4*u^3',
  );
  const optimal = (flux, left, right) => {
    const { f } = fluxFunction(flux);
    const solution = solve(flux, left, right);
    const fronts = solution.waves.flatMap(({ from, to }) => [from, to]);
    expect(fronts).toEqual(fronts.toSorted((a, b) => a - b));
    for (const xi of fronts.flatMap((speed) => [-0.1, -1e-7, 1e-7, 0.1].map((offset) => speed + offset))) {
      const cost = (u) => Math.sign(right - left) * (f(u) - xi * u);
      const others = Array.from({ length: 501 }, (_, j) => cost(left + ((right - left) * j) / 500));
      expect(cost(sample(solution, xi)[0])).toBeLessThanOrEqual(Math.min(...others) + 1e-12);
    }
  };
  fc.assert(fc.property(fluxes, state, state, optimal), { seed: 1, numRuns: 15 });
});

test.each(['sqrt(u)', '1/(u - 0.3)', 'u < 0.3 ? u : u + 1'])('%s is refused', (flux) => {
  expect(() => solve(flux, 0, 1)).toThrow(/continuous, with a finite slope/);
});

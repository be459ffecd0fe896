import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { corpusCsv, corpusFiles, hasCorpus } from '../../../testing/needs.ts';
import { LAWS, mirrorState } from '../../laws.ts';
import { profileOf } from '../../profile.ts';
import { solveRiemann } from './solvers.ts';
import { riemannEvolution, sample } from './waves.ts';

const ORACLES = [
  {
    equation: 'euler',
    prefix: 'euler',
    points: ['rho', 'u', 'p'],
    averages: ['rho_avg', 'mom_avg', 'energy_avg'],
    count: 14,
  },
  { equation: 'shallow-water', prefix: 'swe', points: ['h', 'u'], averages: ['h_avg'], count: 8 },
];

describe.runIf(hasCorpus())('the oracles', () => {
  test.each(ORACLES)(
    '$equation: every case to 1e-11 of its scale',
    ({ equation, prefix, points, averages, count }) => {
      const cases = corpusCsv('oracles', `${prefix}-riemann-star.csv`);
      expect(cases).toHaveLength(count);
      expect(corpusFiles('oracles', new RegExp(`^${prefix}-riemann-`))).toHaveLength(count + 1);
      for (const setup of cases) {
        const parameters = { gamma: +setup.gamma, gravity: +setup.g };
        const [left, right] = ['l', 'r'].map((side) => points.map((name) => +setup[`${name}_${side}`]));
        const solution = solveRiemann(equation, left, right, parameters);
        const profile = riemannEvolution(LAWS[equation], parameters, solution, +setup.x0)(+setup.t);
        const rows = corpusCsv('oracles', `${prefix}-riemann-${setup.case}.csv`);
        const h = (setup.x_max - setup.x_min) / rows.length;
        const ours = rows.map(({ x }) => [
          ...LAWS[equation].toPrimitive(profile.at(+x), parameters),
          ...profile.average(x - h / 2, +x + h / 2),
        ]);
        for (const [k, name] of [...points, ...averages].entries()) {
          const scale = Math.max(...rows.map((row) => Math.abs(row[name])));
          const error = Math.max(...rows.map((row, i) => Math.abs(ours[i][k] - row[name])));
          expect(error / scale, `${setup.case} ${name}`).toBeLessThan(1e-11);
        }
      }
    },
  );
});

const size = (decades) => fc.integer({ min: -10 * decades, max: 10 }).map((n) => 10 ** (n / 10));
const velocity = fc.integer({ min: -600, max: 600 }).map((n) => n / 100);
const STATES = {
  euler: fc.tuple(size(3), velocity, size(9)),
  'shallow-water': fc.tuple(size(5), velocity),
  isothermal: fc.tuple(size(3), velocity),
  'stiffened-gas': fc.tuple(
    size(3),
    velocity,
    size(3).map((p) => p - 0.5),
  ),
  burgers: fc.tuple(velocity),
};
const PARAMETERS = fc.record({
  gamma: fc.constantFrom(1.05, 1.4, 5 / 3, 3),
  gravity: fc.constantFrom(1, 9.81),
  sound: fc.constantFrom(0.6, 1, 3),
  stiffness: fc.constantFrom(0.5, 7),
});

describe.each(Object.keys(STATES))('%s', (equation) => {
  const law = LAWS[equation];
  const forAll = (holds) =>
    fc.assert(
      fc.property(STATES[equation], STATES[equation], PARAMETERS, (left, right, parameters) =>
        holds(solveRiemann(equation, left, right, parameters), parameters, left, right),
      ),
      { seed: 1, numRuns: 200 },
    );

  test('every wave conserves: ξ q - f is the same on its two sides, or grows by ∫ q across a fan', () =>
    forAll(({ states, waves }, parameters) => {
      const terms = (w, xi) =>
        law.toConserved(w, parameters).map((q, k) => [xi * q, law.flux(w, parameters)[k]]);
      for (const [j, wave] of waves.entries()) {
        const [before, after] = [terms(states[j], wave.from), terms(states[j + 1], wave.to)];
        const fan = wave.to > wave.from && profileOf((xi) => law.toConserved(wave.inside(xi), parameters));
        for (const k of before.keys()) {
          const inside = fan ? fan.average(wave.from, wave.to)[k] * (wave.to - wave.from) : 0;
          const scale = 1e-4 + Math.max(...before[k].map(Math.abs), ...after[k].map(Math.abs));
          const change = after[k][0] - after[k][1] - (before[k][0] - before[k][1]);
          expect(Math.abs(change - inside) / scale).toBeLessThan(1e-8);
        }
      }
    }));

  test('characteristics run into every shock', () =>
    forAll(({ states, waves }, parameters) => {
      for (const [j, wave] of waves.entries()) {
        if (wave.kind !== 'shock') continue;
        const speed = (w) =>
          w.length === 1 ? w[0] : w[1] + (j === 0 ? -1 : 1) * law.speed(w.with(1, 0), parameters);
        expect(speed(states[j])).toBeGreaterThan(wave.from - 1e-9);
        expect(speed(states[j + 1])).toBeLessThan(wave.from + 1e-9);
      }
    }));

  test('mirrored data give the mirrored solution', () =>
    forAll((solution, parameters, left, right) => {
      const image = solveRiemann(equation, mirrorState(law, right), mirrorState(law, left), parameters);
      for (const xi of [-3.1234, -0.4321, 0.01234, 1.7654]) {
        const expected = mirrorState(law, sample(solution, xi));
        for (const [k, value] of sample(image, -xi).entries()) expect(value).toBeCloseTo(expected[k], 10);
      }
    }));

  test('equal states stay as they are', () =>
    forAll((_, parameters, left) => {
      const found = sample(solveRiemann(equation, left, left, parameters), left[1] ?? 0);
      for (const [k, value] of found.entries()) expect(value).toBeCloseTo(left[k], 11);
    }));
});

test("streams with no pressure at all collide as in Noh's problem", () => {
  const { states, waves } = solveRiemann('euler', [1, 1, 0], [1, -1, 0], { gamma: 5 / 3 });
  expect(states[1]).toEqual([expect.closeTo(4, 13), 0, expect.closeTo(4 / 3, 13)]);
  expect(waves[2].from).toBeCloseTo(1 / 3, 13);
});

test('equal isothermal streams at Mach M are compressed by s², where s - 1/s = M', () => {
  const { states, waves } = solveRiemann('isothermal', [1, 3], [1, -3], { sound: 2 });
  expect(states[1]).toEqual([expect.closeTo(4, 13), 0]);
  expect(waves[1].from).toBeCloseTo(1, 13);
});

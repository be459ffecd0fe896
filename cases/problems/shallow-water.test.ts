import { describe, expect, test } from 'vitest';
import { truthOfProblem } from '../../harness/truth.ts';
import { InputError } from '../../references/input-error.ts';
import { algebraicSource } from '../../references/terms.ts';
import { corpusCsv, hasCorpus } from '../../testing/needs.ts';
import { BASINS } from './basins.ts';
import { problemNamed } from './catalogue.ts';
import { CHANNELS } from './channels.ts';

const mean10 = (profile, x) =>
  Array.from({ length: 10 }, (_, j) => profile.at(x - 0.45 + j / 10)[0] / 10).reduce((a, b) => a + b);

/** The file, its problem, and how near each column of an outside source is known to be. The others are exact. */
const ORACLES = [
  ['bump-subcritical', 'bump-subcritical', { h_anuga: 2e-13 }],
  ['bump-transcritical', 'bump-transcritical', { h_anuga: 1e-6 }],
  ['bump-shock', 'bump-shock', { h_anuga: 2e-6 }],
  ['macdonald-short-shock', 'macdonald-shock', { h_mean10_swashes: 2e-5, z_mean10_swashes: 4e-3 }],
  ['thacker-1d', 'thacker', {}],
  ['stoker-swashes', 'stoker', { h_swashes: 1e-8, u_swashes: 2e-6 }],
  ['ritter-swashes', 'ritter', { h_swashes: 1e-8, u_swashes: 2e-6 }],
];

describe.runIf(hasCorpus())('the oracles', () => {
  test.each(ORACLES)('%s, in every column', (file, id, outside) => {
    const { exact, bed, time } = problemNamed(id);
    const rows = corpusCsv('oracles', `swe-${file}.csv`);
    for (const column of Object.keys(rows[0]).filter((name) => /^[huz]/.test(name))) {
      const ours = ({ x, t = time }) => {
        const profile = column[0] === 'z' ? bed : exact(+t);
        if (column.includes('mean10')) return mean10(profile, +x);
        const [first, q] = profile.at(+x);
        return column[0] === 'u' ? first && q / first : first;
      };
      const error = Math.max(...rows.map((row) => Math.abs(ours(row) - row[column])));
      const scale = Math.max(...rows.map((row) => Math.abs(row[column])));
      // The agreements are stated to one digit.
      const rounded = Number(error.toPrecision(1));
      expect(rounded, column).toBeLessThanOrEqual(outside[column] ?? 1e-12 * scale);
    }
  });
});

test('the jump behind the bump is in its place', () => {
  expect(problemNamed('bump-shock').breaks(0)[1]).toBeCloseTo(11.66561838431536, 12);
});

const CASES = [
  ...[...CHANNELS, ...BASINS].flatMap(({ id }) => [
    [id, {}],
    [id, { gravity: 10.4 }],
  ]),
  ['bump-shock', { crest: 7, radius: 3.5, height: 0.5, discharge: 0.7, depth: 0.8 }],
  ['macdonald-shock', { darcy: 0.07, discharge: 5, domain: [-30, 20] }],
  ['sampson', { speed: -3, friction: 0.004, time: 700 }],
];

test.each(CASES)('%s with %j solves the equations', (id, settings) => {
  const problem = problemNamed(id, settings);
  const { exact, bed, domain, time, parameters } = problem;
  const g = parameters.gravity;
  const slope = (f, at, d) => (8 * (f(at + d) - f(at - d)) - f(at + 2 * d) + f(at - 2 * d)) / (12 * d);
  const [length, t] = [domain[1] - domain[0], 0.13 * time];
  const flux = ([h, q]) => [q, (q * q) / h + (g * h * h) / 2];
  for (const x of [0.35, 0.4, 0.45, 0.7].map((share) => domain[0] + share * length)) {
    const q = exact(t).at(x);
    if (q[0] === 0) continue;
    const weight = [0, -g * q[0] * slope((y) => bed.at(y)[0], x, 1e-4 * length)];
    for (const k of [0, 1]) {
      const qt = slope((s) => exact(s).at(x)[k], t, 1e-5 * time);
      const fx = slope((y) => flux(exact(t).at(y))[k], x, 1e-4 * length);
      const residual = qt + fx - weight[k] - algebraicSource(problem, q, x)[k];
      expect(Math.abs(residual)).toBeLessThan((1e-8 * flux(q)[1]) / length);
    }
  }
});

test("Sampson's water has his velocity", () => {
  const s = Math.sqrt((8 * 9.81 * 10) / 3000 ** 2 - 0.001 ** 2) / 2;
  const [h, q] = problemNamed('sampson').exact(900).at(5000);
  expect(q / h).toBeCloseTo(5 * Math.exp(-0.45) * Math.sin(900 * s), 13);
});

test('the averages of a basin hold its volume, in cells that the shores cut', () => {
  const water = problemNamed('thacker').exact(0.3);
  const volume = [0, 1, 2, 3].reduce((sum, a) => sum + water.average(a, a + 1)[0], 0);
  expect(volume).toBeCloseTo(2 / 3, 14);
});

test.each([
  ['bump-subcritical', { west: { discharge: 4.42 }, east: { depth: expect.closeTo(2, 14) } }],
  ['bump-transcritical', { west: { discharge: 1.53 }, east: 'outflow' }],
  [
    'macdonald-supercritical',
    { west: { discharge: 2.5, depth: expect.closeTo(0.7415, 4) }, east: 'outflow' },
  ],
])('%s imposes what enters at each end', (id, ends) => {
  expect(problemNamed(id).ends).toEqual(ends);
});

test.each([
  ['bump-subcritical', 'kink'],
  ['bump-transcritical', 'kink'],
  ['bump-shock', 'jump'],
  ['macdonald-shock', 'jump'],
  ['macdonald-subcritical', undefined],
  ['macdonald-transcritical', undefined],
  ['thacker', 'shore'],
  ['sampson', 'shore'],
])('the roughest feature of %s is: %s', (id, roughness) => {
  expect(truthOfProblem(problemNamed(id)).roughness).toBe(roughness);
});

test.each([
  ['bump-subcritical', { depth: 1.5 }, /not subcritical.*above 1\.769/],
  ['bump-subcritical', { depth: 0.3 }, /not subcritical/],
  ['bump-shock', { depth: 0.5 }, /drowned.*0\.413736/],
  ['bump-shock', { depth: 0.2 }, /swept away/],
  ['bump-transcritical', { discharge: 0 }, /discharge must be above 0/],
  ['bump-transcritical', { domain: [0, 11] }, /not inside the domain/],
  ['macdonald-shock', { manning: 0.03, darcy: 0.1 }, /not both/],
  ['macdonald-shock', { darcy: -1 }, /darcy must be at least 0/],
  ['thacker', { amplitude: 1.2 }, /past the walls/],
  ['sampson', { friction: 0.01 }, /does not rock/],
])('%s refuses %j', (id, settings, cause) => {
  expect(() => problemNamed(id, settings)).toThrow(InputError);
  expect(() => problemNamed(id, settings)).toThrow(cause);
});

describe('a depth that the user writes', () => {
  const custom = (depth) => problemNamed('macdonald-custom', { depth });

  test('gives the normal slope if it is uniform', () => {
    expect(custom('1.5').bed.at(0)[0]).toBeCloseTo((100 * 0.0328 ** 2 * 4) / 1.5 ** (10 / 3), 13);
  });

  test('has its kinks found', () => {
    const problem = custom('max(1, 1.3 - abs(x - 50)/100)');
    expect(problem.breaks(0)).toEqual([20, 50, 80].map((x) => expect.closeTo(x, 11)));
    expect(truthOfProblem(problem).roughness).toBe('kink');
  });

  test.each(['<', '<='])('has a continuous bed under a jump written with %s', (below) => {
    const { bed, breaks } = custom(`x ${below} 40 ? 0.5 : 0.25*(sqrt(1 + 64*discharge^2/gravity) - 1)`);
    expect(breaks(0)).toEqual([expect.closeTo(40, 12)]);
    for (const x of [40 - 1e-11, 40, 40 + 1e-11]) expect(bed.at(x)[0]).toBeCloseTo(bed.at(40 + 1e-10)[0], 9);
  });

  test.each([
    ['1 - x/50', /must be above 0/],
    ['x < 40 ? 0.5 : 1.5', /rises to 1\.05134/],
    ['x < 40 ? 1.05134 : 0.5', /Only supercritical/],
    ['1 + t', /name in an expression/],
  ])('is refused as %s', (depth, cause) => {
    expect(() => custom(depth)).toThrow(cause);
  });
});

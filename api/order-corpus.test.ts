import { statSync } from 'node:fs';
import { relative } from 'node:path';
import { describe, expect, test } from 'vitest';
import { InputError } from '../references/input-error.ts';
import { corpus, corpusCsv, corpusFiles, hasCorpus } from '../testing/needs.ts';
import { order } from './order.ts';

const path = (file) => corpus('solver-outputs', file);
const matching = (pattern) =>
  corpusFiles('solver-outputs', /./)
    .map((file) => relative(path(''), file))
    .filter((file) => pattern.test(file));
const check = async (files, options) => (await order(files.map(path), options)).checks[0];

const sod = { problem: 'sod' };
const tube = {
  problem: 'sod',
  set: {
    left: [0.9996453568, 0, 1e5],
    right: [0.1249554903, 0, 1e4],
    gamma: 1.4001987885,
    time: 0.007,
    domain: [-5, 5],
  },
};
const wave = (amplitude, set) => ({ exact: { density: `1 + ${amplitude}*sin(2*pi*(x - t))` }, set });

/** Options, the domain's length, the claim and the verdict. */
const SERIES = {
  'athena-sod': [sod, 1, 2, 'pass'],
  'athena-wave-order2': [wave(1e-6), 1, 2, 'pass'],
  'athena-wave-order4': [wave(0.1), 1, 4, 'pass'],
  'openfoam-cells': [tube, 10, 2, 'fail'],
  'openfoam-faces': [tube, 10, 2, 'fail'],
  'openfoam-cells-small-dt': [tube, 10, 2, 'pass'],
  'paraview-cell-centres': [tube, 10, 2, 'inconclusive'],
  'hypar-sod': [{ problem: 'sod', set: { time: 0.2 } }, 1, 5, 'pass'],
  'hypar-wave-rk4': [wave(0.1, { time: 1 }), 1, 5, 'pass'],
  'hypar-wave-rk2': [wave(0.1, { time: 1 }), 1, 5, 'fail'],
  'hydro1d-sod': [sod, 1, 3, 'pass'],
  'hydro1d-double-rarefaction': [{ problem: 'toro2' }, 1, 3, 'pass'],
  'gerris-stoker': [{ problem: 'stoker' }, 10, 2, 'pass'],
  'gerris-ritter': [{ problem: 'ritter' }, 10, 2, 'pass'],
  'gerris-thacker': [{ problem: 'thacker' }, 4, 2, 'pass'],
  'fullswof-macdonald': [{ problem: 'macdonald-shock' }, 100, 2, 'inconclusive'],
  'swashes-stoker': [{ problem: 'stoker' }, 10, 2, 'pass'],
};
const CLAWPACK = {
  'classic-roe-order1': [1, [1.319e-2, 8.836e-3, 5.655e-3, 3.556e-3]],
  'classic-roe-order2': [2, [3.104e-3, 1.819e-3, 9.404e-4, 4.725e-4]],
  'sharpclaw-weno5': [5, [4.216e-3, 2.366e-3, 1.219e-3, 6.005e-4]],
};

const [ATHENA, FOAM] = [3.4614e-3, 4.05855e-3];
const FOAM_SERIES = [FOAM, 2.96246e-3, 2.21975e-3, 2.01881e-3];
const averages = (options, columns) => ({ ...options, values: 'averages', columns: columns?.split(',') });
const still = (name, value) => ({ exact: { [name]: value }, values: 'points' });

/** Files that are read together, or `each` alone; options; and the L1 errors of the first variable, or a bound on them. */
const READ = [
  [/^athena\/sod-four-blocks\//, sod, [ATHENA]],
  [/^athena\/sod-vtk\//, sod, [ATHENA]],
  [/^athena\/sod\/n128\/.*00000.tab/, sod, 1e-15],
  [/^openfoam\/cells-csv\/.*csv/, tube, FOAM_SERIES],
  [/^openfoam\/cells-xy\/.*xy$/, averages(tube), FOAM_SERIES],
  [
    /^openfoam\/faces-xy\/.*xy$/,
    { ...tube, values: 'points' },
    [5.23196e-3, 3.41043e-3, 2.41456e-3, 2.08764e-3],
  ],
  [/^openfoam\/vtk\/./, tube, [FOAM], 'each'],
  [/^paraview\/(points|plot-over-line)/, tube, 6e-3, 'each'],
  [/^numpy\/sod(-compressed.npz|.npz|-structured|-savetxt-header)/, averages(sod), [ATHENA], 'each'],
  [
    /^numpy\/sod-(big|float32|rows|transposed|savetxt.txt|savetxt-one)/,
    averages(sod, 'x,rho,u,p'),
    [ATHENA],
    'each',
  ],
  [/^numpy\/sod-density-only/, averages(sod, 'rho'), [ATHENA]],
  [/^fortran\/sod-(d-exp|decimal|wrapped|unformatted)/, averages(sod, 'x,rho,u,p'), [ATHENA], 'each'],
  [/^fortran\/sod-list/, averages(sod, '_,x,rho,u,p'), [ATHENA]],
  [/^fortran\/sod-touching/, averages(sod, 'rho,x,u,p'), [ATHENA]],
  [/^fortran\/gaussian/, still('u', 'exp(-1200*(x - 0.3)^2)'), 1e-8, 'each'],
  [/^gerris\/lake/, still('discharge', '0'), 1e-16],
  [
    /^gerris\/thacker/,
    {
      exact: { depth: '(1 - (x - 2 + cos(sqrt(9.81)*t)/2)^2 + abs(1 - (x - 2 + cos(sqrt(9.81)*t)/2)^2))/4' },
    },
    [9.77462e-3, 3.23485e-3, 1.20593e-3, 4.78955e-4].map((error) => error / 4),
  ],
  // Against zero the error is the mean depth, here as awk sums it.
  [/^swashes\/dressler/, still('depth', '0'), [2.98458]],
];

const REFUSED = [
  [/^paraview\/cell-data/, tube, /no coordinates/],
  [/^athena\/sod\/n128\/Sod.hst/, sod, /history/],
  [/^clawpack\/.*fort.t0001/, sod, /fort\.q/],
  [/^fortran\/shocktube-asterisks/, averages(tube, 'x,rho,u,p'), /line \d+.*(asterisks|overflow)/],
  [/^hypar\/wave-2d.*dat/, averages(wave(0.1, { time: 0.25 }), '_,_,x,_,density'), /varies across x/],
  [/^openfoam\/native\/0.007\/./, tube, /coordinates/],
];

describe.runIf(hasCorpus())("real solvers' files", () => {
  const rowsOf = (series) => corpusCsv('solver-outputs/expected.csv').filter((row) => row.series === series);
  const filesOf = (series) => rowsOf(series).map(({ file }) => file);
  const firstErrors = ({ levels, variables }) => levels.map(({ errors }) => errors[variables[0]].l1);
  const expectErrors = (result, listed) => {
    expect(result.levels).toHaveLength(listed.length);
    for (const [j, error] of firstErrors(result).entries())
      expect(Math.abs(error / listed[j] - 1)).toBeLessThan(1e-3);
  };

  test.each(Object.entries(SERIES))(
    '%s has its errors and its verdict',
    async (series, [options, length, claim, verdict]) => {
      for (const [values, column] of Object.entries({ points: 'l1_point', averages: 'l1_average' })) {
        const listed = rowsOf(series).map((row) => row[column] / length);
        if (listed[0] > 0) expectErrors(await check(filesOf(series), { ...options, values }), listed);
      }
      const result = await check(filesOf(series), { ...options, claim });
      expect(result.verdict, result.message).toBe(verdict);
    },
  );

  test.each(Object.entries(CLAWPACK))(
    'Clawpack %s has its errors, and passes',
    async (folder, [claim, listed]) => {
      const result = await check(matching(new RegExp(`${folder}/.*fort.q`)), { ...sod, claim });
      expectErrors(result, listed);
      expect(result.verdict, result.message).toBe('pass');
    },
  );

  test.each([undefined, 1, 2])('at claim %s the stalled series fails and its twin passes', async (claim) => {
    for (const values of ['averages', 'points']) {
      const stalled = await check(filesOf('openfoam-cells'), { ...tube, claim, values });
      const twin = await check(filesOf('openfoam-cells-small-dt'), { ...tube, claim, values });
      expect([stalled.verdict, twin.verdict]).toEqual(['fail', 'pass']);
      if (!claim) expect(stalled.message + twin.message).not.toMatch(/claim/);
    }
  });

  test('SWASHES is exact to print precision', async () => {
    const { message } = await check(filesOf('swashes-stoker'), { problem: 'stoker' });
    expect(message).toMatch(/^Exact to print precision/);
  });

  test.each(READ)('reads %s', async (pattern, options, listed, each) => {
    const files = matching(pattern);
    expect(files).not.toEqual([]);
    for (const group of each ? files.map((file) => [file]) : [files]) {
      const result = await check(group, options);
      if (Array.isArray(listed)) expectErrors(result, listed);
      else expect(firstErrors(result)[0]).toBeLessThan(listed);
    }
  });

  test.each(REFUSED)('refuses %s', async (pattern, options, cause) => {
    for (const file of matching(pattern)) {
      const error = await check([file], options).catch((thrown) => thrown);
      expect(error).toBeInstanceOf(InputError);
      expect(error.message).toMatch(cause);
    }
  });

  test('every file is on one of those lists', () => {
    const listed = new Set([
      ...['README.md', 'expected.csv', ...Object.keys(SERIES).flatMap(filesOf)],
      ...Object.keys(CLAWPACK).flatMap((folder) => matching(new RegExp(`${folder}/.*fort.q`))),
      ...[...READ, ...REFUSED].flatMap(([pattern]) => matching(pattern)),
    ]);
    expect(matching(/./).filter((file) => statSync(path(file)).isFile() && !listed.has(file))).toEqual([]);
  });
});

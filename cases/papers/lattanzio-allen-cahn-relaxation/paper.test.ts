import { expect, test } from 'vitest';
import {
  CASES,
  TABLE_1,
  TABLE_2,
  TABLE_3,
  WIDTHS,
} from '../../../references/published/lattanzio-allen-cahn-relaxation.ts';
import { corpusCsv, hasCorpus } from '../../../testing/needs.ts';
import { RANDOM, randomData, SCHEMES, start } from '../../models/allen-cahn.ts';
import { modelNamed } from '../../models/catalogue.ts';
import { lattanzioAllenCahnRelaxation as paper } from './index.ts';

test.skipIf(!hasCorpus())('the typed tables are those of the corpus', () => {
  const read = (name) =>
    corpusCsv('papers', paper.id, 'tables', `${name}.csv`).map((row) =>
      Object.values(row).map((cell) => (Number.isNaN(Number(cell)) ? cell : Number(cell))),
    );
  const first = TABLE_1.flatMap(({ name, dt, errors }) =>
    errors.map((error, k) => [name, ...Object.values(CASES[name]), dt, WIDTHS[k], error]),
  );
  expect(first).toEqual(read('table1-speed-errors'));
  expect(TABLE_2.map(Object.values)).toEqual(read('table2-first-order-speeds'));
  expect(TABLE_3.map(Object.values)).toEqual(read('table3-second-order-speeds'));
});

test.each(['every-scheme', 'guyer-krumhansl/equation-3-4', 'guyer-krumhansl/equation-3-5'])(
  '%s passes',
  async (path) => {
    const finding = await paper.checks.find(({ id }) => id.endsWith(path)).run({ seed: 0 });
    expect(finding.verdict, finding.message).toBe('pass');
  },
);

test.each(['kinetic1', 'kinetic2', 'kinetic2-mc'])(
  '%s keeps the mass between walls on a random grid',
  (id) => {
    const setup = { ...RANDOM, kappa: 0, nu: 0.2, jitter: 0.5 };
    const { widths, advance } = start(SCHEMES[id], setup, 30, randomData(setup));
    const mass = (u) => u.reduce((sum, value, i) => sum + value * widths[i], 0);
    const before = mass(advance(0));
    expect(mass(advance(2))).toBeCloseTo(before, 11);
  },
);

test('a seed decides the data', () => {
  const data = (seed) => modelNamed('allen-cahn-random').solve('kinetic1', 9, { seed, time: 0 }).u;
  expect(data(3)).toEqual(data(3));
  expect(data(3)).not.toEqual(data(4));
});

test('bad settings are refused, with the mend', () => {
  const { solve } = modelNamed('allen-cahn-step');
  expect(() => solve('kinetic1', 9, { tau: 0 })).toThrow('use the solver parabolic');
  expect(() => solve('parabolic', 9, { jitter: 0.5 })).toThrow('need jitter=0');
});

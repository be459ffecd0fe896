import { describe, expect, it } from 'vitest';
import { measure } from '../../harness/measure.ts';
import {
  planeConservation,
  planeMirrors,
  planePositivity,
  planeShifts,
} from '../../harness/plane/properties.ts';
import { solved } from '../../harness/problem.ts';
import { forAll } from '../../harness/properties/for-all.ts';
import { conservation, positivity } from '../../harness/properties/solver.ts';
import { simulate } from '../../harness/simulate.ts';
import { LAWS } from '../../references/laws.ts';
import { profileOf } from '../../references/profile.ts';
import { problemNamed } from '../problems/catalogue.ts';
import { solverNamed } from './catalogue.ts';

const GUARDED = solverNamed('weno5+hllc:positive+ssprk3');
const PLAIN = solverNamed('weno5+hllc+ssprk3');

const verdictOf = async (property, runs) => (await forAll(property, { seed: 1, runs, shrinks: 0 })).verdict;

/** A gas of pressure 1 that moves at speed 1 round the unit circle. */
function carried(density, time) {
  const parameters = { gamma: 1.4 };
  const exact = (t) => profileOf((x) => LAWS.euler.toConserved([density(x - t), 1, 1], parameters));
  return solved({
    id: 'carried',
    equation: 'euler',
    parameters,
    domain: [0, 1],
    time,
    boundary: 'periodic',
    exact,
  });
}

describe.each([
  ['on a line', positivity, [conservation], 20],
  ['in the plane', planePositivity, [planeConservation, planeMirrors, planeShifts], 4],
])('WENO5 with the safeguard %s', (_, positive, others, runs) => {
  it('stays positive on data that defeat it without', async () => {
    expect(await verdictOf(positive(GUARDED, 'euler'), runs)).toBe('pass');
    expect(await verdictOf(positive(PLAIN, 'euler'), runs)).toBe('fail');
  });

  it('keeps its structure', async () => {
    for (const property of others) expect(await verdictOf(property(GUARDED, 'euler'), 2)).toBe('pass');
  });
});

it('conserves while it limits at the seam of a periodic line, at Courant number 1', async () => {
  const initial = profileOf((x) => [1, x < 0.5 ? 9 : -7, 41]);
  const problem = { ...carried(() => 1, 0.02), exact: undefined, initial };
  const run = (flux) => simulate(solverNamed(`weno5+${flux}+euler`), problem, { cells: 40, courant: 1 });
  await expect(run('roe:fallback')).rejects.toThrow(/positivity/);
  const { fields } = await run('roe:positive');
  const means = Object.values(fields).map((u) => u.reduce((sum, value) => sum + value) / 40);
  for (const [k, mean] of [1, 1, 41].entries()) expect(means[k]).toBeCloseTo(mean, 12);
});

it('changes no bit of a smooth flow', async () => {
  const problem = carried((x) => 1 + 0.5 * Math.sin(2 * Math.PI * x), 0.1);
  const [a, b] = await Promise.all(
    [GUARDED, PLAIN].map((solver) => simulate(solver, problem, { cells: 32 })),
  );
  expect(a.fields).toEqual(b.fields);
});

it('keeps fifth order where the density falls to 1e-5', async () => {
  const problem = carried((x) => 1 + 0.99999 * Math.sin(2 * Math.PI * x), 0.01);
  const errorOn = async (cells) => (await measure(GUARDED, problem, { cells })).level.errors.density.l1;
  expect(Math.log2((await errorOn(80)) / (await errorOn(160)))).toBeGreaterThan(4.8);
});

it('runs a spherical blast', async () => {
  const { fields } = await simulate(GUARDED, problemNamed('sedov-spherical'), { cells: 30 });
  expect(Math.min(...fields.density)).toBeGreaterThan(0);
});

it('names the mend for a wrong option', () => {
  expect(() => solverNamed('weno5+hllc:positiv+ssprk3')).toThrow(/Did you mean positive/);
  expect(() => solverNamed('weno5:positive+hllc+ssprk3')).toThrow('Write weno5+hllc:positive');
});

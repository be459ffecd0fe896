// Small waves, whose exact solution tells what is physics and what is noise.
import { errorNorms } from '../../../harness/analysis/norms.ts';
import { sampleFields, uniformMesh } from '../../../harness/mesh.ts';
import type { Domain } from '../../../harness/problem.ts';
import { short } from '../../../harness/words.ts';
import { type Branch, branches, linearHump } from '../../../references/exact/plasma.ts';
import { profileOf } from '../../../references/profile.ts';
import { humpData, LINEAR, NAMES, type Name, start, VARIABLES } from '../../models/plasma.ts';
import { totalVariation } from '../common/variation.ts';
import { compareIndependent, compareTheory, withinPercent } from '../compare.ts';
import { type Claim, criterion, type Evidence, refuted, reproduced } from '../paper.ts';
import { profiles, type Snapshot } from './measure.ts';

/** Relative L2 errors of n_i - 1 and v_e, from an independent implementation. */
const EXPECTED: Readonly<Record<Name, readonly number[]>> = {
  sd3: [0.027, 0.083],
  'sd3-limited': [0.23, 0.42],
  'sd3-limited-as-printed': [0.53, 0.76],
  nnt: [0.18, 0.44],
};
const TWO_DIGITS = withinPercent(5, 'The values have two digits, which round by up to 3%.');

function noise(): Evidence {
  const setup = { ...LINEAR, domain: [LINEAR.centre, LINEAR.domain[1]] as Domain };
  const mesh = uniformMesh(setup.domain, 1280);
  const exact = sampleFields(linearHump(setup, setup.time), VARIABLES, mesh, 'averages');
  const runs = NAMES.map((name) => {
    const run = start(name, setup, mesh.x.length, humpData(setup));
    run.advance(setup.time);
    const fields = run.fields();
    const errors = Object.entries({ n_i: 1, v_e: 0 }).map(
      ([key, rest]) =>
        errorNorms(fields[key], exact[key], mesh).l2 /
        errorNorms(
          mesh.x.map(() => rest),
          exact[key],
          mesh,
        ).l2,
    );
    return { name, mesh, fields, errors, swing: totalVariation(fields.v_e) / totalVariation(exact.v_e) };
  });
  const [plain, ...others] = runs;
  const shots: Record<string, Snapshot> = {
    exact: { mesh, fields: exact },
    sd3: plain,
    'sd3-limited-as-printed': runs[NAMES.indexOf('sd3-limited-as-printed')],
  };
  return {
    message:
      'The oscillations of v_e are Langmuir waves, not numerical noise: the exact linear solution oscillates more than any scheme, and SD3 without the limiter is the closest to it.',
    notes: ['The hump has an amplitude of 1e-4.'],
    comparisons: runs.flatMap(({ name, errors }) =>
      ['n_i - 1', 'v_e'].map((what, k) =>
        compareIndependent(`${name}, relative L2 error of ${what}`, EXPECTED[name][k], errors[k], TWO_DIGITS),
      ),
    ),
    criteria: [
      ...runs.map(({ name, swing }) =>
        criterion(`variation of v_e in ${name}`, swing < 1, `is ${short(swing)} of the exact one`),
      ),
      criterion(
        'error of sd3',
        others.every(({ errors }) => errors.every((error, k) => error > plain.errors[k])),
        'is the least in both variables',
      ),
    ],
    figures: [profiles(`The right half at t = ${setup.time}.`, ['v_e', 'n_i'], shots)],
  };
}

/** A standing wave of one branch passes through 0 after a quarter period, however much the scheme damps it. */
function frequency(name: Name, cells: number, k: number, { omega, electrons }: Branch): number {
  const size = 1e-6 / Math.max(1, Math.abs(electrons));
  const initial = profileOf((x) => [
    1 + size * electrons * Math.cos(k * x),
    1 + size * Math.cos(k * x),
    0,
    0,
  ]);
  const quarter = Math.PI / (2 * omega);
  const setup = { ...LINEAR, domain: [0, Math.PI / k] as Domain, dt: quarter / 20 };
  const { mesh, advance, fields } = start(name, setup, cells, { boundary: 'wall', initial });
  const carrier = Math.abs(electrons) > 1 ? 'n_e' : 'n_i';
  const [before, after] = [0.95, 0.1].map((share) => {
    advance(share * quarter);
    return fields()[carrier].reduce((sum, n, i) => sum + (n - 1) * Math.cos(k * mesh.x[i]), 0);
  });
  return omega / (0.95 + (0.1 * before) / (before - after));
}

const RESOLVED = withinPercent(
  1,
  'Half a wave has 32 cells or more, on which the phase error is about (kh)², under 1%.',
);

function dispersion(wavenumbers: readonly number[], cells: number): Evidence {
  const kinds = ['acoustic', 'langmuir'] as const;
  const exact = (kind: (typeof kinds)[number], k: number): Branch => branches(LINEAR, k)[kind];
  const measured = NAMES.map((name) => ({
    name,
    waves: kinds.flatMap((kind) =>
      wavenumbers.map((k) => ({ kind, k, omega: frequency(name, cells, k, exact(kind, k)) })),
    ),
  }));
  const dense = Array.from({ length: 41 }, (_, j) => 0.2 * 25 ** (j / 40));
  return {
    message: 'Each scheme follows the ion-acoustic and the Langmuir branch of the dispersion relation.',
    comparisons: measured.flatMap(({ name, waves }) =>
      waves.map(({ kind, k, omega }) =>
        compareTheory(`${name}, ${kind} ω at k = ${k}`, exact(kind, k).omega, omega, RESOLVED),
      ),
    ),
    figures: [
      {
        caption: 'The dispersion relation.',
        x: { label: 'k', log: true },
        y: { label: 'ω', log: true },
        series: [
          ...kinds.map((kind) => ({
            name: kind,
            draw: 'line' as const,
            points: dense.map((k) => [k, exact(kind, k).omega] as const),
          })),
          ...measured.map(({ name, waves }) => ({
            name,
            draw: 'dots' as const,
            points: waves.map(({ k, omega }) => [k, omega] as const),
          })),
        ],
      },
    ],
  };
}

export const LINEAR_CLAIMS: readonly Claim[] = [
  refuted('linear/noise', noise),
  reproduced('linear/one-wavenumber', () => dispersion([1], 32), 'quick'),
  reproduced('linear/dispersion', () => dispersion([0.25, 0.5, 1, 2, 4], 64)),
];

// Figures 1 and 2: a hump splits into two ion-acoustic pulses.
import { integral } from '../../../harness/analysis/norms.ts';
import type { Tier } from '../../../harness/check.ts';
import type { Domain } from '../../../harness/problem.ts';
import type { Comparison, Criterion, Figure } from '../../../harness/result.ts';
import { short } from '../../../harness/words.ts';
import { branches } from '../../../references/exact/plasma.ts';
import { memoized } from '../../memoized.ts';
import { humpData, type Name, SOLITON, start } from '../../models/plasma.ts';
import { totalVariation } from '../common/variation.ts';
import { compareIndependent, withinDistance, withinPercent } from '../compare.ts';
import { type Claim, criterion, type Evidence, refuted, reproduced } from '../paper.ts';
import { asymmetry, profiles, type Snapshot } from './measure.ts';

/** The largest n_i - 1 right of the centre, its distance from the centre, and the total variation of v_e. */
type Pulse = readonly [peak: number, place: number, variation: number];

interface Size {
  readonly path: string;
  readonly tier: Tier;
  readonly time: number;
  /** The right half alone, with a wall at the centre. */
  readonly half: boolean;
  /** The paper prints no numbers. These come from an independent implementation, on the whole domain. */
  readonly expected: Readonly<Record<Name, Pulse>>;
  /** Those whose peak has fallen well below that of sd3 by then. */
  readonly flattened: readonly Name[];
}

const SIZES: readonly Size[] = [
  {
    path: 'early',
    tier: 'full',
    time: 50,
    half: true,
    flattened: ['sd3-limited-as-printed'],
    expected: {
      sd3: [0.0175, 46.45, 2.7],
      'sd3-limited': [0.017, 46.85, 1.55],
      'sd3-limited-as-printed': [0.0131, 47.65, 0.27],
      nnt: [0.0172, 46.75, 1.96],
    },
  },
  {
    path: 'final',
    tier: 'long',
    time: 200,
    half: false,
    flattened: ['sd3-limited-as-printed', 'sd3-limited'],
    expected: {
      sd3: [0.0142, 58.55, 2.3],
      'sd3-limited': [0.0108, 59.95, 0.79],
      'sd3-limited-as-printed': [0.0074, 58.25, 0.09],
      nnt: [0.0109, 59.75, 1.27],
    },
  },
];

const OPEN = 'The paper leaves the integrator, the weights and the Poisson solve open.';
const TOLERANCES = [withinPercent(5, OPEN), withinDistance(0.5, OPEN), withinPercent(20, OPEN)];
const QUANTITIES = ['peak of n_i - 1', 'its distance from the centre', 'total variation of v_e'];
const LIMITED: readonly Name[] = ['sd3-limited-as-printed', 'sd3-limited'];

const { centre, amplitude } = SOLITON;
const [, END] = SOLITON.domain;
const MASS = END + amplitude * Math.sqrt(2 * Math.PI);
const LONG_WAVE = 1e-6;
const SOUND = branches(SOLITON, LONG_WAVE).acoustic.omega / LONG_WAVE;

function solitons(name: Name, { time, half }: Size): Snapshot & { pulse: Pulse } {
  const domain: Domain = [half ? centre : 0, END];
  const run = start(name, { ...SOLITON, domain }, 10 * (END - domain[0]), humpData(SOLITON));
  run.advance(time);
  const { mesh } = run;
  const fields = run.fields();
  const { n_i, v_e } = fields;
  const top = n_i.lastIndexOf(Math.max(...n_i.filter((_, i) => mesh.x[i] > centre)));
  const total = half ? 2 * (Math.abs(v_e[0]) + totalVariation(v_e)) : totalVariation(v_e);
  return { mesh, fields, pulse: [n_i[top] - 1, mesh.x[top] - centre, total] };
}

function claimsAt(size: Size): Claim[] {
  const { path, tier, time, half, expected, flattened } = size;
  const run = memoized((name: Name) => solitons(name, size));
  const over = (name: Name, quantity: number): number =>
    run(name).pulse[quantity] / run('sd3').pulse[quantity];
  const notes = [
    'The paper prints no values.',
    ...(half
      ? ['The right half of the domain, at a quarter of the final time. The long tier has the whole run.']
      : []),
  ];
  const compared = (name: Name): Comparison[] =>
    QUANTITIES.map((what, k) =>
      compareIndependent(`${name}, ${what}`, expected[name][k], run(name).pulse[k], TOLERANCES[k]),
    );
  const drawn = (number: number, names: readonly Name[]): Figure =>
    profiles(
      `Figure ${number}, at t = ${time}.`,
      ['n_e', 'n_i', 'v_e', 'v_i', 'phi'],
      Object.fromEntries(names.map((name) => [name, run(name)])),
    );

  function invariants(name: Name): Criterion[] {
    const { mesh, fields, pulse } = run(name);
    const drift = Math.max(
      ...[fields.n_e, fields.n_i].map((n) => Math.abs((half ? 2 : 1) * integral(n, mesh) - MASS)),
    );
    const speed = (SOUND * time > END - centre ? END - pulse[1] : pulse[1]) / time;
    const skew = asymmetry(fields.n_i);
    // The switches of minmod amplify round-off.
    const allowed = name === 'sd3-limited' ? 1e-5 : 1e-8;
    return [
      criterion(`mass of each species in ${name}`, drift < 1e-8, `is ${MASS.toFixed(7)} to ${short(drift)}`),
      // Dispersion holds the crest back from the front, which moves at the long-wave speed.
      criterion(
        `mean speed of the crest in ${name}`,
        Math.abs(speed / SOUND - 1) < 0.1,
        `is ${speed.toFixed(3)}, for an ion-acoustic ${SOUND.toFixed(4)}`,
      ),
      ...(half ? [] : [criterion(`mirror symmetry of ${name}`, skew < allowed, `holds to ${short(skew)}`)]),
    ];
  }

  const figure1 = (): Evidence => ({
    message: 'The hump splits into two ion-acoustic pulses, which NNT damps more than SD3.',
    notes,
    comparisons: [...compared('sd3'), ...compared('nnt')],
    criteria: [
      criterion('peak of nnt', over('nnt', 0) < 1, `is ${short(over('nnt', 0))} of that of sd3`),
      ...invariants('sd3'),
      ...invariants('nnt'),
    ],
    figures: [drawn(1, ['sd3', 'nnt'])],
  });
  const figure2 = (): Evidence => ({
    message: 'The limiter lowers the oscillations of the electron velocity.',
    notes,
    comparisons: LIMITED.flatMap(compared),
    criteria: [
      ...LIMITED.map((name) =>
        criterion(
          `variation of v_e in ${name}`,
          over(name, 2) < 1,
          `is ${short(over(name, 2))} of that of sd3`,
        ),
      ),
      ...invariants('sd3-limited'),
    ],
    figures: [drawn(2, ['sd3', ...LIMITED])],
  });
  const loss = (name: Name): string => `${(100 * (1 - over(name, 0))).toFixed(0)}%`;
  const height = (): Evidence => ({
    message: `The limiter does not leave the amplitude the same: by t = ${time} the peak is ${loss(LIMITED[0])} lower as printed, and ${loss(LIMITED[1])} lower when repaired.`,
    criteria: flattened.map((name) =>
      criterion(
        `loss of ${name}`,
        over(name, 0) < 0.9,
        `is ${loss(name)}, where 10% might pass for the same`,
      ),
    ),
  });
  return [
    reproduced(`solitons/${path}/figure-1`, figure1, tier),
    reproduced(`solitons/${path}/figure-2`, figure2, tier),
    refuted(`solitons/${path}/amplitude`, height, tier),
  ];
}

export const SOLITON_CLAIMS: readonly Claim[] = SIZES.flatMap(claimsAt);

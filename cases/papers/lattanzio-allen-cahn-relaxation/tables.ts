// Tables 1 to 3: the speed of the front that grows out of a step.
import {
  CASES,
  type SpeedRow,
  TABLE_1,
  TABLE_2,
  TABLE_3,
  WIDTHS,
} from '../../../references/published/lattanzio-allen-cahn-relaxation.ts';
import { bistable } from '../../../src/schemes/reaction/medium.ts';
import { SCHEMES, type Scheme, STEP } from '../../models/allen-cahn.ts';
import { compare, not, numeric, withinDistance, withinPercent } from '../compare.ts';
import { type Claim, corrected, criterion, type Evidence, refuted, reproduced } from '../paper.ts';
import { measuredSpeed, trueSpeed } from './speed.ts';

const DIGITS = withinDistance(1e-4, 'One unit of the last printed digit.');
const ERRORS = withinDistance(
  3e-4,
  'Four printed decimals, and boundary conditions that the paper does not give.',
);
const TRUE_FINEST = 1 / 15;

function relativeError(name: keyof typeof CASES, dt: number, dx: number, time: number): number {
  const { tau, alpha, speed } = CASES[name];
  // A step inside a cell moves to the next face.
  const jump = dx * Math.ceil(STEP.jump / dx);
  return Math.abs(
    measuredSpeed(SCHEMES.kinetic1, { tau, alpha, dt, time, jump }, Math.round(50 / dx)) / speed - 1,
  );
}

const table1 = TABLE_1.map(({ name, dt, errors }) => {
  const misdated = name === 'C' && dt < 0.1;
  const time = misdated ? 20 : CASES[name].time;
  const gather = (): Evidence => ({
    message: misdated
      ? `In Table 1, the row of case C at dt = ${dt} belongs to T = 20, not to the stated 35.`
      : `The errors in speed of case ${name} at dt = ${dt} agree with Table 1, its last column run at dx = 1/15.`,
    comparisons: [
      ...[...WIDTHS.slice(0, -1), TRUE_FINEST].map((dx, k) =>
        compare(`dx = 1/${1 / dx}`, errors[k], relativeError(name, dt, dx, time), ERRORS),
      ),
      ...(misdated
        ? [compare('dx = 1/4, at T = 35', errors[2], relativeError(name, dt, 0.25, 35), not(ERRORS))]
        : []),
    ],
  });
  return (misdated ? corrected : reproduced)(
    `table-1/case-${name.toLowerCase()}-dt-${dt}`,
    gather,
    dt < 0.01 ? 'long' : 'full',
  );
});

const lastColumn = corrected('table-1/last-column', () => ({
  message: 'The last column of Table 1 belongs to dx = 1/15 (750 cells), not to the stated 1/16.',
  // In case B the error hardly depends on dx, so it cannot tell the two apart.
  comparisons: TABLE_1.filter(({ name, dt }) => dt === 0.1 && name !== 'B').flatMap(
    ({ name, dt, errors }) => [
      compare(
        `case ${name}, dx = 1/15`,
        errors[4],
        relativeError(name, dt, TRUE_FINEST, CASES[name].time),
        DIGITS,
      ),
      compare(
        `case ${name}, dx = 1/16`,
        errors[4],
        relativeError(name, dt, WIDTHS[4], CASES[name].time),
        not(ERRORS),
      ),
    ],
  ),
}));

const label = ({ tau, alpha }: SpeedRow): string => `τ = ${tau}, α = ${alpha}`;
const speedOf = (scheme: Scheme, { tau, alpha }: SpeedRow): number => measuredSpeed(scheme, { tau, alpha });

function speeds(rows: readonly SpeedRow[], scheme: Scheme, finding: string): Evidence {
  const computed = rows.map((row) => speedOf(scheme, row));
  const largest = Math.max(...rows.map(({ speed }, k) => Math.abs(computed[k] - speed)));
  return {
    message: `${finding} The largest difference in speed is ${largest.toExponential(1)}.`,
    comparisons: rows.flatMap((row, k) => [
      compare(`${label(row)}: speed`, row.speed, computed[k], DIGITS),
      compare(
        `${label(row)}: error, ours against shooting`,
        row.error,
        Math.abs(computed[k] / trueSpeed(row) - 1),
      ),
    ]),
  };
}

export const TABLE_CLAIMS: readonly Claim[] = [
  reproduced(
    'every-scheme',
    () => {
      const setup = { alpha: 0.7, domain: [-10, 15] as const, jump: 0, time: 12, dt: 0.05 };
      const coarse = withinPercent(5, 'The accuracy that the paper asks of a speed.');
      const { 'kinetic2-as-printed': printed, ...sound } = SCHEMES;
      const [relaxed, limit] = [trueSpeed(setup), trueSpeed({ ...setup, tau: 0 })];
      return {
        message: 'On a coarse grid every consistent scheme finds the speed that shooting gives.',
        comparisons: [
          ...Object.entries(sound).map(([id, scheme]) =>
            compare(id, id === 'parabolic' ? limit : relaxed, measuredSpeed(scheme, setup, 100), coarse),
          ),
          compare('kinetic2-as-printed', relaxed, measuredSpeed(printed, setup, 100), not(coarse)),
        ],
      };
    },
    'quick',
  ),
  ...table1,
  lastColumn,
  corrected('table-2', () =>
    speeds(TABLE_2, SCHEMES.kinetic1, 'Table 2 holds once the speed (3.1) is multiplied by dx.'),
  ),
  corrected('table-3', () =>
    speeds(TABLE_3, SCHEMES.kinetic2, 'Table 3 holds with unlimited one-sided slopes, and (2.11) mended.'),
  ),
  refuted('table-3-limited', () => ({
    message: 'Table 3 does not come from limited slopes: minmod, van Leer and MC all miss it.',
    comparisons: (['kinetic2-minmod', 'kinetic2-vanleer', 'kinetic2-mc'] as const).flatMap((id) =>
      TABLE_3.filter(({ tau, alpha }) => tau === 4 && alpha >= 0.8).map((row) =>
        compare(`${id}, ${label(row)}`, row.speed, speedOf(SCHEMES[id], row), not(DIGITS)),
      ),
    ),
  })),
  refuted('equation-2-11', () => {
    const slow = numeric('under half', 'Far beyond any error of the grid.', (a, b) => Math.abs(b) < a / 2);
    return {
      message:
        'As printed, (2.11) differences the two states of one face, and fronts lose most of their speed.',
      comparisons: TABLE_3.filter(({ alpha }) => alpha === 0.9).map((row) =>
        compare(label(row), row.speed, speedOf(SCHEMES['kinetic2-as-printed'], row), slow),
      ),
    };
  }),
  corrected('reference-speeds', () => {
    const high = numeric(
      'printed is higher by 5e-5 to 0.35%',
      'More than rounding; the upper bound is that of an independent shooting.',
      (printed, computed) => printed - computed > 5e-5 && printed / computed < 1.0035,
    );
    return {
      message: 'The printed reference speeds c* are up to 0.3% too high.',
      comparisons: Object.entries(CASES).map(([name, own]) =>
        compare(`case ${name}`, own.speed, trueSpeed(own), high),
      ),
    };
  }),
  refuted('damping-condition', () => ({
    message: "The condition τ f' < 1, said to hold in the tables, fails in every row with τ = 4.",
    criteria: TABLE_2.filter(({ tau }) => tau === 4).map((row) => {
      const peak = row.tau * bistable(row.alpha, 1).df((1 + row.alpha) / 3);
      return criterion(`largest τ f' at ${label(row)}`, peak > 1, `is ${peak.toFixed(3)}`);
    }),
  })),
];

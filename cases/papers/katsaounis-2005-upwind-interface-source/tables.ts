// Tables 1 and 2: u_t = z' under (1.16). The final time, the grid and σ are not stated, and are inferred from the fit.
import type { Comparison, Curve, Figure } from '../../../harness/result.ts';
import {
  CELLS,
  type ErrorTable,
  TABLE_1,
  TABLE_2,
} from '../../../references/published/katsaounis-2005-upwind-interface-source.ts';
import { sourceAlone } from '../../models/geometric-source.ts';
import { compare, not, numeric, type Tolerance, withinDistance, withinPercent } from '../compare.ts';
import { type Claim, corrected, type Evidence, refuted, reproduced } from '../paper.ts';
import { errorsOf, NORM_NAMES, NORMS, type Norm, orderOf, type Study, study } from './study.ts';

const ENDS = 'The ends are not described, and one cell in 50 is 2% of the sum.';
const CLOSE = withinPercent(2, ENDS);
const NEAR = withinPercent(3, `${ENDS} The error of UNO is largest there.`);
const RATE = withinDistance(0.03, 'A change of 2% in one error moves the rate between two rows by 0.03.');
const NOT_ABOVE = numeric(
  'not above',
  'L1 and L2 agree, so the printed excess lies in a few cells.',
  (a, b) => b <= a,
);

/** Centres at ih, so that a cell stands on the crest of z. */
const onNodes = (solver: string): Study =>
  study(solver, CELLS, (cells) =>
    errorsOf(sourceAlone, solver, cells, { domain: [0.5 / cells, 1 + 0.5 / cells] }),
  );

function beside(
  table: ErrorTable,
  run: Study,
  tolerance: (norm: Norm) => Tolerance,
): Omit<Evidence, 'message'> {
  const comparisons = NORMS.flatMap((norm) => [
    ...CELLS.map((cells, k) =>
      compare(
        `${NORM_NAMES[norm]} error, ${cells} cells`,
        table[norm].errors[k],
        run.errors[k][norm],
        tolerance(norm),
      ),
    ),
    ...table[norm].rates.map((rate, k) =>
      compare(`${NORM_NAMES[norm]} rate, ${CELLS[k + 1]} cells`, rate, orderOf(run, norm, k + 1), RATE),
    ),
  ]);
  const figure: Figure = {
    caption: `Errors of ${run.name}`,
    x: { label: 'cells', log: true },
    y: { label: 'error', log: true },
    series: NORMS.flatMap((norm): Curve[] => [
      { name: NORM_NAMES[norm], draw: 'line', points: CELLS.map((cells, k) => [cells, run.errors[k][norm]]) },
      {
        name: `${NORM_NAMES[norm]}, printed`,
        draw: 'dots',
        points: CELLS.map((cells, k) => [cells, table[norm].errors[k]]),
      },
    ]),
    slope: -2,
  };
  return { comparisons, figures: [figure] };
}

/** Centres at (i - 1/2)h, so that a face stands on the crest. */
const onMidpoints = (solver: string, sigma = 0.5): Study =>
  study(solver, CELLS, (cells) => errorsOf(sourceAlone, solver, cells, { sigma }));

function usualEno(): Evidence {
  // A cell on the crest would tie the two differences. Rounding then picks the slope, and with it a factor 2 in L∞.
  const run = onMidpoints('s2-eno2');
  return {
    message:
      'The class κ + λ = 1 is not enough for Theorem 1.3: the usual ENO slope is in it, and has order 1.5 in L2.',
    comparisons: [
      compare('L2 order, claimed', 2, orderOf(run, 'l2'), not(RATE)),
      ...NORMS.map((norm) =>
        compare(`${NORM_NAMES[norm]} rate of Table 1`, TABLE_1[norm].rates[4], orderOf(run, norm), RATE),
      ),
    ],
  };
}

function crestOnFace(): Evidence {
  const run = onMidpoints('s2-vanleer');
  return {
    message: 'With a face on the crest, Table 1 keeps its rates but not its errors.',
    comparisons: NORMS.flatMap((norm) => [
      compare(`${NORM_NAMES[norm]} rate`, TABLE_1[norm].rates[4], orderOf(run, norm), RATE),
      compare(
        `${NORM_NAMES[norm]} error, 1600 cells`,
        TABLE_1[norm].errors[5],
        run.errors[5][norm],
        not(CLOSE),
      ),
    ]),
  };
}

function cumulativeRates(): Evidence {
  const digits = withinDistance(0.001, 'Rates are printed to three decimals.');
  const { errors, rates } = TABLE_1.l1;
  const between = (j: number, k: number): number => Math.log2(errors[j] / errors[k]) / (k - j);
  return {
    message: 'The printed rates are taken from the first row, not between neighbouring rows.',
    comparisons: [3, 4, 5].flatMap((k): Comparison[] => [
      compare(`Table 1, L1, ${CELLS[k]} cells, from the first row`, rates[k - 1], between(0, k), digits),
      compare(
        `Table 1, L1, ${CELLS[k]} cells, from the row above`,
        rates[k - 1],
        between(k - 1, k),
        not(digits),
      ),
    ]),
  };
}

export const TABLE_CLAIMS: readonly Claim[] = [
  reproduced('table-1', () => ({
    message:
      'Table 1 agrees, with T = 2, σ = 1/2 and a cell centred on the crest, where van Leer slopes vanish.',
    ...beside(TABLE_1, onNodes('s2-vanleer'), () => CLOSE),
  })),
  reproduced('table-1-other-grid', crestOnFace),
  corrected('table-2', () => ({
    message:
      'The "ENO" of Table 2 has to mean UNO. L1, L2 and all rates then agree; L∞ is 0.63 of the printed value.',
    ...beside(TABLE_2, onNodes('s2-uno'), (norm) => (norm === 'linf' ? NOT_ABOVE : NEAR)),
  })),
  reproduced('table-2-harmonic', () => ({
    message:
      'UNO with harmonic means, σ = 1 and centres at (i - 1/2)h fits all of Table 2, though not by the choices of Table 1.',
    ...beside(TABLE_2, onMidpoints('s2-uno-harmonic', 1), () => CLOSE),
  })),
  refuted('errata/limiter-class', usualEno),
  corrected('errata/rates', cumulativeRates, 'quick'),
];

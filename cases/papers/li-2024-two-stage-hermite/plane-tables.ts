// Tables 2.2 and 4.2 to 4.19: the accuracy of the schemes in the plane.
import type { Comparison } from '../../../harness/result.ts';
import { accuracyTable } from '../../../references/published/li-2024-two-stage-hermite/accuracy.ts';
import type { Row } from '../../../references/published/li-2024-two-stage-hermite/table.ts';
import { STEPPINGS } from '../../../src/time/two-derivative.ts';
import type { CompactPlaneOptions } from '../../solvers/compact-plane.ts';
import { compare, equal, not, numeric, type Tolerance, withinFactor, withinPercent } from '../compare.ts';
import { type Claim, corrected, type Evidence, reproduced } from '../paper.ts';
import { type AccuracyRun, rowLabel, tableEvidence } from './accuracy.ts';
import { tableRun } from './plane-examples.ts';

const STEPS = equal(
  'The step is the Courant number times h/max(|u| + |v| + √2 c), and the last is shortened.',
);

export const SAME_SCHEME = withinPercent(0.1, 'The same scheme, to the round-off of two different programs.');
const FINEST_MAX = withinPercent(1, 'On the finest grid the largest error feels round-off.');
export const NEAR_ROUND_OFF = withinPercent(2, 'Errors fall below 1e-10, where round-off shows.');
const INDICATOR = 'The indicator of order 8 is not printed; ours sums all derivatives up to the seventh.';
const TRANSVERSE =
  'The Riemann solver of the plane is only cited, and these errors depend on its transverse term.';
export const OTHER_SOLVER = numeric(
  '0.65 to 1.1 times the printed',
  TRANSVERSE,
  (a, b) => b >= 0.65 * a && b <= 1.1 * a,
);

/** With none, the error is only shown. */
type Rule = (index: number, norm: 'l1' | 'linf') => Tolerance | undefined;

const fourthOrder: Rule = (index, norm) => (index === 5 && norm === 'linf' ? FINEST_MAX : SAME_SCHEME);

interface Rerun {
  readonly number: string;
  /** What the table needs beyond the scheme as described. */
  readonly options?: Partial<CompactPlaneOptions>;
  readonly tolerance: Rule;
  /** It makes the outcome "corrected". */
  readonly erratum?: string;
  /** The rows from this one on are in the long tier. */
  readonly dearFrom?: number;
}

const UPWIND = { derivatives: 'upwind' } as const;
const NEAR_STENCIL = { ...UPWIND, stencil: 'near' } as const;
const [HALF, WHOLE] = STEPPINGS.improved;

const onNearStencil = (number: string, tolerance: Rule, caveat = ''): Rerun => ({
  number,
  options: NEAR_STENCIL,
  tolerance,
  erratum: `Table ${number} holds on a stencil other than that of Table 4.1: both gradients in every cell but the one opposite.${caveat}`,
});

const advected = (number: string, tolerance: Rule): Rerun => ({
  number,
  options: UPWIND,
  tolerance,
  erratum: `Table ${number} holds at t = 1 and a Courant number of 0.6, not the 2 and 0.5 of the text, and with upwind derivatives in u_tt.`,
});

const RERUNS: readonly Rerun[] = [
  {
    number: '2.2',
    options: { ...NEAR_STENCIL, stages: [{ ...HALF, utt: HALF.utt / 2 }, WHOLE] },
    tolerance: fourthOrder,
    erratum:
      'Table 2.2 is not the original stepping: it keeps half of the term in u_tt, on the stencil of Table 4.2.',
  },
  onNearStencil('4.2', fourthOrder),
  onNearStencil(
    '4.3',
    (index, norm) => (index === 5 && norm === 'linf' ? undefined : SAME_SCHEME),
    ' Its last largest error is not reproduced, and only shown: it is 31% above that of Table 4.2, at the same L1 error.',
  ),
  onNearStencil('4.4', fourthOrder),
  ...['4.5', '4.6'].map((number) => ({ number, tolerance: fourthOrder, dearFrom: 5 })),
  {
    number: '4.7',
    tolerance: fourthOrder,
    dearFrom: 5,
    erratum: 'Table 4.7 holds once its largest error on 20 cells, 3.93903e-03, is read as 3.93903e-04.',
  },
  ...['4.8', '4.9', '4.10'].map(
    (number): Rerun => ({
      number,
      tolerance: (index, norm) => withinPercent(index === 0 && norm === 'linf' ? 25 : 6, TRANSVERSE),
    }),
  ),
  advected('4.11', () => SAME_SCHEME),
  advected('4.12', (index) => (index === 0 ? withinFactor(2, INDICATOR) : withinPercent(4, INDICATOR))),
  advected('4.13', () => SAME_SCHEME),
  { number: '4.14', tolerance: () => NEAR_ROUND_OFF, dearFrom: 6 },
  {
    number: '4.15',
    tolerance: (_, norm) => (norm === 'l1' ? NEAR_ROUND_OFF : withinPercent(5, INDICATOR)),
    dearFrom: 6,
  },
  { number: '4.16', tolerance: () => NEAR_ROUND_OFF, dearFrom: 6 },
  ...['4.17', '4.18', '4.19'].map((number) => ({ number, tolerance: () => OTHER_SOLVER })),
];

async function rerun(
  { number, options, tolerance }: Rerun,
  from: number,
  to?: number,
): Promise<Omit<Evidence, 'message'>> {
  const printed = accuracyTable(number);
  const mended = (row: Row): Row =>
    number === '4.7' && row.cells === 20 ? { ...row, linf: row.linf / 10 } : row;
  const table = { ...printed, rows: printed.rows.map(mended) };
  const runs = new Map<Row, AccuracyRun>();
  for (const row of table.rows.slice(from, to)) runs.set(row, await tableRun(table, row, options));
  const { comparisons, figures } = tableEvidence(table, runs, STEPS, (_, index, norm) =>
    tolerance(index, norm),
  );
  const misprints = [...runs].flatMap(([row, run]) => {
    const { linf } = printed.rows[table.rows.indexOf(row)];
    return linf === row.linf
      ? []
      : compare(`${rowLabel(row)}, max as printed`, linf, run.linf, not(SAME_SCHEME));
  });
  return { comparisons: [...comparisons, ...misprints], figures };
}

const tables = RERUNS.flatMap((table) => {
  const { number, erratum, dearFrom } = table;
  const { scheme, example } = accuracyTable(number);
  const path = `plane/table-${number}`;
  const message =
    erratum ?? `${scheme} gives the errors and step counts of Table ${number}, on Example ${example}.`;
  const coarse = (erratum ? corrected : reproduced)(path, async () => ({
    message,
    ...(await rerun(table, 0, dearFrom)),
  }));
  if (!dearFrom) return [coarse];
  const finest = async (): Promise<Evidence> => ({
    message: `The finest rows of Table ${number} agree.`,
    ...(await rerun(table, dearFrom)),
  });
  return [coarse, reproduced(`${path}-finest`, finest, 'long')];
});

/** One table for each scheme, on its cheapest example. */
const firstRows = reproduced(
  'plane/first-rows',
  async () => {
    const comparisons: Comparison[] = [];
    for (const table of RERUNS.filter(({ number }) => /^4\.([234]|1[123])$/.test(number))) {
      for (const comparison of (await rerun(table, 0, 1)).comparisons ?? [])
        comparisons.push({ ...comparison, label: `Table ${table.number}, ${comparison.label}` });
    }
    return { message: 'Each scheme in the plane gives the first row of one of its tables.', comparisons };
  },
  'quick',
);

export const PLANE_TABLE_CLAIMS: readonly Claim[] = [firstRows, ...tables];

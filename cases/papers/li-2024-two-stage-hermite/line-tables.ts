// Tables 2.1 and 3.2 to 3.21: the accuracy of the schemes on a line.
import type { Comparison } from '../../../harness/result.ts';
import { accuracyTable } from '../../../references/published/li-2024-two-stage-hermite/accuracy.ts';
import type { Row } from '../../../references/published/li-2024-two-stage-hermite/table.ts';
import { equal, numeric, type Tolerance, withinPercent } from '../compare.ts';
import { type Claim, corrected, type Evidence, reproduced } from '../paper.ts';
import { type AccuracyRun, tableEvidence } from './accuracy.ts';
import { LINE_EXAMPLES, lineRun } from './line-examples.ts';

const STEPS = equal('The step is the Courant number times h/max(|u| + c), and the last is shortened.');

/** Round-off gathers with the steps. */
export function printedDigits({ steps }: Pick<Row, 'steps'>): Tolerance {
  const floor = steps > 1e4 ? 3e-12 : 5e-13;
  return numeric(
    `within 0.01% + ${floor}`,
    'Six printed digits, and the round-off of two different programs on values near 1.',
    (printed, computed) => Math.abs(computed - printed) <= 1e-4 * printed + floor,
  );
}

interface Rerun {
  readonly number: string;
  /** What the table needs beyond the plain scheme, as options of the solver. */
  readonly options?: string;
  readonly outcome?: typeof reproduced;
  readonly message?: string;
  /** With none, the row's errors are only shown. */
  readonly tolerance?: (row: Row, index: number) => Tolerance | undefined;
}

const GROWING = withinPercent(1, 'The noise that swamps the later printed rows has begun to grow.');

const plain = (...numbers: number[]): Rerun[] => numbers.map((n) => ({ number: `3.${n}` }));

const RERUNS: readonly Rerun[] = [
  { number: '2.1', options: ':stepping=original' },
  ...plain(2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 14, 19, 20, 21),
  { number: '3.11', options: ':derivatives=upwind' },
  { number: '3.13', options: ':highest=3' },
  {
    number: '3.15',
    message:
      'HC-6 gives the step counts of Table 3.15, and the errors of its first three rows. The later printed errors stall, which this run does not repeat; they are only shown.',
    tolerance: (_, index) => (index < 3 ? GROWING : undefined),
  },
  ...plain(16, 17, 18).map((rerun) => ({
    ...rerun,
    outcome: corrected,
    message: `Table ${rerun.number} holds once its columns h and Nstep are mended: "20, 2/387" means h = 2/20 and 387 steps.`,
  })),
];

/** The cell updates of the dearest row in the full tier. */
const DEAREST = 3.5e6;

async function rerun(
  { number, options = '', message, tolerance = printedDigits }: Rerun,
  chosen: readonly Row[],
): Promise<Evidence> {
  const table = accuracyTable(number);
  const { scheme, example } = table;
  const id = scheme.replace('-', '').toLowerCase() + options;
  // Example 2.1 is Example 3.1, and each "-2" repeats an example at a higher order.
  const problem = LINE_EXAMPLES[example === '2.1' ? '3.1' : example.replace('-2', '')]();
  const runs = new Map<Row, AccuracyRun>();
  for (const row of chosen) runs.set(row, await lineRun(id, problem, row.cells, row.courant));

  return {
    message: message ?? `${id} gives the errors and step counts of Table ${number}, on Example ${example}.`,
    ...tableEvidence(table, runs, STEPS, tolerance),
  };
}

const tables = RERUNS.flatMap((table) => {
  const { number, outcome = reproduced } = table;
  const { rows } = accuracyTable(number);
  const dear = rows.filter(({ cells, steps }) => cells * steps > DEAREST);
  const cheap = rows.filter((row) => !dear.includes(row));
  const path = `line/table-${number}`;
  const finest = {
    ...table,
    message: `The finest rows of Table ${number} agree${table.tolerance ? ' in their step counts' : ''}.`,
  };
  return [
    outcome(path, () => rerun(table, cheap)),
    ...(dear.length > 0 ? [reproduced(`${path}-finest`, () => rerun(finest, dear), 'long')] : []),
  ];
});

/** One table for each scheme, on its cheapest example. */
const firstRows = reproduced(
  'line/first-rows',
  async () => {
    const comparisons: Comparison[] = [];
    for (const table of RERUNS.filter(({ number }) => /^(2\.1|3\.([234]|1[0-4]))$/.test(number))) {
      const evidence = await rerun(table, accuracyTable(table.number).rows.slice(0, 1));
      for (const comparison of evidence.comparisons ?? [])
        comparisons.push({ ...comparison, label: `Table ${table.number}, ${comparison.label}` });
    }
    return { message: 'Each scheme on a line gives the first row of one of its tables.', comparisons };
  },
  'quick',
);

export const LINE_TABLE_CLAIMS: readonly Claim[] = [firstRows, ...tables];

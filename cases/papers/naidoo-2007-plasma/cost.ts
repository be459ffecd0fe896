// Table 1, and what the implicit scheme needs for its steps.
import { largest, range } from '../../../harness/analysis/norms.ts';
import type { Domain } from '../../../harness/problem.ts';
import { short } from '../../../harness/words.ts';
import { CPU_SECONDS, EXTRA_PERCENT } from '../../../references/published/naidoo-2007-plasma.ts';
import { humpData, type Name, SOLITON, start } from '../../models/plasma.ts';
import { timeRatio } from '../common/time-ratio.ts';
import { compare, not, withinDistance } from '../compare.ts';
import { type Claim, corrected, criterion, type Evidence, reproduced } from '../paper.ts';

const ROWS = [
  { row: 'NNT', name: 'nnt', fluxes: 1 },
  { row: 'SD3', name: 'sd3', fluxes: 2 },
  { row: 'SD3 with limiter', name: 'sd3-limited-as-printed', fluxes: 2 },
] as const;
const WHOLE = withinDistance(0.5, 'The text gives whole percents.');

async function table1(): Promise<Evidence> {
  const runs = ROWS.map((entry) => ({ ...entry, ...start(entry.name, SOLITON, 2560, humpData(SOLITON)) }));
  const [, plain] = runs;
  const timed = ({ advance }: typeof plain): number => {
    const began = performance.now();
    advance(20 * SOLITON.dt);
    return performance.now() - began;
  };
  const extra = (row: 'NNT' | 'SD3'): number =>
    100 * (CPU_SECONDS['SD3 with limiter'] / CPU_SECONDS[row] - 1);
  const comparisons = [
    compare(
      'extra time of the limiter over SD3 in %, text against table',
      EXTRA_PERCENT.SD3,
      extra('SD3'),
      WHOLE,
    ),
    compare('the same over NNT', EXTRA_PERCENT.NNT, extra('NNT'), not(WHOLE)),
  ];
  for (const run of runs.filter((other) => other !== plain))
    comparisons.push(
      compare(
        `Table 1, time of ${run.row} over SD3`,
        CPU_SECONDS[run.row] / CPU_SECONDS.SD3,
        await timeRatio(run, plain, timed),
      ),
    );
  return {
    message:
      'By Table 1 the limiter takes 11.5% longer than NNT, not the 10% of the text. Its "20000 time units" are steps.',
    notes: ['The times depend on the machine, and are only shown.'],
    comparisons,
    tables: [
      {
        caption: 'Table 1 beside counted work',
        head: ['scheme', 'printed seconds', 'Poisson solves a step', 'values of f a cell and step'],
        rows: runs.map(({ row, fluxes, advance }) => {
          const { evaluations, steps } = advance(10 * SOLITON.dt);
          return [
            row,
            ...[CPU_SECONDS[row], evaluations / steps, (fluxes * evaluations) / steps].map(String),
          ];
        }),
      },
    ],
  };
}

function iteration(): Evidence {
  const velocity = (name: Name, sweeps: number): Float64Array => {
    const setup = { ...SOLITON, domain: [SOLITON.centre, SOLITON.centre + 32] as Domain, sweeps };
    const { advance, fields } = start(name, setup, 320, humpData(setup));
    advance(4);
    return fields().v_e;
  };
  const converged = velocity('nnt', 30);
  const gap = (v: Float64Array): number =>
    largest(v.map((value, i) => value - converged[i])) / range(converged);
  const [left, between] = [gap(velocity('nnt', SOLITON.sweeps)), gap(velocity('sd3', SOLITON.sweeps))];
  return {
    message: `${SOLITON.sweeps} fixed-point sweeps serve for the paper's iteration to convergence.`,
    criteria: [
      criterion(
        'distance of v_e from that of 30 sweeps',
        left < between / 100,
        `is ${short(left)} of its range, under 1% of the ${short(between)} between NNT and SD3`,
      ),
    ],
  };
}

export const COST_CLAIMS: readonly Claim[] = [
  corrected('cost/table-1', table1),
  reproduced('cost/iteration', iteration),
];

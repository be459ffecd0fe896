// What the tables of the plane need, and the text leaves out or states otherwise.
import type { Comparison } from '../../../harness/result.ts';
import { accuracyTable } from '../../../references/published/li-2024-two-stage-hermite/accuracy.ts';
import type { FaceLaw } from '../../../src/fluxes/generalised/face-law.ts';
import { STEPPINGS } from '../../../src/time/two-derivative.ts';
import type { CompactPlaneOptions } from '../../solvers/compact-plane.ts';
import { compare, equal, not, type Tolerance, withinDistance, withinFactor } from '../compare.ts';
import { type Claim, corrected, criterion, reproduced } from '../paper.ts';
import { type AccuracyRun, orderBetween, rowLabel } from './accuracy.ts';
import { PLANE_EXAMPLES, planeRun, planeScheme, tableRun } from './plane-examples.ts';
import { NEAR_ROUND_OFF, OTHER_SOLVER, SAME_SCHEME } from './plane-tables.ts';

/** Some rows of a table, by a scheme that differs from the one which gives it. */
async function variant(
  name: string,
  number: string,
  indices: readonly number[],
  options: Partial<CompactPlaneOptions>,
  tolerance: Tolerance,
): Promise<{ runs: AccuracyRun[]; comparisons: Comparison[] }> {
  const table = accuracyTable(number);
  const runs: AccuracyRun[] = [];
  const comparisons: Comparison[] = [];
  for (const row of indices.map((index) => table.rows[index])) {
    const run = await tableRun(table, row, options);
    runs.push(run);
    comparisons.push(compare(`Table ${number}, ${rowLabel(row)}, L1, ${name}`, row.l1, run.l1, tolerance));
  }
  return { runs, comparisons };
}

const ORDER = withinDistance(0.1, 'The order on the finest pair of grids.');

const originalStepping = reproduced('plane/original-stepping', async () => {
  const options = { stages: STEPPINGS.original };
  const { runs, comparisons } = await variant('as described', '2.2', [4, 5], options, not(SAME_SCHEME));
  return {
    message:
      'The original stepping falls to order 3 in the plane, though with errors other than those of Table 2.2.',
    comparisons: [compare('Order', 3, orderBetween(runs[0], runs[1]), ORDER), ...comparisons],
  };
});

const stencils = corrected('plane/stencils', async () => {
  const stated = await variant('stencil of Table 4.1', '4.2', [2, 3], {}, not(SAME_SCHEME));
  const other = await variant('stencil of Table 4.2', '4.5', [0, 1], { stencil: 'near' }, not(SAME_SCHEME));
  const ratios = stated.comparisons.map(({ computed, printed }) => Number(computed) / Number(printed));
  return {
    message:
      'Tables 4.2 and 4.5 come from two different stencils, and only Table 4.5 from the stated one. That one is of order 4 on Example 4.1 too, with smaller errors than printed.',
    comparisons: [
      ...stated.comparisons,
      compare('Order, stencil of Table 4.1', 4, orderBetween(stated.runs[0], stated.runs[1]), ORDER),
      ...other.comparisons,
    ],
    criteria: [
      criterion(
        'stated stencil',
        Math.max(...ratios) < 1,
        `has ${ratios.map((r) => r.toFixed(2)).join(' and ')} times the printed errors`,
      ),
    ],
  };
});

const gaussPoints = corrected('plane/gauss-points', async () => {
  const two = await variant(
    'two points',
    '4.14',
    [1, 2, 3],
    { points: 2 },
    not(withinFactor(2, 'Two points cap the order at 4.')),
  );
  const four = await variant('four points', '4.14', [1], {}, NEAR_ROUND_OFF);
  return {
    message: 'Order 8 needs four Gauss points a face. With the two of (2-79), HC-8 misses Table 4.14.',
    comparisons: [...two.comparisons, ...four.comparisons],
  };
});

function withoutHessians(law: FaceLaw): FaceLaw {
  const addHessian = (): void => undefined;
  return { ...law, f: { ...law.f, addHessian }, g: { ...law.g, addHessian } };
}

const hessians = reproduced('plane/hessians', async () => {
  const far = not(
    withinFactor(10, 'Without them u_tt is wrong at leading order, which leaves order 3 in time.'),
  );
  const dropped = await variant('without Hessians', '4.17', [0, 1], { alter: withoutHessians }, far);
  const kept = await variant('with Hessians', '4.17', [0], {}, OTHER_SOLVER);
  return {
    message:
      'The flux Hessians of (2-94) and (2-95) are needed: without them HC-8 misses Table 4.17 more than tenfold.',
    comparisons: [...dropped.comparisons, ...kept.comparisons],
  };
});

const statedSetUp = corrected('plane/example-4.1-2', async () => {
  const [row] = accuracyTable('4.11').rows;
  const stepsTo = async (time: number, courant: number): Promise<number> =>
    (await planeRun(planeScheme('HC-8'), { ...PLANE_EXAMPLES['4.1'], time }, { cells: row.cells, courant }))
      .steps;
  const count = equal('A count.');
  return {
    message:
      'Example 4.1-2 states t = 2 and a Courant number of 0.5. The step counts of its tables are those of t = 1 and 0.6.',
    comparisons: [
      compare('Steps on 10 cells, as stated', row.steps, await stepsTo(2, 0.5), not(count)),
      compare('Steps on 10 cells, corrected', row.steps, await stepsTo(1, 0.6), count),
    ],
  };
});

export const PLANE_ERRATA_CLAIMS: readonly Claim[] = [
  originalStepping,
  stencils,
  gaussPoints,
  hessians,
  statedSetUp,
];

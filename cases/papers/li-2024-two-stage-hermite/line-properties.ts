// What the thesis says of its schemes on a line, beyond the tables: orders in time, cost and compactness.
import type { Figure } from '../../../harness/result.ts';
import { euler } from '../../../src/equations/euler.ts';
import { uniformNumbers } from '../../../src/numerics/random.ts';
import { compactHermite } from '../../../src/schemes/hermite/compact-line.ts';
import { STEPPINGS, twoDerivativeStep } from '../../../src/time/two-derivative.ts';
import { COMPACT_SCHEMES, compactSchemeOf } from '../../solvers/compact-hermite.ts';
import { compare, compareIndependent, equal, not, withinDistance, withinPercent } from '../compare.ts';
import { type Claim, criterion, refuted, reproduced } from '../paper.ts';
import type { AccuracyRun } from './accuracy.ts';
import { LINE_EXAMPLES, lineRun } from './line-examples.ts';

const ORDER = withinDistance(0.1, 'An order from two grids carries a share of the next term.');

async function refined(id: string, example: string, grids: readonly number[]): Promise<AccuracyRun[]> {
  const runs: AccuracyRun[] = [];
  for (const cells of grids) runs.push(await lineRun(id, LINE_EXAMPLES[example](), cells));
  return runs;
}

const lastOrder = (runs: readonly AccuracyRun[]): number =>
  Math.log2(runs[runs.length - 2].l1 / runs[runs.length - 1].l1);

function convergence(caption: string, studies: Readonly<Record<string, readonly AccuracyRun[]>>): Figure {
  return {
    caption,
    x: { label: 'h', log: true },
    y: { label: 'L1 error', log: true },
    series: Object.entries(studies).map(([name, runs]) => ({
      name,
      points: runs.map(({ level, l1 }) => [level.h, l1]),
    })),
    slope: 4,
  };
}

/** Of Example 3.1 on 40, 80 and 160 cells, from a separate program. The thesis runs no three-stage scheme. */
const THREE_STAGE_L1 = [1.722e-6, 1.077e-7, 6.741e-9];

const threeStage = reproduced(
  'line/three-stage',
  async () => ({
    message: 'The three-stage scheme gives the errors of an independent run on Example 3.1.',
    comparisons: (await refined('hc4:stepping=three-stage', '3.1', [40, 80, 160])).map(({ level, l1 }, j) =>
      compareIndependent(
        `L1 on ${level.cells} cells, independent run`,
        THREE_STAGE_L1[j],
        l1,
        withinPercent(0.05, 'Four digits round by up to 0.05%.'),
      ),
    ),
  }),
  'quick',
);

const steppings = reproduced('line/steppings', async () => {
  const on = async (example: string, grids: readonly number[]): Promise<Record<string, AccuracyRun[]>> => {
    const studies: Record<string, AccuracyRun[]> = {};
    for (const name of Object.keys(STEPPINGS))
      studies[name] = await refined(`hc4:stepping=${name}`, example, grids);
    return studies;
  };
  const [linear, gas] = [await on('3.1', [40, 80, 160]), await on('3.3', [160, 320, 640])];
  return {
    message:
      'With HC-4 the original stepping is of third order, and the improved and three-stage ones of fourth.',
    comparisons: Object.keys(STEPPINGS).flatMap((name) => {
      const order = name === 'original' ? 3 : 4;
      return [
        compare(`${name}, order on Example 3.1`, order, lastOrder(linear[name]), ORDER),
        compare(`${name}, order on Example 3.3`, order, lastOrder(gas[name]), ORDER),
      ];
    }),
    figures: [convergence('Example 3.1', linear), convergence('Example 3.3', gas)],
  };
});

const fixedCourant = reproduced('line/fixed-courant', async () => {
  const studies: Record<string, AccuracyRun[]> = {};
  for (const id of ['hc6', 'hc8', 'whc8', 'hhc8']) studies[id] = await refined(id, '3.1', [80, 160, 320]);
  return {
    message:
      'Orders 6 and 8 are spatial: at a fixed Courant number every scheme is of fourth order (Remark 3.4).',
    comparisons: Object.entries(studies).map(([id, runs]) =>
      compare(`${id}, order`, 4, lastOrder(runs), ORDER),
    ),
    figures: [convergence('Example 3.1 at Courant number 0.6', studies)],
  };
});

const updates = ({ level, steps }: AccuracyRun): number => level.cells * steps;

const efficiency = reproduced('line/figure-3.14', async () => {
  const kinds = ['hc', 'whc', 'hhc'];
  const studies: Record<string, AccuracyRun[]> = {};
  for (const kind of kinds) {
    studies[`${kind}4`] = await refined(`${kind}4`, '3.2', [40, 80, 160]);
    studies[`${kind}8`] = await refined(`${kind}8`, '3.2', [20, 40, 80]);
  }
  const against = (caption: string, label: string, cost: (run: AccuracyRun) => number): Figure => ({
    caption,
    x: { label, log: true },
    y: { label: 'max error of the density', log: true },
    series: Object.entries(studies).map(([name, runs]) => ({
      name,
      points: runs.map((run) => [cost(run), run.linf]),
    })),
  });
  return {
    message:
      'On Example 3.2, order 8 reaches each error of order 4 with about a quarter of the cell updates.',
    criteria: kinds.flatMap((kind) =>
      studies[`${kind}4`].map((low, j) => {
        const high = studies[`${kind}8`][j];
        return criterion(
          `error of ${kind}8 on ${high.level.cells} cells`,
          high.linf < low.linf && updates(high) < updates(low),
          `is ${high.linf.toExponential(1)} after ${updates(high)} updates, against ${low.linf.toExponential(1)} after ${updates(low)} for ${kind}4`,
        );
      }),
    ),
    figures: [
      against('Figure 3.14, by counted work', 'cell updates', updates),
      against("Figure 3.14, by this run's clock", 'seconds', ({ level }) => level.seconds ?? NaN),
    ],
  };
});

/** The width of the cells on which one step's result depends: each cell of a rough subsonic gas is nudged in turn. */
function dependence(id: string, stepping: keyof typeof STEPPINGS = 'improved'): number {
  const [cells, h] = [400, 1e-3];
  const random = uniformNumbers(1);
  const system = compactHermite(
    { equation: euler(1.4), cells, h, boundary: 'periodic' },
    compactSchemeOf(COMPACT_SCHEMES[id]),
  );
  const step = twoDerivativeStep(system, STEPPINGS[stepping]);
  const rest = [1, 0, 2.5, 0, 0, 0];
  const start = Float64Array.from(
    { length: system.size },
    (_, j) => rest[Math.floor(j / cells)] + 0.1 * (random() - 0.5),
  );
  const after = (state: Float64Array): Float64Array => {
    step(state, 0, 0.3 * h);
    return state;
  };
  const base = after(start.slice());
  let [west, east] = [0, 0];
  for (let cell = 10; cell < cells - 10; cell++) {
    const nudged = after(start.with(cell, start[cell] + 1e-6));
    for (let i = 0; i < cells; i++)
      if (nudged[i] !== base[i]) [west, east] = [Math.min(west, i - cell), Math.max(east, i - cell)];
  }
  return east - west + 1;
}

const CELLS = equal('A count of cells.');

const compactness = refuted('line/domain-of-dependence', () => {
  const widths = Object.entries({ whc4: dependence('whc4'), hhc4: dependence('hhc4') });
  const wider = dependence('hc4', 'three-stage');
  return {
    message:
      'A step of WHC-4 or HHC-4 depends on 9 cells, not the 5 of section 3.3.4, and so on as many as S2O4-HWENO5: the limiter (3-60) reads both neighbours. Only HC-4 has 5.',
    comparisons: [
      compare('hc4', 5, dependence('hc4'), CELLS),
      ...widths.flatMap(([id, width]) => [
        compare(`${id}, as claimed`, 5, width, not(CELLS)),
        compare(`${id}, against S2O4-HWENO5`, 9, width, CELLS),
      ]),
    ],
    criteria: [criterion('three-stage step of HC-4', wider === 7, `depends on ${wider} cells`)],
  };
});

export const LINE_PROPERTY_CLAIMS: readonly Claim[] = [
  threeStage,
  steppings,
  fixedCourant,
  efficiency,
  compactness,
];

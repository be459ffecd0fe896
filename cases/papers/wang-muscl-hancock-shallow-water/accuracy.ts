// Section 5.1: a smooth periodic flow, for errors and cost.
import type { Simulation } from '../../../harness/simulate.ts';
import { TABLE_1, TABLE_2 } from '../../../references/published/wang-muscl-hancock-shallow-water.ts';
import { compare, equal, not, withinDistance, withinFactor, withinPercent } from '../compare.ts';
import { type Claim, corrected, criterion, type Evidence, reproduced } from '../paper.ts';
import {
  CONSERVED,
  distance,
  type Experiment,
  FINE,
  flow,
  HANCOCK,
  MUSCL,
  NAMES,
  SCHEMES,
} from './experiment.ts';

const { sin, cos, exp, PI } = Math;

const SMOOTH: Experiment = {
  ...{ gravity: 9.812, domain: [0, 1], time: 0.1, boundary: 'periodic', courant: 1 / 3 },
  bed: (x) => sin(PI * x) ** 2,
  water: (x) => [5 + exp(cos(2 * PI * x)), sin(cos(2 * PI * x))],
};

const UNSTATED = 'The paper states neither its Courant number nor how it samples the data.';
const TOLERANCES = { MUSCL: withinFactor(1.5, UNSTATED), 'MUSCL-Hancock': withinPercent(25, UNSTATED) };

interface Column {
  readonly name: (typeof NAMES)[number];
  readonly variable: (typeof CONSERVED)[number];
  readonly errors: readonly number[];
}

async function table1(): Promise<Evidence> {
  const columns: Column[] = [];
  for (const name of NAMES) {
    const fine = await flow(SCHEMES[name], SMOOTH, FINE);
    const runs: Simulation[] = [];
    for (const cells of TABLE_1.cells) runs.push(await flow(SCHEMES[name], SMOOTH, cells));
    for (const variable of CONSERVED)
      columns.push({ name, variable, errors: runs.map((run) => distance(run, fine, variable)) });
  }
  const last = TABLE_1.cells.length - 1;
  const gains = CONSERVED.map((_, k) => columns[k].errors[last] / columns[k + 2].errors[last]);
  return {
    message:
      'Table 1 holds at Courant number 1/3, once the predictor (3.1) differences the two edges of a cell and not the two sides of a face.',
    comparisons: columns.flatMap(({ name, variable, errors }) =>
      TABLE_1.cells.map((cells, j) =>
        compare(
          `${name}, ${variable}, ${cells} cells`,
          TABLE_1[name][variable][j],
          errors[j],
          TOLERANCES[name],
        ),
      ),
    ),
    criteria: [
      ...columns.map(({ name, variable, errors }) => {
        const order = Math.log2(errors[last - 1] / errors[last]);
        const detail = `is ${order.toFixed(2)}, and must be from 1.9 to 2.35`;
        return criterion(`last order of ${name} in ${variable}`, order >= 1.9 && order <= 2.35, detail);
      }),
      ...gains.map((gain, k) =>
        criterion(
          `error of MUSCL in ${CONSERVED[k]} on 800 cells`,
          gain >= 2.5,
          `is ${gain.toFixed(1)} times that of MUSCL-Hancock, and must be at least 2.5 times`,
        ),
      ),
    ],
    figures: [
      {
        caption: 'Table 1: errors of the smooth flow',
        x: { label: 'h', log: true },
        y: { label: 'L1 error', log: true },
        series: columns.map(({ name, variable, errors }) => ({
          name: `${name}, ${variable}`,
          points: errors.map((error, j) => [1 / TABLE_1.cells[j], error] as const),
        })),
        slope: 2,
      },
    ],
  };
}

/** Times are shown and not asserted, as other checks share the processor. */
async function table2(): Promise<Evidence> {
  const counted = equal('It is a count.');
  const comparisons = [];
  for (const [cells, , , printed] of TABLE_2) {
    const runs = [await flow(MUSCL, SMOOTH, cells), await flow(HANCOCK, SMOOTH, cells)];
    const ratio = Number((runs[1].seconds / runs[0].seconds).toFixed(2));
    comparisons.push(
      ...runs.map(({ evaluations = NaN, steps = NaN }, k) =>
        compare(`${NAMES[k]}, fluxes a face and step, ${cells} cells`, 2 - k, evaluations / steps, counted),
      ),
      compare(`Time of MUSCL-Hancock over that of MUSCL, ${cells} cells`, printed, ratio),
    );
  }
  return { message: 'MUSCL-Hancock needs one flux a face and step, where MUSCL needs two.', comparisons };
}

function table2Misprints(): Evidence {
  const rounded = withinDistance(0.001, 'The ratios have three decimals.');
  return {
    message:
      'Three times of MUSCL-Hancock in Table 2 contradict its ratios, which imply 0.738 on 50 cells, 1.506 on 100, and 243 for 234 on 1600.',
    comparisons: TABLE_2.map(([cells, muscl, hancock, ratio]) => {
      const tolerance = [50, 100, 1600].includes(cells) ? not(rounded) : rounded;
      return compare(`Ratio of the printed times, ${cells} cells`, ratio, hancock / muscl, tolerance);
    }),
  };
}

/** The abstract's "about one third" is the paper's own ratio on its finest grids only. */
async function gain(): Promise<Evidence> {
  const gains: number[] = [];
  for (const courant of [0.1, 1 / 3]) {
    const errors = [];
    for (const solver of [MUSCL, HANCOCK]) {
      const run = (cells: number): Promise<Simulation> => flow(solver, { ...SMOOTH, courant }, cells);
      errors.push(distance(await run(400), await run(800), 'depth'));
    }
    gains.push(errors[1] / errors[0]);
  }
  const printed = (j: number): number => TABLE_1['MUSCL-Hancock'].depth[j] / TABLE_1.MUSCL.depth[j];
  const third = withinFactor(1.5, 'The claim is "about" a third.');
  return {
    message:
      'MUSCL-Hancock has about a third of the error of MUSCL only on fine grids, and at a Courant number near 1/3.',
    comparisons: [
      compare('Ratio of the printed errors in depth, 25 cells', 1 / 3, printed(0), not(third)),
      compare('Ratio of the printed errors in depth, 400 cells', 1 / 3, printed(4), third),
      compare('Ratio on 400 cells against 800, Courant number 0.1', 1 / 3, gains[0], not(third)),
      compare('Ratio on 400 cells against 800, Courant number 1/3', 1 / 3, gains[1], third),
    ],
  };
}

export const ACCURACY_CLAIMS: readonly Claim[] = [
  corrected('table-1', table1),
  corrected('table-1/gain', gain),
  reproduced('table-2', table2),
  corrected('table-2/misprints', table2Misprints, 'quick'),
];

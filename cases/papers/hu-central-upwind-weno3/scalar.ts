// Example 1: laws whose flux is not convex.
import { type Measurement, measure } from '../../../harness/measure.ts';
import type { Problem } from '../../../harness/problem.ts';
import type { Criterion } from '../../../harness/result.ts';
import { short } from '../../../harness/words.ts';
import {
  COURANT,
  FIRST_ORDER,
  SCALAR,
  SCALAR_CELLS,
} from '../../../references/published/hu-central-upwind-weno3.ts';
import { problemNamed } from '../../problems/catalogue.ts';
import { profileFigure } from '../common/profiles.ts';
import { ALIKE, INDEPENDENT } from '../common/shock-runs.ts';
import { compare, compareIndependent } from '../compare.ts';
import { type Claim, corrected, criterion, type Evidence, reproduced } from '../paper.ts';
import { type Name, PAIR, scheme, type Variant } from './schemes.ts';

type Example = keyof typeof SCALAR;

const PROBLEMS: Readonly<Record<Example, () => Problem>> = {
  'nonconvex-1': () => problemNamed('scalar-riemann', { time: 1 }),
  'nonconvex-2': () => problemNamed('scalar-riemann', { time: 0.04, left: -3, right: 3 }),
  'buckley-leverett': () => problemNamed('buckley-leverett-slug'),
};

const EXAMPLES = Object.keys(PROBLEMS) as Example[];

/** All three are on [-1, 1]. */
const LENGTH = 2;

interface Series {
  readonly name: string;
  readonly runs: readonly Measurement[];
  readonly errors: readonly number[];
}

async function refine(example: Example, name: Name, variant: Variant): Promise<Series> {
  const problem = PROBLEMS[example]();
  const { ratio } = SCALAR[example];
  const runs: Measurement[] = [];
  for (const cells of SCALAR_CELLS) {
    const steps = ratio && Math.ceil((problem.time * cells) / (ratio * LENGTH));
    runs.push(await measure(scheme(name, variant), problem, { cells, steps, courant: COURANT }));
  }
  const errors = runs.map(({ level }) => LENGTH * level.errors.u.l1);
  return { name: `${name}, ${variant} speeds`, runs, errors };
}

/** A wrong weak solution leaves the error where it is. The right one is reached at order 1/2 at least (Kuznetsov 1976). */
function converges({ name, errors }: Series, example: Example): Criterion {
  const halves = errors.slice(1).every((error, j) => error < errors[j] / 2);
  return criterion(`error of ${name} on ${example}`, halves, `goes ${errors.map(short).join(', ')}`);
}

/** How far the solution leaves the range of the exact one, on any grid. */
function excess({ runs }: Series): number {
  const beyond = runs.flatMap(({ computed, reference }) => [
    Math.max(...computed.u) - Math.max(...reference.u),
    Math.min(...reference.u) - Math.min(...computed.u),
  ]);
  return Math.max(0, ...beyond);
}

/** A thousandth cannot be seen in a figure. */
function bounded(series: Series): Criterion {
  return criterion(`overshoot of ${series.name}`, excess(series) < 1e-3, `is ${short(excess(series))}`);
}

/** The coarsest runs, which are those of the paper, against the exact solution on the next grid. */
function pictured(caption: string, all: readonly Series[]): Pick<Evidence, 'figures' | 'tables'> {
  const { mesh, reference } = all[0].runs[1];
  const coarse = all.map(({ name, runs: [run] }) => ({ name, x: run.mesh.x, fields: run.computed }));
  return {
    figures: [profileFigure(caption, 'u', { name: 'exact', x: mesh.x, fields: reference }, coarse)],
    tables: [
      {
        caption: `${caption}: ∫|u - exact| dx`,
        head: ['scheme', ...SCALAR_CELLS.map((cells) => `${cells} cells`)],
        rows: all.map(({ name, errors }) => [name, ...errors.map((error) => error.toExponential(2))]),
      },
    ],
  };
}

async function entropySolution(example: Example, message: string): Promise<Evidence> {
  const pair = await Promise.all(PAIR.map((name) => refine(example, name, 'printed')));
  const interval = await refine(example, 'SDW3', 'interval');
  const all = [...pair, interval];
  const expected = SCALAR[example];
  return {
    message,
    comparisons: [
      ...SCALAR_CELLS.flatMap((cells, n) => [
        ...PAIR.map((name, j) =>
          compareIndependent(
            `${name}, error on ${cells} cells, independent run`,
            expected.errors[name][n],
            pair[j].errors[n],
            INDEPENDENT,
          ),
        ),
        compare(`Error on ${cells} cells, SDW3 over SDCW3`, 1, pair[0].errors[n] / pair[1].errors[n], ALIKE),
      ]),
      compareIndependent(
        `${interval.name}, error on 80 cells, independent run`,
        expected.interval,
        interval.errors[0],
        INDEPENDENT,
      ),
    ],
    criteria: [...all.map((series) => converges(series, example)), ...pair.map(bounded)],
    ...pictured(`Figure ${EXAMPLES.indexOf(example) + 1}, ${example}`, all),
  };
}

/** The control: with constant states, nothing puts a face value near the fastest state inside a jump. */
async function speedRule(): Promise<Evidence> {
  const both = (example: Example) =>
    Promise.all([refine(example, 'first order', 'printed'), refine(example, 'first order', 'interval')]);
  const [quartic, slug] = [await both('nonconvex-1'), await both('buckley-leverett')];
  const pictures = [
    pictured('First order on nonconvex-1', quartic),
    pictured('First order on buckley-leverett', slug),
  ];
  return {
    message:
      'The printed speeds do not bound the waves of a non-convex flux: at first order the scheme keeps a shock that breaks the entropy condition, and undershoots. The extremes of f′ between the face values cure both.',
    comparisons: [
      ...SCALAR_CELLS.map((cells, n) =>
        compareIndependent(
          `Printed speeds, error of nonconvex-1 on ${cells} cells, independent run`,
          FIRST_ORDER.error,
          quartic[0].errors[n],
          INDEPENDENT,
        ),
      ),
      compareIndependent(
        'Printed speeds, least saturation, independent run',
        FIRST_ORDER.undershoot,
        -excess(slug[0]),
        INDEPENDENT,
      ),
    ],
    criteria: [
      converges(quartic[1], 'nonconvex-1'),
      converges(slug[1], 'buckley-leverett'),
      bounded(slug[1]),
    ],
    figures: pictures.flatMap(({ figures = [] }) => figures),
    tables: pictures.flatMap(({ tables = [] }) => tables),
  };
}

export const SCALAR_CLAIMS: readonly Claim[] = [
  reproduced('scalar/nonconvex-1', () =>
    entropySolution('nonconvex-1', 'Both schemes converge to the two shocks and the fan between them.'),
  ),
  reproduced('scalar/nonconvex-2', () =>
    entropySolution('nonconvex-2', 'Both schemes converge to the standing shock and its two fans.'),
  ),
  corrected('scalar/buckley-leverett', () =>
    entropySolution(
      'buckley-leverett',
      'With brackets round the denominator of the Buckley-Leverett flux, and the mean flux where (8) is 0/0, both schemes converge to the entropy solution.',
    ),
  ),
  corrected('scalar/speed-rule', speedRule),
];

// Section 6: the error over ε and dt, and its envelope.
import { fittedSlope, type Point, slope } from '../../../harness/analysis/slopes.ts';
import type { Comparison, Criterion, Figure } from '../../../harness/result.ts';
import type { Tableau } from '../../../src/time/tableau.ts';
import { ars222, ars443 } from '../../../src/time/tableaux/ars.ts';
import { bhr553, bhr553star } from '../../../src/time/tableaux/bhr.ts';
import { compare, withinDistance, withinPercent } from '../compare.ts';
import { type Claim, criterion, type Evidence, notCheckable, reproduced } from '../paper.ts';
import {
  againstStep,
  curve,
  envelope,
  epsilons,
  error,
  MODES,
  refinement,
  STEPS,
  VISIBLE_MODES,
} from './experiment.ts';
import { type Entry, independent, MEASURED, NOTE } from './independent.ts';

const ERROR = withinPercent(0.1, 'At dt = 1/400 round-off in double precision is far below this.');
const ORDER = withinDistance(
  0.05,
  'The recorded orders have two decimals, and some rest on more steps than are run.',
);

const SCHEMES = [
  [ars222, 2],
  [ars443, 2],
  [bhr553star, 3],
  [bhr553, 3],
] as const;

function beside(label: string, [first, order]: Entry, points: readonly Point[]): Comparison[] {
  return [
    independent(`${label}, error at dt = 1/400`, first, points[0].error, ERROR),
    independent(`${label}, order`, order, fittedSlope(points), ORDER),
  ];
}

function sweep(tableau: Tableau, perDecade: number, modes: number, ladder = STEPS): Point[][] {
  return epsilons(perDecade).map((epsilon) =>
    refinement(ladder, (steps) => error(tableau, epsilon, steps, { modes })),
  );
}

function againstEpsilon({ name }: Tableau, runs: readonly Point[][], perDecade: number): Figure {
  return {
    caption: `Figure 1, redrawn for ${name}: the error against epsilon`,
    x: { label: 'epsilon', log: true },
    y: { label: 'error', log: true },
    series: STEPS.map((steps, j) => ({
      name: `dt = 1/${steps}`,
      points: epsilons(perDecade).map((epsilon, i) => [epsilon, runs[i][j].error]),
    })),
  };
}

/** `judge` gets the orders at ε = 1, 0.1, ..., 1e-7. */
function panel(tableau: Tableau, message: string, judge: (orders: number[]) => Criterion[]): Claim {
  return reproduced(`figure-1/${tableau.name}`, () => {
    const runs = sweep(tableau, 1, MODES);
    const { decades, diagonal } = MEASURED[tableau.name];
    return {
      message,
      criteria: judge(runs.map(fittedSlope)),
      comparisons: [
        ...runs.flatMap((points, j) => beside(`epsilon = ${j ? `1e-${j}` : 1}`, decades[j], points)),
        ...beside(
          'epsilon = dt',
          diagonal,
          refinement(STEPS, (steps) => error(tableau, 1 / steps, steps)),
        ),
      ],
      figures: [againstEpsilon(tableau, runs, 1)],
      notes: [NOTE],
    };
  });
}

const atLeast =
  (least: number) =>
  (orders: number[]): Criterion[] => {
    const lowest = Math.min(...orders);
    return [criterion('lowest order', lowest >= least, `is ${lowest.toFixed(2)}, and must reach ${least}`)];
  };

function envelopes(modes: number, ladder: number[]): Evidence {
  const studies = SCHEMES.map(([tableau, order]) => {
    const runs = sweep(tableau, 8, modes, ladder);
    return { name: tableau.name, order, runs, worst: envelope(runs) };
  });
  const lowest = (runs: Point[][]): number =>
    Math.min(...runs.flatMap((points) => points.slice(1).map((fine, j) => slope(points[j], fine))));
  return {
    message: 'The worst error over epsilon has order 2 for both ARS schemes, and 3 for both BHR schemes.',
    comparisons: studies.flatMap(({ name, order, runs, worst }) => [
      ...(name === bhr553.name ? [] : [compare(`${name}, uniform order`, order, fittedSlope(worst), ORDER)]),
      ...beside(`${name}, envelope`, MEASURED[name].envelope, worst),
      ...(ladder === STEPS
        ? [independent(`${name}, lowest order between two steps`, MEASURED[name].lowest, lowest(runs), ORDER)]
        : []),
    ]),
    figures: [
      againstStep(
        'Figure 1, bottom right, redrawn: the worst error over epsilon',
        studies.map(({ name, worst }) => curve(name, worst)),
      ),
    ],
    notes: [NOTE, `The paper does not give its epsilons. These are 8 a decade, with N = ${modes}.`],
  };
}

export const FIGURE_1: readonly Claim[] = [
  reproduced(
    'epsilon-equals-dt',
    () => ({
      message: 'Along epsilon = dt, ARS(4,4,3) falls to second order and the other schemes keep theirs.',
      comparisons: SCHEMES.flatMap(([tableau]) => {
        const points = refinement([400, 800], (steps) =>
          error(tableau, 1 / steps, steps, { modes: VISIBLE_MODES }),
        );
        return beside(tableau.name, MEASURED[tableau.name].diagonal, points);
      }),
      notes: [NOTE],
    }),
    'quick',
  ),
  panel(ars222, 'ARS(2,2,2) is of second order at every epsilon.', atLeast(1.8)),
  panel(
    ars443,
    'ARS(4,4,3) is of third order at epsilon = 1, and loses order on the way to the limit.',
    (orders) => [
      criterion(
        'order at epsilon = 1',
        Math.abs(orders[0] - 3) <= 0.05,
        `is ${orders[0].toFixed(2)}, and must be 3`,
      ),
      criterion(
        'order at epsilon = 1e-5',
        orders[5] < 1.5,
        `is ${orders[5].toFixed(2)}, and must be below 1.5`,
      ),
    ],
  ),
  panel(bhr553star, 'BHR(5,5,3)* is of third order at every epsilon.', atLeast(2.8)),
  panel(
    bhr553,
    'The original BHR(5,5,3), which the paper does not run, is of third order too.',
    atLeast(2.8),
  ),
  reproduced('figure-1/envelopes', () => envelopes(VISIBLE_MODES, STEPS.slice(0, 3))),
  reproduced('figure-1/envelopes-full-size', () => envelopes(MODES, STEPS), 'long'),
  notCheckable(
    'figure-1/curves',
    'The text holds no value of Figure 1, so only the orders that it states can be compared.',
  ),
];

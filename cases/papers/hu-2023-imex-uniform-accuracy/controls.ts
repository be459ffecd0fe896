// What happens when a hypothesis of the theorems is dropped. The paper runs only the first.
import { fittedSlope } from '../../../harness/analysis/slopes.ts';
import { expSineModes } from '../../../references/exact/exp-sine.ts';
import type { Tableau } from '../../../src/time/tableau.ts';
import { ars111, ars222, ars443 } from '../../../src/time/tableaux/ars.ts';
import { bhr553star } from '../../../src/time/tableaux/bhr.ts';
import { ssp222 } from '../../../src/time/tableaux/pareschi-russo.ts';
import { withinDistance, withinPercent } from '../compare.ts';
import { type Claim, criterion, type Evidence, reproduced } from '../paper.ts';
import {
  againstStep,
  B,
  curve,
  type Experiment,
  envelope,
  epsilons,
  error,
  errors,
  refinement,
  VISIBLE_MODES,
} from './experiment.ts';
import { independent, NOTE } from './independent.ts';

const SLACK = 0.1;
const ORDER = withinDistance(
  SLACK,
  'Three short runs, and a peak that falls between the samples of epsilon.',
);
const STEPS = [100, 200, 400];

const fromZero = (ratio: number): Experiment => ({ start: 0, data: expSineModes(VISIBLE_MODES, ratio) });

/** The envelope must have order `expected`. One below the design order makes it a negative control. */
function uniformOrder(
  tableau: Tableau,
  expected: number,
  setting: string,
  experiment?: Experiment,
): Evidence {
  const run = (epsilon: number, steps: number): number =>
    error(tableau, epsilon, steps, { modes: VISIBLE_MODES, ...experiment });
  const worst = envelope(epsilons(8).map((epsilon) => refinement(STEPS, (steps) => run(epsilon, steps))));
  const observed = fittedSlope(worst);
  const control = expected < tableau.order;
  return {
    message: `${tableau.name}, ${setting}, has uniform order ${observed.toFixed(2)}${control ? `: below its design order ${tableau.order}` : ''}.`,
    control,
    observed,
    comparisons: [independent('order of the envelope', expected, observed, ORDER)],
    figures: [againstStep('The worst error over epsilon', [curve(tableau.name, worst)], tableau.order)],
    notes: [NOTE],
  };
}

function notStifflyAccurate(): Evidence {
  const evidence = uniformOrder(ssp222, 1, 'which is not stiffly accurate');
  const errorOfU = (epsilon: number, steps: number): number =>
    errors(ssp222, epsilon, steps, { modes: VISIBLE_MODES })[0];
  const orderOfU = fittedSlope(
    envelope(epsilons(8).map((epsilon) => refinement(STEPS, (steps) => errorOfU(epsilon, steps)))),
  );
  return {
    ...evidence,
    comparisons: [
      ...(evidence.comparisons ?? []),
      independent('order of the envelope of u alone', 2, orderOfU, ORDER),
      independent(
        'error at epsilon = 1e-7, dt = 1/400',
        2.5285e-3,
        error(ssp222, 1e-7, 400),
        withinPercent(0.1, 'Five digits, far above round-off.'),
      ),
    ],
  };
}

export const CONTROLS: readonly Claim[] = [
  reproduced('control/ars443', () => uniformOrder(ars443, 2, 'which lacks (5.1) and (5.2)')),
  reproduced('control/ssp222', notStifflyAccurate),
  ...(
    [
      [ars222, 1],
      [ars443, 1],
      [bhr553star, 2],
    ] as const
  ).map(([tableau, order]) =>
    reproduced(`control/initial-layer/${tableau.name}`, () =>
      uniformOrder(tableau, order, 'from v = 0 at t = 0', fromZero(0)),
    ),
  ),
  ...(
    [
      [ars222, 2],
      [ars443, 2],
      [bhr553star, 3],
    ] as const
  ).map(([tableau, order]) =>
    reproduced(`equilibrium-start/${tableau.name}`, () => ({
      ...uniformOrder(tableau, order, 'from v = b u at t = 0', fromZero(B)),
      control: false,
    })),
  ),
  reproduced(
    'forward-backward-euler',
    () => {
      const orders = epsilons(1).map((epsilon) =>
        fittedSlope(refinement(STEPS, (steps) => error(ars111, epsilon, steps, { modes: VISIBLE_MODES }))),
      );
      const [low, high] = [Math.min(...orders), Math.max(...orders)];
      return {
        message: 'Forward-backward Euler is of first order at every epsilon.',
        criteria: [
          criterion(
            'orders',
            low >= 1 - SLACK && high <= 1 + SLACK,
            `run from ${low.toFixed(2)} to ${high.toFixed(2)}`,
          ),
        ],
      };
    },
    'quick',
  ),
];

// What the report misstates or leaves unsaid. The misprints of single cells stand with their tables.
import type { Comparison } from '../../../harness/result.ts';
import { LAWS } from '../../../references/laws.ts';
import { hllcAveraged } from '../../../src/fluxes/hllc-averaged.ts';
import { solverNamed } from '../../solvers/catalogue.ts';
import { coreFlux } from '../../solvers/core.ts';
import { compare, not, withinPercent } from '../compare.ts';
import { type Claim, corrected, criterion } from '../paper.ts';
import {
  COLUMNS,
  courantOf,
  printedRow,
  reading,
  relativeErrors,
  secondsRatio,
  solution,
  type Trial,
  table,
  trial,
  trialOf,
} from './experiment.ts';
import { exactAtCentres } from './reference.ts';
import { zephyr } from './solvers.ts';
import { PRINT } from './tables.ts';

/** A printed cell that the replica matches, and that the `rival` reading of the report misses. */
async function decided(
  number: number,
  theta: number,
  k: number,
  rival: string,
  found: Trial,
): Promise<Comparison[]> {
  const label = `Table ${number}, theta ${theta}, ${COLUMNS[k]}`;
  const printed = printedRow(table(number), theta)[1 + k];
  return [
    compare(`${label}, replica`, printed, reading(await trial('replica', table(number), theta), k), PRINT),
    compare(`${label}, ${rival}`, printed, reading(found, k), not(PRINT)),
  ];
}

export const ERRATA: readonly Claim[] = [
  corrected('errata/frozen-pressure', async () => {
    const cells = [3, 4, 5, 18].map(async (number) =>
      decided(number, 1, 0, 'correct stages', await trial('as-written', table(number), 1)),
    );
    return {
      message:
        'The multistage tables come from a code that keeps the pressure of the start of the step through all stages, which the report does not say.',
      comparisons: (await Promise.all(cells)).flat(),
    };
  }),

  corrected('errata/heun-is-euler', async () => {
    const errorsOf = (number: number): string =>
      table(number)
        .rows.map((row) => row.slice(0, 4))
        .join();
    return {
      message:
        "What is printed as Heun's method (2T) is forward Euler, so Tables 19 and 21 say nothing of second-order steps.",
      criteria: [
        criterion('print of Table 19', errorsOf(19) === errorsOf(10), 'repeats Table 10 digit for digit'),
      ],
      comparisons: await decided(19, 2, 1, 'Heun', await trial('as-written', table(19), 2)),
    };
  }),

  corrected('errata/last-step', async () => ({
    message: 'The last step is not shortened, so the printed errors include an overshoot of the output time.',
    comparisons: await decided(
      2,
      1,
      2,
      'landing on the time',
      await trialOf(solverNamed('constant+hllc-averaged+euler'), table(2), 1),
    ),
  })),

  corrected('errata/reference-error', async () => {
    const { fields, evaluations } = await solution(
      zephyr('replica', 1, '1'),
      1,
      2000,
      courantOf(table(10), 1),
    );
    const errors = relativeErrors(fields, exactAtCentres(1, 2000));
    return {
      message:
        'The reference of problem 1 is itself of first order, so the errors printed for 2000 cells understate the true ones.',
      comparisons: await decided(10, 1, 1, 'against the exact solution', { errors, evaluations }),
    };
  }),

  corrected('errata/six-stage-column', async () => {
    const [four, six] = await Promise.all([8, 9].map((number) => trial('replica', table(number), 0.5)));
    const printed = secondsRatio(9, 8, 0.5);
    const tolerance = withinPercent(
      10,
      'Seconds include work outside the stages; the σ of the other columns would double the ratio.',
    );
    return {
      message:
        'Table 1 repeats its first-order six-stage column for second order, σ = 3 included, and the CPU times show that it was run so.',
      comparisons: [
        compare(
          'Cost of Table 9 over Table 8, theta 0.5',
          printed,
          six.evaluations / four.evaluations,
          tolerance,
        ),
      ],
    };
  }),

  corrected('errata/formulas', () => {
    const parameters = { gamma: 1.4 };
    const [left, right] = [
      [1, -5, 1],
      [0.5, -4, 2],
    ];
    const same = (a: number, b: number): boolean => Math.abs(a - b) < 1e-12 * Math.abs(b);
    const flux = coreFlux(hllcAveraged, 'euler')(left, right, parameters);
    const upwind = LAWS.euler.flux(right, parameters);
    const [rho, m, E] = LAWS.euler.toConserved(right, parameters);
    const pressure = (share: number): number => (parameters.gamma - 1) * (E - (share * m * m) / rho);
    return {
      message:
        "HLLC's fourth case must be f(i+1) if s^R ≤ 0, not a repeat of the first; and w(3) lacks the ½ of the kinetic energy.",
      criteria: [
        criterion(
          'flux of a supersonic flow to the left',
          flux.every((f, k) => same(f, upwind[k])),
          'is that of the right state',
        ),
        criterion(
          'variable w(3)',
          same(pressure(1 / 2), right[2]) && !same(pressure(1), right[2]),
          'is the pressure only with the ½',
        ),
      ],
    };
  }),
];

// What the report concludes in sections 3 to 6. Cost is counted in right-hand sides.
import type { Criterion } from '../../../harness/result.ts';
import { march } from '../../../src/time/march.ts';
import { midpoint, TUNED_MULTISTAGE } from '../../../src/time/multistage.ts';
import type { Integrator, System } from '../../../src/time/system.ts';
import { compare, not, withinDistance } from '../compare.ts';
import { type Claim, criterion, notCheckable, refuted, reproduced } from '../paper.ts';
import { COLUMNS, errorOf, secondsRatio, type Trial, table, trial } from './experiment.ts';

const written = (number: number, theta = 1): Promise<Trial> => trial('as-written', table(number), theta);

const ratios = (a: Trial, b: Trial): number[] => COLUMNS.map((_, k) => errorOf(a, k) / errorOf(b, k));

const listed = (values: readonly number[]): string => values.map((value) => value.toFixed(2)).join(', ');

const each = <T>(numbers: readonly number[], of: (number: number) => Promise<T>): Promise<T[]> =>
  Promise.all(numbers.map((number) => of(number)));

/** Forward Euler's table, then those of two, four and six stages on the same problem and grid. */
const EULER_TABLES = [2, 6, 10, 14, 22, 26];

/** On y' = -y², y(0) = 1, with steps so short that even the small first-order term of α = 0.5052 leads. */
function orderOf(integrator: Integrator): number {
  const system: System = {
    size: 1,
    rate(y, _t, rate): void {
      rate[0] = -(y[0] ** 2);
    },
    unitStep: () => 1,
  };
  const [coarse, fine] = [2 ** -12, 2 ** -13].map((dt) => {
    const y = Float64Array.of(1);
    march(system, integrator, y, { time: 1, dt, courant: 1 });
    return Math.abs(y[0] - 1 / 2);
  });
  return Math.log2(coarse / fine);
}

export const CONCLUSIONS: readonly Claim[] = [
  reproduced('conclusions/euler-is-cheapest', async () => {
    const costs = await each(EULER_TABLES, (euler) =>
      each([euler + 1, euler + 2, euler + 3], async (number) => ({
        label: `Cost of Table ${number} over Table ${euler}`,
        printed: secondsRatio(number, euler, 1),
        computed: (await written(number)).evaluations / (await written(euler)).evaluations,
      })),
    );
    const least = Math.min(...costs.flat().map(({ computed }) => computed));
    return {
      message:
        'At the default step forward Euler is the cheapest scheme, on both problems and at both orders in space.',
      criteria: [
        criterion('cheapest multistage run', least > 1, `costs ${least.toFixed(2)} times forward Euler`),
      ],
      comparisons: costs.flat().map(({ label, printed, computed }) => compare(label, printed, computed)),
      notes: ['The printed ratios are of CPU seconds, and the computed ones of right-hand sides.'],
    };
  }),

  reproduced('conclusions/second-order-steps-do-not-pay', async () => ({
    message:
      'With correct stages too, forward Euler matches the density error of the midpoint and Heun methods for no more work.',
    criteria: await each([18, 19, 20, 21], async (number) => {
      const own = await written(number);
      // For the work of two stages, forward Euler can also halve its step.
      const rivals = await each([1, 0.5], (theta) => written(table(number).r === 1 ? 10 : 14, theta));
      const costs = rivals.map(({ evaluations }) => own.evaluations / evaluations);
      const errors = rivals.map((rival) => ratios(own, rival)[1]);
      return criterion(
        `run of Table ${number}`,
        costs.some((cost, j) => cost >= 1 && errors[j] >= 1),
        `has ${listed(costs)} times the cost and ${listed(errors)} times the error of forward Euler at theta 1 and 0.5`,
      );
    }),
  })),

  reproduced('conclusions/second-order-in-space-pays', async () => {
    const criteria = await each([6, 26], async (number): Promise<Criterion> => {
      const [coarse, fine] = [
        table(number),
        { ...table(number), r: 1, cells: number === 6 ? 2000 : 400 } as const,
      ];
      const [second, first] = await Promise.all(
        [coarse, fine].map((setting) => trial('as-written', setting, 1)),
      );
      const cost = (coarse.cells * second.evaluations) / (fine.cells * first.evaluations);
      const errors = ratios(second, first);
      // A second-order cell costs twice a first-order one in print; a first-order scheme must halve h, at four times
      // the work, to gain a factor of at most 2.
      const pays = errors.every((error) => 2 * cost * error ** 2 < 1);
      return criterion(
        `run of Table ${number}`,
        pays,
        `has ${listed(errors)} times the errors of first order on ${fine.cells} cells, for ${cost.toFixed(2)} times the cell updates`,
      );
    });
    return {
      message:
        'Second order in space with forward Euler reaches a given error for less work than first order.',
      criteria,
    };
  }),

  reproduced('conclusions/courant-coefficient-one', async () => ({
    message:
      "At first order in space, Zephyr's step can be doubled with no loss of accuracy in pressure or density.",
    criteria: await each([2, 3, 4, 5], async (number) => {
      const [once, twice] = await each([1, 2], (theta) => trial('replica', table(number), theta));
      const change = ratios(twice, once).slice(0, 2);
      return criterion(
        `errors of Table ${number}`,
        change.every((ratio) => ratio <= 1),
        `change by the factors ${listed(change)}`,
      );
    }),
  })),

  refuted('conclusions/time-errors-are-negligible', async () => {
    const change = ratios(await written(22, 2), await written(22, 0.5));
    return {
      message:
        "Time errors are not exceedingly small: forward Euler's anti-diffusion cancels much of the diffusion in space, so longer steps lower the error.",
      criteria: [
        criterion(
          'errors of Table 22',
          change.every((ratio) => ratio < 0.9),
          `change by the factors ${listed(change)} from theta 0.5 to 2; under 10% would be negligible`,
        ),
      ],
    };
  }),

  refuted('conclusions/stable-at-theta-4', async () => ({
    message:
      'The multistage schemes are stable at theta 4 only because of the frozen pressure: as the report writes them, most blow up.',
    criteria: await each([3, 4, 5, 11, 12, 24], async (number) => {
      const [replica, correct] = [await trial('replica', table(number), 4), await written(number, 4)];
      const word = ({ errors }: Trial): string => (errors ? 'stable' : 'unstable');
      return criterion(
        `run of Table ${number}`,
        Boolean(replica.errors) && !correct.errors,
        `is ${word(replica)} in the replica, and ${word(correct)} with correct stages`,
      );
    }),
  })),

  refuted(
    'conclusions/low-storage-is-first-order',
    () => {
      const order = withinDistance(
        0.1,
        'An order is a whole number, and these steps are in the asymptotic range.',
      );
      return {
        message:
          "The low-storage form is not at most of first order: the midpoint rule has that form. Table 1's coefficients are of first order.",
        comparisons: [
          compare('Order of midpoint', 1, orderOf(midpoint), not(withinDistance(0.9, 'It has order 2.'))),
          ...TUNED_MULTISTAGE.map((scheme) => compare(`Order of ${scheme.name}`, 1, orderOf(scheme), order)),
        ],
      };
    },
    'quick',
  ),

  notCheckable(
    'conclusions/long-second-order-steps',
    'That four stages survive theta 8 at second order, and that six stages double the error, depends on a reconstruction which the report does not describe.',
  ),
  notCheckable(
    'conclusions/cpu-seconds',
    'The CPU seconds belong to an unnamed machine; only their ratios can be compared.',
  ),
];

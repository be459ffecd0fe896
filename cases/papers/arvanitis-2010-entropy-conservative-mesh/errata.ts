import { cubedBurgers, cubicLaw, fluxAsVariable } from '../../../src/fluxes/entropy-conservative.ts';
import { nodalBalance } from '../../../src/schemes/moving-nodes.ts';
import { SINE } from '../../models/entropy-conservative.ts';
import { surviving } from '../common/breakdown.ts';
import { compare, not, withinDistance, withinPercent } from '../compare.ts';
import { type Claim, corrected, criterion } from '../paper.ts';
import { accurate } from './criteria.ts';
import { adaptive, profiles, trial, uniform } from './experiment.ts';

/** The flux of (4.3), half of what it should be. */
const halved = fluxAsVariable({ ...cubedBurgers, f: (u) => (u * u) / 4 });
const PRINTED: typeof SINE = { ...SINE, law: () => halved };
const SLOWED: typeof SINE = {
  ...PRINTED,
  exact: (settings) => SINE.exact({ ...settings, time: settings.time / 2 }),
};

const derivative = (f: (u: number) => number, u: number): number => (f(u + 1e-5) - f(u - 1e-5)) / 2e-5;
const IDENTITY = withinPercent(1e-4, 'A central difference stands for the derivative.');
const ORDER = withinDistance(0.1, 'The orders in question are whole numbers.');

/** The largest error in -(u³)_x on a sine. */
function truncation(beta: number, intervals: number): number {
  const x = Float64Array.from({ length: intervals + 1 }, (_, i) => (2 * Math.PI * i) / intervals);
  const [u, rate] = [x.map(Math.sin), new Float64Array(x.length)];
  nodalBalance(cubicLaw(beta), { x, u, periodic: true }).rate(u, 0, rate);
  return Math.max(...rate.map((value, i) => Math.abs(value + 3 * u[i] ** 2 * Math.cos(x[i]))));
}

export const ERRATA: readonly Claim[] = [
  corrected('errata/equation-4-3', () => {
    const [printed, slowed] = [PRINTED, SLOWED].map((problem) => trial(problem, adaptive(300)));
    const [mended, survivor] = [SINE, PRINTED].map((problem) =>
      surviving(() => trial(problem, uniform(300), { time: 0.85 })),
    );
    return {
      message:
        '(4.3) needs 0.5 in place of 0.25. As printed it runs at half speed, and only so does the uniform run reach the times of Figure 5.',
      criteria: [
        accurate({ ...trial(SINE, adaptive(300)), name: 'mended' }, 0.015),
        criterion('error as printed', printed.error > 0.2, `is ${printed.error.toFixed(2)}`),
        accurate({ ...slowed, name: 'as printed, against the solution at half that time' }, 0.03),
        criterion(
          'uniform run',
          !mended && survivor !== undefined,
          'reaches t = 0.85 as printed, and blows up when mended',
        ),
      ],
      figures: [printed, survivor ?? []].flat().map((run) => profiles('(4.3) as printed', [run])),
    };
  }),
  corrected('errata/entropy-pairs', () => {
    const [u, v] = [0.7, -1 / 0.7];
    const g = derivative((w) => -1 / (2 * w), v);
    const slope = cubedBurgers.variable(u) * cubedBurgers.speed(u);
    return {
      message:
        'In problem 1, g(v) is +1/(2v²). The captions of Figures 5 and 6 need the entropy flux u⁴/8 of the text.',
      comparisons: [
        compare("-1/(2v²), and ψ'", -1 / (2 * v * v), g, not(IDENTITY)),
        compare("+1/(2v²), and ψ'", 1 / (2 * v * v), g, IDENTITY),
        compare(
          "(u⁴/4)', and U'f'",
          derivative((w) => w ** 4 / 4, u),
          slope,
          not(IDENTITY),
        ),
        compare(
          "(u⁴/8)', and U'f'",
          derivative((w) => w ** 4 / 8, u),
          slope,
          IDENTITY,
        ),
      ],
    };
  }),
  corrected('errata/order-of-4-4', () => {
    const order = (beta: number): number => Math.log2(truncation(beta, 100) / truncation(beta, 200));
    return {
      message:
        '(4.4) is of second order: B* = 5B breaks the condition for third order. With B* = B the order is four.',
      comparisons: [
        compare('β = 5, against third order', 3, order(5), not(ORDER)),
        compare('β = 5', 2, order(5), ORDER),
        compare('β = 1', 4, order(1), ORDER),
        compare('β = 0', 2, order(0), ORDER),
      ],
    };
  }),
];

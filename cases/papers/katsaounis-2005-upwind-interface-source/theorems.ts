// The paper computes nothing with transport. Its theorems are tried here on u_t + u_x = z' u.
import { amplifiedWave } from '../../../references/exact/geometric-source.ts';
import { profileOf } from '../../../references/profile.ts';
import { INDEPENDENT_ERRORS } from '../../../references/published/katsaounis-2005-upwind-interface-source.ts';
import { sourceAlone, sourceTransport } from '../../models/geometric-source.ts';
import { compare, compareIndependent, not, withinDistance, withinPercent } from '../compare.ts';
import {
  type Claim,
  corrected,
  criterion,
  type Evidence,
  notCheckable,
  refuted,
  reproduced,
} from '../paper.ts';
import { errorFigure, errorsOf, NORM_NAMES, NORMS, ORDER, orderOf, type Study, study } from './study.ts';

const SAME = withinPercent(1, 'Three digits round by up to 0.3%.');

const transported = (solver: string, sigma: number): Study =>
  study(`${solver}, σ = ${sigma}`, [400, 800], (cells) =>
    errorsOf(sourceTransport, solver, cells, { sigma }),
  );

function orders(message: string, order: number, runs: readonly Study[]): Evidence {
  return {
    message,
    comparisons: runs.flatMap((run) => [
      ...NORMS.map((norm) =>
        compare(`${run.name}, ${NORM_NAMES[norm]} order`, order, orderOf(run, norm), ORDER),
      ),
      compareIndependent(
        `${run.name}, L1 error of an independent run`,
        INDEPENDENT_ERRORS[run.name],
        run.errors[1].l1,
        SAME,
      ),
    ]),
    figures: [errorFigure("Errors on u_t + u_x = z' u", runs)],
  };
}

function counterexample(): Evidence {
  const run = transported('s3-uno', 1);
  const { comparisons = [], ...rest } = orders(
    'Theorem 1.4 is false as stated: the upwind split meets (1.11a) and (1.18), but shifts the source by h/2, and (1.17) is of first order.',
    1,
    [run],
  );
  return {
    ...rest,
    comparisons: [compare('L2 order, claimed', 2, orderOf(run, 'l2'), not(ORDER)), ...comparisons],
  };
}

/** Every slope in both forms, where an order is cheap to measure. */
function everySlope(): Evidence {
  const solvers = sourceAlone.methods.map(({ id }) => id).filter((id) => id !== 's1');
  const orderAt = (id: string, sigma: number): number =>
    orderOf(study(id, [40, 80], (cells) => errorsOf(sourceAlone, id, cells, { sigma })));
  return {
    message:
      "On u_t = z', (1.10) with the upwind split has order 1 in L1, and (1.16) and (1.17) with the even split order 2.",
    comparisons: [
      compare('s1', 1, orderAt('s1', 1), ORDER),
      ...solvers.map((id) => compare(id, 2, orderAt(id, 0.5), ORDER)),
    ],
  };
}

/** With S = u²/2, at a point where a smooth solution grows. */
function entropySign(): Evidence {
  const [x, t, step] = [0.3, 0.2, 1e-5];
  const u = (x: number, t: number): number => amplifiedWave(Math.cos, Math.sin, t).at(x)[0];
  const change = (u(x + step, t + step) ** 2 - u(x - step, t - step) ** 2) / (4 * step);
  const production = u(x, t) ** 2 * Math.cos(x);
  return {
    message: "The source in the entropy inequality (1.4) has the wrong sign: it should be -S'(u) B.",
    criteria: [
      criterion(
        'left side as printed',
        change + production > 0,
        `is ${(change + production).toFixed(2)}, not at most 0`,
      ),
    ],
    comparisons: [
      compare(
        'Left side, corrected',
        0,
        change - production,
        withinDistance(1e-8, 'Central differences with a step of 1e-5.'),
      ),
    ],
  };
}

function initialError(): Evidence {
  const data = (x: number): number => 2 + Math.cos(2 * Math.PI * x);
  const distance = (cells: number): number => {
    const { u } = sourceTransport.exact(cells, 'averages', { time: 0 });
    const square = (mean: number, i: number): number =>
      profileOf((x) => [(data(x) - mean) ** 2]).average(i / cells, (i + 1) / cells)[0];
    return Math.sqrt(u.reduce((sum, mean, i) => sum + square(mean, i), 0) / cells);
  };
  const order = Math.log2(distance(40) / distance(80));
  return {
    message:
      'Piecewise constant data are O(h) from u₀ in L², not O(h²). The second-order estimates hold for cell values only.',
    comparisons: [compare('Order, claimed', 2, order, not(ORDER)), compare('Order', 1, order, ORDER)],
  };
}

export const THEOREM_CLAIMS: readonly Claim[] = [
  reproduced('every-slope', everySlope, 'quick'),
  reproduced('theorem-1.2', () => orders('(1.10) is of first order.', 1, [transported('s1', 1)])),
  reproduced('theorem-1.3', () =>
    orders('(1.16) with UNO slopes is of second order with either split.', 2, [
      transported('s2-uno', 1),
      transported('s2-uno', 0.5),
    ]),
  ),
  refuted('theorem-1.4/upwind-split', counterexample),
  corrected('theorem-1.4/even-split', () =>
    orders('(1.17) is of second order if each cell gets half of the source at a face.', 2, [
      transported('s3-uno', 0.5),
    ]),
  ),
  corrected('errata/entropy-sign', entropySign),
  refuted('errata/initial-error', initialError),
  notCheckable(
    'errata/hypothesis-3.33',
    'No limiter meets (3.33): λ would have to grow by a fixed amount in every cell of an infinite grid, and stay in [0, 1].',
  ),
];

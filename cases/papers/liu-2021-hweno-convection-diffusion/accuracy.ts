// Examples 3.1 and 3.2, and the true order of the diffusion term.
import { withOrders } from '../../../harness/analysis/slopes.ts';
import { uniformMesh } from '../../../harness/mesh.ts';
import type { Criterion, Level } from '../../../harness/result.ts';
import { short } from '../../../harness/words.ts';
import { CELLS, TABLE_1 } from '../../../references/published/liu-2021-hweno-convection-diffusion.ts';
import { porousMedium, viscous } from '../../models/convection-diffusion.ts';
import { profileFigure } from '../common/profiles.ts';
import { compare, not, numeric, type Tolerance, withinDistance } from '../compare.ts';
import { type Claim, corrected, criterion, type Evidence, refuted } from '../paper.ts';
import {
  BURGERS,
  drawn,
  type Experiment,
  errorCurve,
  errorFigure,
  exactOn,
  fifthOrderStep,
  measured,
  orderOf,
  sine,
  solved,
} from './experiment.ts';

/** The tolerance of an error in Table 1. */
export function tableTolerance(cells: number): Tolerance {
  const least = cells < 40 ? 0.45 : 0.65;
  return numeric(
    `within ${least} to 1.2 times`,
    'The paper gives neither its step nor a usable diffusion term.',
    (printed, computed) => computed >= least * printed && computed <= 1.2 * printed,
  );
}

export const ORDER = withinDistance(0.2, 'Orders on these grids still drift by a tenth or two.');

function table1(grids: readonly number[]): Evidence {
  const levels = measured(sine(), grids);
  const comparisons = (['l1', 'l2', 'linf'] as const).flatMap((norm) =>
    levels.flatMap(({ cells, errors }, j) => [
      compare(
        `Table 1, ${norm} error, ${cells} cells`,
        TABLE_1[norm].errors[j],
        errors.u[norm],
        tableTolerance(cells),
      ),
      ...(j > 0
        ? [
            compare(
              `Table 1, ${norm} order, ${cells} cells`,
              TABLE_1[norm].orders[j - 1],
              orderOf(levels, j, norm),
            ),
          ]
        : []),
    ]),
  );
  const orders = levels.flatMap(({ cells }, j) =>
    cells > 40 ? compare(`Claimed order, l1, ${cells} cells`, 5, orderOf(levels, j), ORDER) : [],
  );
  return {
    message: `With the diffusion term rederived and the first indicator mended, Table 1 holds to ${grids.at(-1)} cells, at fifth order.`,
    claimed: 5,
    observed: orderOf(levels),
    levels: withOrders(levels),
    comparisons: [...comparisons, ...orders],
  };
}

function orderNear(order: number, name: string, levels: readonly Level[]): Criterion {
  const found = orderOf(levels);
  return criterion(
    `order ${name}`,
    ORDER.holds(order, found),
    `is ${found.toFixed(2)}, for ${order} expected`,
  );
}

function burgers(): Evidence {
  const levels = measured(BURGERS, [25, 50, 100, 200]);
  const { l1, linf } = levels[2].errors.u;
  const fine = uniformMesh(BURGERS.domain, 400);
  const order = orderOf(levels);
  return {
    message: 'With the diffusion term rederived, Example 3.2 lies on its exact solution, as in Figure 1.',
    observed: order,
    levels: withOrders(levels),
    criteria: [
      criterion('mean error on 100 cells', l1 < 1e-8, `is ${short(l1)}, and must be below 1e-8`),
      criterion('largest error on 100 cells', linf < 5e-8, `is ${short(linf)}, and must be below 5e-8`),
      criterion('order', order >= 3.5, `is ${order.toFixed(2)}, and must be at least 3.5`),
    ],
    figures: [
      profileFigure(
        "Figure 1: Burgers' equation at t = 1",
        'u',
        drawn('exact', { mesh: fine, u: exactOn(BURGERS, fine) }),
        [drawn('100 cells', solved(BURGERS, 100))],
      ),
    ],
  };
}

function trueOrder(): Evidence {
  const domain: [number, number] = [-2, 2];
  const settings = { ...porousMedium.defaults, domain, time: 0.2 };
  // Well inside its fronts, Barenblatt's solution is smooth.
  const porous: Experiment = { ...viscous(porousMedium, settings), domain, step: fifthOrderStep(2) };
  // With convection, its fifth-order error has the opposite sign, and cancels this one near 100 cells.
  const linear = measured(sine(1, 0), [20, 40, 80]);
  const nonlinear = measured(porous, [20, 40, 80]);
  return {
    message:
      'Fifth order shows only because the viscosity is small: three-point Hermite diffusion is of fourth order, and of second if a(u) is nonlinear.',
    claimed: 5,
    observed: orderOf(linear),
    comparisons: [
      compare('Order on the heat equation', 5, orderOf(linear), not(ORDER)),
      compare('Order with a(u) = u²', 5, orderOf(nonlinear), not(ORDER)),
    ],
    criteria: [orderNear(4, 'on the heat equation', linear), orderNear(2, 'with a(u) = u²', nonlinear)],
    figures: [
      errorFigure('Where diffusion dominates', [
        errorCurve('a(u) = u', linear),
        errorCurve('a(u) = u²', nonlinear),
      ]),
    ],
  };
}

export const ACCURACY_CLAIMS: readonly Claim[] = [
  corrected('table-1/coarse', () => table1(CELLS.slice(0, 4)), 'quick'),
  corrected('table-1/all', () => table1(CELLS)),
  corrected('figure-1', burgers),
  refuted('order-of-diffusion', trueOrder),
];

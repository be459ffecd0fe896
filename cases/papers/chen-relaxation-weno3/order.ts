// The paper has no smooth test. This one is a sine wave of amplitude ½ to t = 0.15, with √a = 1.2.
import { measure } from '../../../harness/measure.ts';
import type { Curve } from '../../../harness/result.ts';
import { SMOOTH_ORDERS } from '../../../references/published/chen-relaxation-weno3.ts';
import type { Reconstruction } from '../../../src/reconstruction/reconstruction.ts';
import { cweno3, parabola, weno3 } from '../../../src/reconstruction/weno3.ts';
import type { Quadrature } from '../../../src/schemes/flux-average.ts';
import { rungeKutta } from '../../../src/time/runge-kutta.ts';
import { ssp433 } from '../../../src/time/tableaux/pareschi-russo.ts';
import { problemNamed } from '../../problems/catalogue.ts';
import { jinXinSolver } from '../../solvers/jin-xin.ts';
import { compare, compareIndependent, not, withinDistance } from '../compare.ts';
import { type Claim, corrected, criterion, type Evidence, refuted, reproduced } from '../paper.ts';
import { COURANT } from './schemes.ts';

const ORDER = withinDistance(0.15, 'An order from two grids carries a share of the next term.');

const WAVES = { advection: { time: 0.15 }, burgers: { time: 0.15, mean: 0.5, amplitude: 0.5 } } as const;
type Equation = keyof typeof WAVES;
const EQUATIONS = Object.keys(WAVES) as Equation[];

interface Study extends Curve {
  /** Between the two finest grids. */
  readonly order: number;
}

async function study(
  equation: Equation,
  reconstruction: Reconstruction,
  quadrature: Quadrature,
): Promise<Study> {
  const linear = reconstruction === parabola;
  const name = `${equation}, ${linear ? 'linear' : reconstruction.name} weights`;
  const parts = { reconstruction, integrator: rungeKutta(ssp433) };
  const solver = jinXinSolver(name, parts, { tau: 1e-10, speeds: [1.2], quadrature });
  const problem = problemNamed(`${equation}-wave`, WAVES[equation]);
  const points: [number, number][] = [];
  // Nonlinear weights near the linear ones only on finer grids, where ε outweighs the indicators at the extrema.
  for (const cells of linear ? [160, 320, 640] : [640, 1280, 2560]) {
    const { level } = await measure(solver, problem, { cells, courant: COURANT });
    points.push([level.h, level.errors.u.l1]);
  }
  return { name, points, order: Math.log2(points[1][1] / points[2][1]) };
}

const both = (reconstruction: Reconstruction, quadrature: Quadrature): Promise<Study[]> =>
  Promise.all(EQUATIONS.map((equation) => study(equation, reconstruction, quadrature)));

/** With linear weights against the independent run, and the figure with any further studies. */
async function evidence(quadrature: Quadrature, further: readonly Study[] = []) {
  const linear = await both(parabola, quadrature);
  const figure = {
    caption: 'Error on a smooth wave',
    x: { label: 'h', log: true },
    y: { label: 'L1 error', log: true },
    series: [...linear, ...further].map(({ name, points }) => ({ name, points })),
    slope: 3,
  };
  const comparisons = linear.map(({ name, order }, j) =>
    compareIndependent(`${name}, independent run`, SMOOTH_ORDERS[quadrature][EQUATIONS[j]], order, ORDER),
  );
  return { comparisons, figures: [figure] };
}

async function asPrinted(): Promise<Evidence> {
  const own = await both(weno3, 'flat');
  const { comparisons, figures } = await evidence('flat', own);
  return {
    message:
      "RW3 as printed is of second order, not third: WENO3 blends lines, so the centre value in Simpson's rule (11) is only the cell average.",
    comparisons: [
      ...own.map(({ name, order }) => compare(`${name}, claimed order`, 3, order, not(ORDER))),
      ...comparisons,
    ],
    criteria: own.map(({ name, order }) =>
      criterion(`order of ${name}`, order < 3, `is ${order.toFixed(2)}`),
    ),
    figures,
  };
}

/** One-sided: as the weights near the linear ones, the error falls faster than h³. */
async function thirdOrder(reconstruction: Reconstruction, message: string): Promise<Evidence> {
  const own = await both(reconstruction, 'simpson');
  const criteria = own.map(({ name, order }) =>
    criterion(`order of ${name}`, order > 3 || ORDER.holds(3, order), `is ${order.toFixed(2)}`),
  );
  return { message, criteria, ...(await evidence('simpson', own)) };
}

export const ORDER_CLAIMS: readonly Claim[] = [
  refuted('order/rw3-as-printed', asPrinted),
  corrected('order/rw3-repaired', () =>
    thirdOrder(weno3, 'RW3 is of third order if the centre value in (11) is (6ū - u_left - u_right)/4.'),
  ),
  reproduced('order/rcw3', () =>
    thirdOrder(cweno3, 'RCW3 has a true parabola in each cell, and is of third order.'),
  ),
  refuted('order/flux-of-the-average', async () => ({
    message: 'Reading the source of (4) as f(ū) does not give third order either, unless the flux is linear.',
    ...(await evidence('mean')),
  })),
];

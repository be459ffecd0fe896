import { errorNorms } from '../../../harness/analysis/norms.ts';
import { judgeOrder } from '../../../harness/analysis/order.ts';
import { uniformMesh } from '../../../harness/mesh.ts';
import type { Level } from '../../../harness/result.ts';
import { burgers } from '../../../src/equations/scalar.ts';
import { lagrange } from '../../../src/galerkin/basis.ts';
import { Space } from '../../../src/galerkin/space.ts';
import type { Line } from '../../../src/grids/line.ts';
import { evolve } from '../../../src/schemes/galerkin-relaxation/evolve.ts';
import { rungeKutta } from '../../../src/time/runge-kutta.ts';
import { ars443 } from '../../../src/time/tableaux/ars.ts';
import { trapezoidal2, trapezoidal3 } from '../../../src/time/tableaux/trapezoidal.ts';
import { modelOf, STANDING_SHOCK } from '../../models/element-relaxation/index.ts';
import { DEGREES } from '../../models/element-relaxation/methods.ts';
import { compare, withinDistance, withinPercent } from '../compare.ts';
import { corrected, refuted, reproduced } from '../paper.ts';
import { above, below, run } from './experiment.ts';

const TIME = 0.5;
const wave = (x: number, t: number): number => 1 + 0.25 * Math.sin(Math.PI * (x - 0.5 * t));
const slope = (x: number, t: number): number => 0.25 * Math.PI * Math.cos(Math.PI * (x - 0.5 * t));

/** Burgers' equation, forced so that `wave` solves it. */
function forced(
  degree: number,
  cells: number,
  steps: number,
  epsilon = 1e-12,
  pair = ars443,
): Level & { u: Float64Array } {
  const space = new Space(lagrange(degree), uniformMesh([0, 2], cells).faces, true, degree + 2);
  const x = space.places();
  const source = (_u: Line, t: number, [s]: Line): void => {
    for (let i = 0; i < x.length; i++) s[i] = (wave(x[i], t) - 0.5) * slope(x[i], t);
  };
  const scheme = { epsilon, speeds: [1.5], integrator: rungeKutta(pair) };
  const schedule = { time: TIME, dt: TIME / steps, courant: 1 };
  const { u } = evolve({ law: burgers(), space, source }, scheme, (at) => [wave(at, 0)], schedule);
  const fine = uniformMesh([0, 2], 16 * cells);
  const errors = errorNorms(
    space.sample(u[0], fine.x),
    fine.x.map((at) => wave(at, TIME)),
    fine,
  );
  return { cells, h: 2 / cells, errors: { u: errors }, u: u[0] };
}

const distance = (a: Float64Array, b: Float64Array): number =>
  a.reduce((sum, value, i) => sum + Math.abs(value - b[i]), 0);

function differenceError(solver: string, cells: number): number {
  const [model, early] = [modelOf(STANDING_SHOCK), { time: 0.1, epsilon: 1e-10 }];
  return distance(model.solve(solver, cells, early).u, model.exact(cells, 'averages', early).u) / cells;
}

const ORDER = withinDistance(0.1, 'An order from two grids carries a share of the next term.');

export const ORDER_CLAIMS = [
  reproduced(
    'schemes',
    () => ({
      message: 'Every degree follows the steepening sine on a moving mesh.',
      criteria: DEGREES.map((p) =>
        below(
          `error of P${p}`,
          run('', STANDING_SHOCK, p, 24, { time: 0.05, epsilon: 1e-4, alpha: 0.2 }).error,
          0.03,
        ),
      ),
    }),
    'quick',
  ),
  // (2.4a) promises order p. On a uniform mesh an odd degree gains one more.
  // ARS(4,4,3) hides the time error at ε → 0, which neither pair of the paper can do at a fair step.
  ...DEGREES.map((p) =>
    reproduced(`order/p${p}`, () => {
      const levels = [16, 32, 64, 128].map((cells): Level => {
        const { h, errors } = forced(p, cells, 3 * p * cells);
        return { cells, h, errors };
      });
      return { levels, ...judgeOrder(levels, ['u'], p + (p % 2)).finding };
    }),
  ),
  reproduced('order/time', () => ({
    message: 'With ε resolved, the two pairs have orders 2 and 3.',
    comparisons: [trapezoidal2, trapezoidal3].map((pair) => {
      const [a, b, c] = [100, 200, 400].map((steps) => forced(2, 8, steps, 0.2, pair).u);
      return compare(`order of ${pair.name}`, pair.order, Math.log2(distance(a, b) / distance(b, c)), ORDER);
    }),
  })),
  refuted('any-pair', () => {
    const decayed = (ratio: number): number => {
      const stiff = (y: Float64Array, weight: number, rate: Float64Array): void => {
        rate[0] = -y[0] / (1 + weight);
      };
      const y = Float64Array.of(1);
      rungeKutta(trapezoidal3).prepare({ size: 1, stiff, rate: () => {}, unitStep: () => 1 })(y, 0, ratio);
      return Math.abs(y[0]);
    };
    return {
      message: 'The third-order pair does not remove the stiffness: it is unstable for steps above 5.27 ε.',
      criteria: [
        below('growth in a step of 5.27 ε', decayed(5.27), 1),
        above('growth in a step of 5.28 ε', decayed(5.28), 1),
      ],
    };
  }),
  corrected('differences', () => {
    const order = (solver: string): number =>
      Math.log2(differenceError(solver, 100) / differenceError(solver, 200));
    const ratio = differenceError('upwind-as-printed', 200) / differenceError('upwind', 200);
    return {
      message: '(2.8) needs c/(2h) for c/h: as printed it has twice the error of the upwind scheme.',
      comparisons: [
        compare('order of (2.5)', 2, order('central'), ORDER),
        compare('order of (2.8)', 1, order('upwind'), ORDER),
        compare('error as printed over error mended', 2, ratio, withinPercent(5, 'Terms in h² remain.')),
      ],
    };
  }),
];

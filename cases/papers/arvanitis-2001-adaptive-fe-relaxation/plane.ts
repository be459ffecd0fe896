// The multidimensional form (2.9), on tensor-product elements.
import { judgeOrder } from '../../../harness/analysis/order.ts';
import { cartesianMesh, planeNorms, type Shape } from '../../../harness/plane/mesh.ts';
import type { Level } from '../../../harness/result.ts';
import { OBLIQUE, obliqueWave, solveOblique } from '../../models/element-relaxation/plane.ts';
import { reproduced } from '../paper.ts';
import { below } from './experiment.ts';

/** As on the line, ARS(4,4,3) hides the time error at ε → 0. */
const LIMIT = { ...OBLIQUE, time: 0.1, epsilon: 1e-12, pair: 'ars443' };

/** Errors are taken at several points of each element, since at its centre alone they may be of a higher order. */
function levelOf(settings: typeof OBLIQUE, degree: number, shape: Shape, courant?: number): Level {
  const mesh = cartesianMesh(settings.domain, [4 * shape[0], 4 * shape[1]]);
  const { at } = obliqueWave(settings);
  const exact = mesh.x.map((x, n) => at(x, mesh.y[n])[0]);
  const u = planeNorms(solveOblique(settings, degree, shape, mesh, courant), exact, mesh);
  return { cells: shape[0] * shape[1], shape, h: 4 * mesh.h, errors: { u } };
}

export const PLANE_CLAIMS = [
  reproduced(
    'plane/schemes',
    () => ({
      message: 'The form (2.9) follows an oblique wave.',
      criteria: [
        below('error of P2', levelOf({ ...OBLIQUE, time: 0.05, epsilon: 1e-3 }, 2, [6, 5]).errors.u.l1, 0.01),
      ],
    }),
    'quick',
  ),
  ...[1, 2, 3].map((p) =>
    reproduced(`plane/order/p${p}`, () => {
      const levels = [2, 4, 6].map((n) => levelOf(LIMIT, p, [5 * n, 4 * n], p < 3 ? 0.5 : 1));
      return { levels, ...judgeOrder(levels, ['u'], p + (p % 2)).finding };
    }),
  ),
  // P4 nears its order too slowly for a verdict on grids that this tier affords.
  reproduced('plane/p4', () => {
    const [cubic, quartic] = [3, 4].map((p) => levelOf(LIMIT, p, [15, 12], 1).errors.u.l1);
    return {
      message: 'In the plane P4 has less error than P3.',
      criteria: [below('error of P4', quartic, cubic, 'that of P3')],
    };
  }),
];

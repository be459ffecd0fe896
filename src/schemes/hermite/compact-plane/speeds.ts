// How fast the waves of a plane cross its cells.
import type { Equation } from '../../../equations/equation.ts';
import { type Grid, normalFirst } from '../../../grids/cartesian.ts';
import type { HermitePlane } from '../../../grids/hermite/plane.ts';
import { newLine } from '../../../grids/line.ts';

/** The largest over the cells, in cells per unit of time. All are NaN if a cell is not admissible. */
interface CrossingRates {
  /** An entry an axis. */
  readonly along: Float64Array;
  /** In any direction. On square cells it is (|u| + |v| + √2 c)/h, which gives the step counts of Li (2024). */
  oblique: number;
}

/** Of the state that `plane` holds. The result is overwritten by the next call. */
export function crossingRates(
  grid: Grid,
  equations: readonly Equation[],
  plane: HermitePlane,
): () => CrossingRates {
  const [{ size }] = equations;
  const length = plane.behindWall.length;
  const w = newLine(size, length);
  const turned = grid.axes.map((axis) => normalFirst(w, axis));
  const speeds = grid.axes.map(() => newLine(size, length));
  const [[slowX, fastX], [slowY, fastY]] = speeds.map((lambda) => [lambda[0], lambda[size - 1]]);
  const [perX, perY] = grid.axes.map(({ h }) => 0.5 / h);
  const rates = { along: new Float64Array(2), oblique: 0 };
  return () => {
    let [x, y, oblique] = [0, 0, 0];
    for (const { inPlane: from, cells } of plane.lanes[0]) {
      const to = from + cells;
      equations[0].toPrimitive(plane.u, w, from, to);
      for (let axis = 0; axis < 2; axis++) equations[axis].eigenvalues(turned[axis], speeds[axis], from, to);
      for (let i = from; i < to; i++) {
        // Two negatives, of density and pressure, would give a real speed of sound.
        const sound = size > 1 ? w[0][i] > 0 : Number.isFinite(w[0][i]);
        const u = sound ? perX * Math.abs(fastX[i] + slowX[i]) : NaN;
        const v = perY * Math.abs(fastY[i] + slowY[i]);
        const cX = perX * (fastX[i] - slowX[i]);
        const cY = perY * (fastY[i] - slowY[i]);
        x = Math.max(x, u + cX);
        y = Math.max(y, v + cY);
        oblique = Math.max(oblique, u + v + Math.sqrt(cX * cX + cY * cY));
      }
    }
    rates.along[0] = x;
    rates.along[1] = y;
    rates.oblique = oblique;
    return rates;
  };
}

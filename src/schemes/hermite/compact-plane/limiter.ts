// The positivity safeguard on the faces across one axis, a lane at a time.
import type { Equation } from '../../../equations/equation.ts';
import { type Axis, normalFirst } from '../../../grids/cartesian.ts';
import type { HermitePlane } from '../../../grids/hermite/plane.ts';
import { newLine } from '../../../grids/line.ts';
import { fluxLimiter } from '../../positivity.ts';
import type { FaceLayout } from './sweep.ts';

/** Limits `flux` in place, for a step from the state that the plane holds. `ratio` is that of `FluxLimiter`. */
type LaneLimiter = (flux: Float64Array, ratio: number) => void;

export function laneLimiter(
  axis: Axis,
  equation: Equation,
  plane: HermitePlane,
  periodic: boolean,
  { first, perVariable }: FaceLayout,
): LaneLimiter {
  const { size } = equation;
  const length = axis.cells + 2;
  const limiter = fluxLimiter(equation, length, periodic);
  const [q, F] = [newLine(size, length), newLine(size, length)];
  const order = normalFirst([...q.keys()], axis);
  const stride = plane.strides[axis.index];
  return (flux, ratio) => {
    let face = first;
    for (const { cells, inPlane } of plane.lanes[axis.index]) {
      const [before, after] = [inPlane - stride, inPlane + cells * stride];
      for (let k = 0; k < size; k++) {
        const u = plane.u[order[k]];
        const line = q[k];
        for (let i = 0; i <= cells + 1; i++) line[i] = u[before + i * stride];
        // The solid cell at the edge of a step mirrors one of its two walls only.
        if (plane.behindWall[before]) line[0] = equation.parity[k] * line[1];
        if (plane.behindWall[after]) line[cells + 1] = equation.parity[k] * line[cells];
        for (let i = 0; i <= cells; i++) F[k][i + 1] = flux[order[k] * perVariable + face + i];
      }
      if (limiter.limit(q, F, 1, cells + 1, ratio) > 0) {
        for (let k = 0; k < size; k++)
          for (let i = 0; i <= cells; i++) flux[order[k] * perVariable + face + i] = F[k][i + 1];
      }
      face += cells + 1;
    }
  };
}

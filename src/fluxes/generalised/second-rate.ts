// The second time derivative on a face, from the law differentiated: (2-61) and (2-94) of Li (2024).
import { type Line, newLine } from '../../grids/line.ts';
import type { FaceLaw } from './face-law.ts';

/** The space derivatives within q_tt: the mean of the two sides (2-96), or for a scalar law the upwind one (2-65). */
export type Derivatives = 'mean' | 'upwind';

/** The derivatives on one side of the faces. Those along the faces are absent on a line. */
type CurvedSide = Readonly<Record<'qx' | 'qxx', Line> & Partial<Record<'qy' | 'qxy' | 'qyy', Line>>>;

/** Writes `qtt`, from the two sides and the solution of their generalised Riemann problem. */
type SecondRate = (
  left: CurvedSide,
  right: CurvedSide,
  q: Line,
  qt: Line,
  qtt: Line,
  from: number,
  to: number,
) => void;

export function secondRate({ size, f, g }: FaceLaw, derivatives: Derivatives, length: number): SecondRate {
  if (derivatives === 'upwind' && size > 1) throw new RangeError('only a scalar law has one upwind side');
  const [qx, qy, qxx, qxy, qyy, qxt, qyt] = Array.from({ length: 7 }, () => newLine(size, length));
  const ones = [new Float64Array(length).fill(1)];
  const speeds = newLine(1, length);
  const [speed] = speeds;

  function between(left: Line, right: Line, middle: Line, from: number, to: number): void {
    for (let k = 0; k < size; k++) {
      const [a, b, result] = [left[k], right[k], middle[k]];
      for (let i = from; i < to; i++)
        result[i] = speed[i] === 0 ? 0.5 * (a[i] + b[i]) : speed[i] > 0 ? a[i] : b[i];
    }
  }

  /** With a = ∂q, ax = ∂q_x and ay = ∂q_y for a derivative ∂, writes ∂q_t = -∂(f' q_x + g' q_y). */
  function rateOf(
    q: Line,
    a: Line,
    ax: Line,
    ay: Line | undefined,
    at: Line,
    from: number,
    to: number,
  ): void {
    for (let k = 0; k < size; k++) at[k].fill(0, from, to);
    f.addHessian(q, qx, a, -1, at, from, to);
    f.addJacobian(q, ax, -1, at, from, to);
    if (!ay) return;
    g.addHessian(q, qy, a, -1, at, from, to);
    g.addJacobian(q, ay, -1, at, from, to);
  }

  return (left, right, q, qt, qtt, from, to) => {
    if (derivatives === 'upwind') {
      speed.fill(0);
      f.addJacobian(q, ones, 1, speeds, from, to);
    }
    between(left.qx, right.qx, qx, from, to);
    between(left.qxx, right.qxx, qxx, from, to);
    const plane = left.qy && left.qxy && left.qyy && right.qy && right.qxy && right.qyy;
    if (plane) {
      between(left.qy, right.qy, qy, from, to);
      between(left.qxy, right.qxy, qxy, from, to);
      between(left.qyy, right.qyy, qyy, from, to);
      rateOf(q, qy, qxy, qyy, qyt, from, to);
    }
    rateOf(q, qx, qxx, plane && qxy, qxt, from, to);
    rateOf(q, qt, qxt, plane && qyt, qtt, from, to);
  };
}

// What a scheme of Lax-Wendroff type asks of a conservation law q_t + f(q)_x + g(q)_y = 0 on a line of faces.
// All states are conserved. x is normal to the faces: along y, give the variables in the order of `normalFirst`.
import type { Line } from '../../grids/line.ts';

/** The limits of a reconstruction on one side of the faces. */
export interface FaceSide {
  readonly q: Line;
  readonly qx: Line;
  /** Along the faces. Without it the problem is planar. */
  readonly qy?: Line;
}

/** A flux with its derivatives. The products add to `sum`, which may not be one of their inputs. */
export interface SmoothFlux {
  value(q: Line, f: Line, from: number, to: number): void;
  /** sum += factor f'(q) a. */
  addJacobian(q: Line, a: Line, factor: number, sum: Line, from: number, to: number): void;
  /** sum += factor f''(q)(a, b). */
  addHessian(q: Line, a: Line, b: Line, factor: number, sum: Line, from: number, to: number): void;
}

export interface FaceLaw {
  readonly size: number;
  /**
   * The generalised Riemann problem: the limits as t → 0 of the state on the face and of its time derivative.
   * `qt` is linear in the derivatives, so h q_x and h q_y give h q_t. States that are not admissible give NaN.
   */
  solve(left: FaceSide, right: FaceSide, q: Line, qt: Line, from: number, to: number): void;
  /** Across the faces. */
  readonly f: SmoothFlux;
  /** Along the faces; of use in the plane only. */
  readonly g: SmoothFlux;
}

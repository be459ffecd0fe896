// The safeguard of ../positivity.ts, carried over to the gradients.
import { admissibleStates } from '../../../equations/admissible.ts';
import type { Equation } from '../../../equations/equation.ts';
import type { FacePass, Surroundings } from '../../../fluxes/hermite/flux.ts';
import { GHOSTS } from '../../../grids/boundary.ts';
import type { Line } from '../../../grids/line.ts';
import { fluxLimiter } from '../../positivity.ts';

/** On resolved data a gradient is at most about the greater of the differences beside it, so this leaves them alone. */
const STEEPEST = 2;

/** All act in place, the first two on the faces from `from` up to `to`. */
interface Safeguard {
  /** A side of a face that is not admissible takes the state of its node, with no gradient. */
  states(left: Line, right: Line, from: number, to: number): void;
  /** Where the flux of q is drawn to first order, that of V is drawn as far, to its own first-order flux. */
  readonly fluxes: FacePass;
  /**
   * Bounds the gradients of `state`, which the nodes must hold, by the differences of its values. A jump leaves spikes
   * in V that the WENO weights pass over, so no flux damps them, while the linear correction digs a vacuum beside them.
   * It acts only if a flux was limited since the last call, so a run that needs no safeguard is not changed by it.
   */
  gradients(state: Float64Array): void;
}

/** A scalar law needs none. */
export function safeguardOf(
  equation: Equation,
  around: Surroundings,
  periodic: boolean,
): Safeguard | undefined {
  const admits = admissibleStates(equation)?.conserved;
  if (!admits) return undefined;
  const { size } = equation;
  const { q, f } = around.nodes;
  const { limit, theta } = fluxLimiter(equation, q[0].length, periodic);
  let limited = false;

  function flatten(side: Line, shift: number, from: number, to: number): void {
    for (let i = from; i < to; i++) {
      if (admits?.(side, i)) continue;
      for (let k = 0; k < side.length; k++) side[k][i] = k < size ? q[k][i + shift] : 0;
    }
  }

  return {
    states(left, right, from, to): void {
      flatten(left, -1, from, to);
      flatten(right, 0, from, to);
    },
    fluxes(F, from, to): void {
      if (limit(q, F, from, to - 1, around.ratio) === 0) return;
      limited = true;
      for (let i = from; i < to; i++) {
        if (theta[i] === 1) continue;
        for (let k = size; k < F.length; k++) {
          const low = 0.5 * (f[k][i - 1] + f[k][i] - around.alpha * (q[k][i] - q[k][i - 1]));
          F[k][i] = low + (theta[i] > 0 ? theta[i] * (F[k][i] - low) : 0);
        }
      }
    },
    gradients(state): void {
      if (!limited) return;
      limited = false;
      const cells = q[0].length - 2 * GHOSTS;
      for (let k = 0; k < size; k++) {
        const u = q[k];
        const V = q[size + k];
        for (let i = GHOSTS; i < GHOSTS + cells; i++) {
          const bound = STEEPEST * Math.max(Math.abs(u[i] - u[i - 1]), Math.abs(u[i + 1] - u[i]));
          state[(size + k) * cells + i - GHOSTS] = Math.max(-bound, Math.min(V[i], bound));
        }
      }
    },
  };
}

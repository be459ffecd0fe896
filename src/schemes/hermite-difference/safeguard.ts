// The safeguard of ../positivity.ts, carried over to the gradients.
import { admissibleStates } from '../../equations/admissible.ts';
import type { Equation } from '../../equations/equation.ts';
import type { FacePass, Surroundings } from '../../fluxes/hermite/flux.ts';
import type { Line } from '../../grids/line.ts';
import { fluxLimiter } from '../positivity.ts';

/** Both act in place, on the faces from `from` up to `to`. */
export interface Safeguard {
  /** A side of a face that is not admissible takes the state of its node, with no gradient. */
  states(left: Line, right: Line, from: number, to: number): void;
  /** Where the flux of q is drawn to first order, that of V is drawn as far, to its own first-order flux. */
  readonly fluxes: FacePass;
}

/** A scalar law needs none. */
export function safeguardOf(equation: Equation, around: Surroundings, periodic: boolean): Safeguard | undefined {
  const admits = admissibleStates(equation)?.conserved;
  if (!admits) return undefined;
  const { size } = equation;
  const { q, f } = around.nodes;
  const { limit, theta } = fluxLimiter(equation, q[0].length, periodic);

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
      if (limit(q, F, from, to - 1, (globalThis as any).NR ? undefined : around.ratio) === 0) return;
      for (let i = from; i < to; i++) {
        if (theta[i] === 1) continue;
        for (let k = size; k < F.length; k++) {
          const low = 0.5 * (f[k][i - 1] + f[k][i] - around.alpha * (q[k][i] - q[k][i - 1]));
          F[k][i] = low + (theta[i] > 0 ? theta[i] * (F[k][i] - low) : 0);
        }
      }
    },
  };
}

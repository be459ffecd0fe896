// A speed and a relaxation time for each element. Arvanitis, Katsaounis and Makridakis (2001, section 5) propose both
// and give no formulas.
import type { Law } from '../../equations/equation.ts';
import type { Space } from '../../galerkin/space.ts';
import { type Line, newLine } from '../../grids/line.ts';

/** The subcharacteristic condition is strict. */
const MARGIN = 1.1;

/** Writes to `speeds` a little more than the largest wave speed at the nodes of each element. */
export function localSpeeds(law: Law, space: Space, u: Line, speeds: Line): () => void {
  const [w, lambda] = [newLine(law.size, space.size), newLine(law.size, space.size)];
  const [slow, fast] = [lambda[0], lambda[law.size - 1]];
  return () => {
    law.toPrimitive(u, w, 0, space.size);
    law.eigenvalues(w, lambda, 0, space.size);
    for (let e = 0; e < space.elements; e++) {
      let most = 0;
      for (let a = 0; a <= space.basis.degree; a++) {
        const i = space.unknown(e, a);
        most = Math.max(most, -slow[i], fast[i]);
      }
      for (let k = 0; k < speeds.length; k++) speeds[k][e] = MARGIN * most;
    }
  };
}

/**
 * Writes to `epsilon` the time least + gain (h/c) |Δu|/range(u), from the variable that changes most in the element.
 * It is of the order of h at a shock, as the condition (2.7) asks, and of h² where u is smooth.
 */
export function localEpsilon(
  space: Space,
  u: Line,
  { epsilon, speeds }: { readonly epsilon: Float64Array; readonly speeds: Line },
  least: number,
  gain: number,
): () => void {
  const { faces, elements, size, basis } = space;
  return () => {
    epsilon.fill(least);
    for (let k = 0; k < u.length; k++) {
      const q = u[k];
      let low = Infinity;
      let high = -Infinity;
      for (let i = 0; i < size; i++) {
        low = Math.min(low, q[i]);
        high = Math.max(high, q[i]);
      }
      for (let e = 0; e < elements; e++) {
        const share = Math.abs(q[space.unknown(e, basis.degree)] - q[space.unknown(e, 0)]) / (high - low);
        if (!(share > 0 && speeds[k][e] > 0)) continue;
        epsilon[e] = Math.max(epsilon[e], least + (gain * share * (faces[e + 1] - faces[e])) / speeds[k][e]);
      }
    }
  };
}

// The states that a fluid may take: a positive mass, and in a gas a positive internal energy. They form a convex set.
import type { Line } from '../grids/line.ts';
import type { Equation } from './equation.ts';

interface Admissible {
  /** Whether `q[.][i]` is. A state with a NaN in its mass or energy is not. */
  conserved(q: Line, i: number): boolean;
  primitive(w: Line, i: number): boolean;
  /** The largest t ≤ 1 for which q + t dq keeps the share `kept` of the mass and the internal energy of q. */
  reach(q: Float64Array, dq: Float64Array, kept: number): number;
}

/** Undefined for a law that admits every state. */
export function admissibleStates(equation: Equation): Admissible | undefined {
  if (equation.name === 'euler') return gas(equation.size - 1, 0);
  if (equation.name === 'stiffened-gas') return gas(equation.size - 1, equation.stiffness);
  if (equation.name === 'isothermal') return fluid(Number.MIN_VALUE);
  return equation.name === 'shallow-water' ? fluid(0) : undefined;
}

function fluid(least: number): Admissible {
  const hasMass = (q: Line, i: number): boolean => q[0][i] >= least;
  return { conserved: hasMass, primitive: hasMass, reach: massReach };
}

function massReach(q: Float64Array, dq: Float64Array, kept: number): number {
  const spare = (1 - kept) * q[0];
  if (spare + dq[0] >= 0) return 1;
  return spare > 0 && dq[0] < 0 ? -spare / dq[0] : 0;
}

/** The speed of sound is real if ρe > p∞. Variable `last` is E, or p + p∞. */
function gas(last: number, stiffness: number): Admissible {
  return {
    conserved(q, i): boolean {
      let mm = 0;
      for (let k = 1; k < last; k++) mm += q[k][i] * q[k][i];
      return q[0][i] > 0 && 2 * q[0][i] * (q[last][i] - stiffness) > mm;
    },

    primitive: (w, i) => w[0][i] > 0 && w[last][i] > 0,

    reach(q, dq, kept): number {
      const t = massReach(q, dq, kept);
      let mm = 0;
      let md = 0;
      let dd = 0;
      for (let k = 1; k < last; k++) {
        mm += q[k] * q[k];
        md += q[k] * dq[k];
        dd += dq[k] * dq[k];
      }
      const internal = q[last] - stiffness - (0.5 * mm) / q[0];
      // ρ (ρe - floor) = a t² + b t + c along the way.
      const a = dq[0] * dq[last] - 0.5 * dd;
      const b = q[0] * dq[last] + dq[0] * (q[last] - stiffness - kept * internal) - md;
      const c = (1 - kept) * q[0] * internal;
      if ((a * t + b) * t + c >= 0) return t;
      const root = Math.sqrt(b * b - 4 * a * c);
      const first = b <= 0 ? (2 * c) / (root - b) : (root + b) / (-2 * a);
      return first > 0 ? Math.min(first, t) : 0;
    },
  };
}

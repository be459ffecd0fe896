import { type Line, newLine, type Pass } from '../grids/line.ts';
import type { StiffPart } from '../time/system.ts';

/** The largest |λ| over the conserved states from `from` up to `to`; NaN if one is not admissible. */
type LargestSpeed = (q: Line, from: number, to: number) => number;

/** A system q_t + f(q)_x = s(q). Throughout the core, `q` is conserved and `w` primitive. */
export interface Law {
  /** The number of variables. */
  readonly size: number;
  /** The components of the velocity, if it has more than one. See shear.ts. */
  readonly dimensions?: number;
  /** The factor, 1 or -1, that each variable takes in a mirror. */
  readonly parity: readonly number[];
  /** May work in place. */
  readonly toPrimitive: Pass;
  readonly toConserved: Pass;
  /** From w to f. */
  readonly flux: Pass;
  /** From w to the eigenvalues of f'(q), in rising order. */
  readonly eigenvalues: Pass;
  /** Does the work of `largestEigenvalue` in one pass. */
  readonly largestSpeed?: LargestSpeed;
  /**
   * The least and the greatest eigenvalues over all states between wL and wR, for a flux that may not be convex.
   * Bounds from the two states alone let a scheme converge to a solution that breaks the entropy condition.
   */
  speedsBetween?(wL: Line, wR: Line, slow: Line, fast: Line, from: number, to: number): void;
  /** The primitive state at which f'(q) (qR - qL) = f(qR) - f(qL) (Roe 1981). */
  roeAverage(wL: Line, wR: Line, average: Line, from: number, to: number): void;
  /** Eigenvectors of f'(q) at `w[.][i]`, as row-major matrices: rows of `left`, columns of `right`. */
  eigenvectors(w: Line, i: number, left: Float64Array, right: Float64Array): void;
  readonly stiff?: StiffPart;
}

/** Schemes that are written for one system, such as HLLC, tell the equations apart by `name`. */
export type Equation = Law &
  (
    | { readonly name: 'advection' | 'burgers' | 'scalar' | 'relaxation' | 'isothermal' }
    | { readonly name: 'slow-shallow-water' | 'two-fluid' | 'elastodynamics' }
    | { readonly name: 'stiffened-gas'; readonly gamma: number; readonly stiffness: number }
    | { readonly name: 'euler'; readonly gamma: number }
    | { readonly name: 'shallow-water'; readonly gravity: number }
  );

/** The Roe average of every system whose flux is at most quadratic. */
export function arithmeticMean(wL: Line, wR: Line, mean: Line, from: number, to: number): void {
  for (let k = 0; k < mean.length; k++) {
    const a = wL[k];
    const b = wR[k];
    const middle = mean[k];
    for (let i = from; i < to; i++) middle[i] = 0.5 * (a[i] + b[i]);
  }
}

export function largestEigenvalue(law: Law, length: number): LargestSpeed {
  const w = newLine(law.size, length);
  const lambda = newLine(law.size, length);
  return (q, from, to) => {
    law.toPrimitive(q, w, from, to);
    law.eigenvalues(w, lambda, from, to);
    const slow = lambda[0];
    const fast = lambda[law.size - 1];
    let speed = 0;
    for (let i = from; i < to; i++) speed = Math.max(speed, Math.max(-slow[i], fast[i]));
    return speed;
  };
}

import type { Line, Pass } from '../grids/line.ts';
import type { StiffPart } from '../time/system.ts';

/** A system q_t + f(q)_x = s(q). Throughout the core, `q` is conserved and `w` primitive. */
export interface Law {
  /** The number of variables. */
  readonly size: number;
  /** The factor, 1 or -1, that each variable takes in a mirror. */
  readonly parity: readonly number[];
  /** May work in place. */
  readonly toPrimitive: Pass;
  readonly toConserved: Pass;
  /** From w to f. */
  readonly flux: Pass;
  /** From w to the eigenvalues of f'(q), in rising order. */
  readonly eigenvalues: Pass;
  /** The primitive state at which f'(q) (qR - qL) = f(qR) - f(qL) (Roe 1981). */
  roeAverage(wL: Line, wR: Line, average: Line, from: number, to: number): void;
  /** Eigenvectors of f'(q) at `w[.][i]`, as row-major matrices: rows of `left`, columns of `right`. */
  eigenvectors(w: Line, i: number, left: Float64Array, right: Float64Array): void;
  readonly stiff?: StiffPart;
}

/** Schemes that are written for one system, such as HLLC, tell the equations apart by `name`. */
export type Equation = Law &
  (
    | { readonly name: 'advection' | 'burgers' | 'relaxation' }
    | { readonly name: 'euler'; readonly gamma: number }
    | { readonly name: 'shallow-water'; readonly gravity: number }
  );

/** The Roe average of every system whose flux is at most quadratic. */
export function arithmeticMean(wL: Line, wR: Line, mean: Line, from: number, to: number): void {
  for (let k = 0; k < mean.length; k++) {
    for (let i = from; i < to; i++) mean[k][i] = 0.5 * (wL[k][i] + wR[k][i]);
  }
}

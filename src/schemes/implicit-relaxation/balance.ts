// What the implicit schemes on a line solve, and the state that they hold.
import { type Law, largestEigenvalue } from '../../equations/equation.ts';
import { bSplines } from '../../galerkin/basis.ts';
import { MASS, Space } from '../../galerkin/space.ts';
import { type Line, newLine } from '../../grids/line.ts';
import type { BandedSolve } from '../../numerics/banded.ts';
import { cyclicMatrix } from '../../numerics/cyclic.ts';

/** Writes G(U, t) at the Gauss points. */
export type Source = (q: Line, t: number, g: Line) => void;

/** Writes a matrix at each state: entry (i, j) goes to the array i × size + j. */
type MatrixField = (q: Line, matrix: Line) => void;

/** U_t + F(U)_x = (D(U) U_x)_x + G(U, t), with periodic ends. */
export interface Balance {
  readonly law: Law;
  /** D, with the viscosity in it. It may be singular. */
  readonly diffusion?: MatrixField;
  source?(splines: Splines): Source;
}

/** Periodic cubic B-splines, with a knot at each of the equally spaced places `x`. */
export class Splines extends Space {
  readonly solveMass: BandedSolve;
  /** Overwrites values at the knots with the coefficients of the spline through them. */
  readonly interpolate: BandedSolve;
  private readonly collocation;

  constructor(
    x: Float64Array,
    readonly h: number,
  ) {
    const faces = Float64Array.from({ length: x.length + 1 }, (_, i) => x[0] + i * h);
    super(bSplines(3), faces, true);
    this.collocation = cyclicMatrix(this.size, 2);
    for (let i = 0; i < this.size; i++)
      for (let a = 0; a < 3; a++) this.collocation.add(i, this.unknown(i, a), this.basis.shapes[a][0]);
    this.interpolate = this.collocation.factor();
    this.solveMass = this.matrix([MASS]).factor();
  }

  /** The spline's values at the knots. */
  atKnots(coefficients: Float64Array): Float64Array {
    const values = new Float64Array(this.size);
    this.collocation.multiply(coefficients, values);
    return values;
  }

  /** `evaluate`, for each variable. */
  evaluateAll(coefficients: Line, values: Line, order: 0 | 1 = 0): void {
    for (let k = 0; k < values.length; k++) this.evaluate(coefficients[k], values[k], order);
  }
}

/** A scheme that holds the coefficients of U. */
export interface SplineScheme {
  readonly U: Line;
  step(t: number, dt: number): void;
  /** The step at Courant number 1; NaN if the state is not admissible. */
  unitStep(): number;
  /** The matrices factored so far, the mass matrix apart. */
  factorisations(): number;
}

/** The largest wave speed of the splines U. */
export function fastestWave(law: Law, splines: Splines): (U: Line) => number {
  const q = newLine(law.size, splines.points);
  const largestSpeed = law.largestSpeed ?? largestEigenvalue(law, splines.points);
  return (U) => {
    splines.evaluateAll(U, q);
    return largestSpeed(q, 0, splines.points);
  };
}

/** Writes f(A) = right f(Λ) left, for A = F'(U) at the primitive states w. */
export function ofJacobian(law: Law, length: number, f: (lambda: number) => number): MatrixField {
  const { size } = law;
  const lambda = newLine(size, length);
  const [left, right] = newLine(2, size * size);
  return (w, matrix) => {
    law.eigenvalues(w, lambda, 0, length);
    for (let n = 0; n < length; n++) {
      law.eigenvectors(w, n, left, right);
      for (let k = 0; k < size; k++) {
        const value = f(lambda[k][n]);
        for (let j = 0; j < size; j++) left[k * size + j] *= value;
      }
      for (let i = 0; i < size; i++) {
        for (let j = 0; j < size; j++) {
          let sum = 0;
          for (let k = 0; k < size; k++) sum += right[i * size + k] * left[k * size + j];
          matrix[i * size + j][n] = sum;
        }
      }
    }
  };
}

/** y += factor M x, at every point. */
export function addProduct(M: Line, x: Line, y: Line, factor = 1): void {
  for (let i = 0; i < y.length; i++) {
    for (let j = 0; j < x.length; j++) {
      const entry = M[i * x.length + j];
      const from = x[j];
      const to = y[i];
      for (let n = 0; n < to.length; n++) to[n] += factor * entry[n] * from[n];
    }
  }
}

// One Galerkin assembly, for any basis. A function is its coefficients; a term is its values at the Gauss points.
import { BandedMatrix } from '../numerics/banded.ts';
import { cyclicMatrix, type Factorable } from '../numerics/cyclic.ts';
import { gauss } from '../numerics/gauss.ts';
import { type Basis, derivativeOf, horner } from './basis.ts';

/** 0 for a function, and 1 for its derivative in x. */
type Order = 0 | 1;

/** ∫ weight (D^trial φ_j) (D^test φ_i) dx, in row i and column j. */
export interface Form {
  readonly test: Order;
  readonly trial: Order;
  /** A constant, or its values at the Gauss points. */
  readonly weight: number | Float64Array;
  /** In a system: the equation, and the variable that it differentiates. */
  readonly block?: readonly [number, number];
}

export const MASS: Form = { test: 0, trial: 0, weight: 1 };

export class Space {
  /** The unknowns of one function. */
  readonly size: number;
  readonly elements: number;
  /** The Gauss points of all elements. */
  readonly points: number;
  private readonly rule: ReturnType<typeof gauss>;
  /** By order, then at entry point × (degree + 1) + function; derivatives are in the element's own coordinate. */
  private readonly tables: readonly Float64Array[];
  /** ∫ φ_a φ_b' dx at entry a × (degree + 1) + b, which is the same for an element of any width. */
  private readonly slopes: Float64Array;

  /** `faces` are the ends of the elements. It is not copied, so a mesh may move in place. */
  constructor(
    readonly basis: Basis,
    readonly faces: Float64Array,
    readonly periodic: boolean,
    pointsPerElement = basis.degree + 1,
  ) {
    const { degree, stride, shapes } = basis;
    this.elements = faces.length - 1;
    this.size = stride * this.elements + (periodic ? 0 : degree + 1 - stride);
    this.points = pointsPerElement * this.elements;
    this.rule = gauss(pointsPerElement);
    this.tables = [shapes, shapes.map(derivativeOf)].map((functions) =>
      Float64Array.from([...this.rule.nodes].flatMap((s) => functions.map((p) => horner(p, s)))),
    );
    const integral = (p: readonly number[], q: readonly number[]): number =>
      this.rule.nodes.reduce((sum, s, g) => sum + this.rule.weights[g] * horner(p, s) * horner(q, s), 0);
    this.slopes = Float64Array.from(shapes.flatMap((p) => shapes.map((q) => integral(p, derivativeOf(q)))));
  }

  /** The unknown of function a of element e. */
  unknown(e: number, a: number): number {
    const i = e * this.basis.stride + a;
    return i < this.size ? i : i % this.size;
  }

  /** Where the Gauss points are. */
  places(x = new Float64Array(this.points)): Float64Array {
    const { faces, rule } = this;
    const count = rule.nodes.length;
    for (let e = 0; e < this.elements; e++) {
      for (let g = 0; g < count; g++) x[e * count + g] = faces[e] + rule.nodes[g] * (faces[e + 1] - faces[e]);
    }
    return x;
  }

  /** The function, or its derivative, at the Gauss points. */
  evaluate(coefficients: Float64Array, values: Float64Array, order: Order = 0): void {
    const { faces, elements } = this;
    const table = this.tables[order];
    const count = this.rule.nodes.length;
    const local = this.basis.degree + 1;
    for (let e = 0; e < elements; e++) {
      const scale = order === 0 ? 1 : 1 / (faces[e + 1] - faces[e]);
      for (let g = 0; g < count; g++) {
        let sum = 0;
        for (let a = 0; a < local; a++) sum += table[g * local + a] * coefficients[this.unknown(e, a)];
        values[e * count + g] = scale * sum;
      }
    }
  }

  /** Adds factor × ∫ f D^test φ_i dx to each `load[i]`, for f at the Gauss points. */
  addLoad(f: Float64Array, load: Float64Array, test: Order = 0, factor = 1): void {
    const { faces, elements } = this;
    const { weights } = this.rule;
    const table = this.tables[test];
    const count = weights.length;
    const local = this.basis.degree + 1;
    for (let e = 0; e < elements; e++) {
      const scale = test === 0 ? factor * (faces[e + 1] - faces[e]) : factor;
      for (let a = 0; a < local; a++) {
        let sum = 0;
        for (let g = 0; g < count; g++) sum += weights[g] * table[g * local + a] * f[e * count + g];
        load[this.unknown(e, a)] += scale * sum;
      }
    }
  }

  /** Adds ∫ weight u_x φ_i dx to each `load[i]`, for a weight that is constant in each element. */
  addSlopeLoad(u: Float64Array, weights: Float64Array, load: Float64Array): void {
    const { slopes, elements } = this;
    const local = this.basis.degree + 1;
    for (let e = 0; e < elements; e++) {
      for (let a = 0; a < local; a++) {
        let sum = 0;
        for (let b = 0; b < local; b++) sum += slopes[a * local + b] * u[this.unknown(e, b)];
        load[this.unknown(e, a)] += weights[e] * sum;
      }
    }
  }

  /** The sum of the forms. A system's unknowns are interleaved, variable k of unknown i at i × variables + k. */
  matrix(forms: readonly Form[], variables = 1): Factorable {
    const reach = variables * (this.basis.degree + 1) - 1;
    const size = variables * this.size;
    const matrix = this.periodic ? cyclicMatrix(size, reach) : new BandedMatrix(size, reach, reach);
    for (const form of forms) this.assemble(form, variables, matrix);
    return matrix;
  }

  private assemble(
    { test, trial, weight, block: [row, column] = [0, 0] }: Form,
    variables: number,
    matrix: Factorable,
  ): void {
    const { faces, elements, tables } = this;
    const { weights } = this.rule;
    const count = weights.length;
    const local = this.basis.degree + 1;
    for (let e = 0; e < elements; e++) {
      const h = faces[e + 1] - faces[e];
      const scale = test !== trial ? 1 : test === 0 ? h : 1 / h;
      for (let a = 0; a < local; a++) {
        for (let b = 0; b < local; b++) {
          let sum = 0;
          for (let g = 0; g < count; g++) {
            const c = typeof weight === 'number' ? weight : weight[e * count + g];
            sum += weights[g] * c * tables[test][g * local + a] * tables[trial][g * local + b];
          }
          matrix.add(
            this.unknown(e, a) * variables + row,
            this.unknown(e, b) * variables + column,
            scale * sum,
          );
        }
      }
    }
  }

  /** The function at x, which lies in element e. */
  valueIn(e: number, coefficients: Float64Array, x: number): number {
    const { faces, basis } = this;
    const s = (x - faces[e]) / (faces[e + 1] - faces[e]);
    let sum = 0;
    for (let a = 0; a <= basis.degree; a++)
      sum += coefficients[this.unknown(e, a)] * horner(basis.shapes[a], s);
    return sum;
  }

  /** The function at rising places. */
  sample(coefficients: Float64Array, places: Float64Array): Float64Array {
    let e = 0;
    return places.map((x) => {
      while (e < this.elements - 1 && this.faces[e + 1] <= x) e++;
      return this.valueIn(e, coefficients, x);
    });
  }

  /** The L2 projection of f. */
  project(f: (x: number) => number): Float64Array {
    const coefficients = new Float64Array(this.size);
    this.addLoad(this.places().map(f), coefficients);
    this.matrix([MASS]).factor()(coefficients);
    return coefficients;
  }
}

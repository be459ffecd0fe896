// The tensor product of two spaces. Each operation is that of one dimension, line by line along each axis in turn.
import { viewsOf } from '../grids/line.ts';
import { transpose } from '../numerics/arrays.ts';
import type { Space } from './space.ts';

/** A matrix of one dimension, which overwrites a right-hand side with the solution. */
interface Solvable {
  solve(b: Float64Array): void;
}

/** Coefficients and loads run along y first, and values at the Gauss points along x first. */
export class ProductSpace {
  readonly size: number;
  readonly points: number;
  /** Between the two sweeps a function has coefficients along x and values along y: by columns, and by rows. */
  private readonly columns: Float64Array;
  private readonly rows: Float64Array;
  /** Coefficients along x first. */
  private readonly turned: Float64Array;
  private readonly lines = new WeakMap<Float64Array, Float64Array[]>();

  constructor(
    readonly x: Space,
    readonly y: Space,
  ) {
    this.size = x.size * y.size;
    this.points = x.points * y.points;
    [this.columns, this.rows] = [0, 1].map(() => new Float64Array(x.size * y.points));
    this.turned = new Float64Array(this.size);
  }

  /** The function at the Gauss points, or its derivative along an axis. */
  evaluate(f: Float64Array, values: Float64Array, axis?: number): void {
    const { x, y } = this;
    const [coefficients, lines] = [this.linesOf(f, y.size), this.linesOf(values, x.points)];
    const [columns, rows] = [this.linesOf(this.columns, y.points), this.linesOf(this.rows, x.size)];
    for (let i = 0; i < x.size; i++) y.evaluate(coefficients[i], columns[i], axis === 1 ? 1 : 0);
    transpose(this.columns, x.size, this.rows);
    for (let j = 0; j < y.points; j++) x.evaluate(rows[j], lines[j], axis === 0 ? 1 : 0);
  }

  /** Writes the integrals of values at the Gauss points against each φ, or against its derivative along an axis. */
  load(values: Float64Array, load: Float64Array, axis?: number): void {
    const { x, y } = this;
    const [columns, rows] = [this.linesOf(this.columns, y.points), this.linesOf(this.rows.fill(0), x.size)];
    const [lines, loads] = [this.linesOf(values, x.points), this.linesOf(load.fill(0), y.size)];
    for (let j = 0; j < y.points; j++) x.addLoad(lines[j], rows[j], axis === 0 ? 1 : 0);
    transpose(this.rows, y.points, this.columns);
    for (let i = 0; i < x.size; i++) y.addLoad(columns[i], loads[i], axis === 1 ? 1 : 0);
  }

  /** Solves in place with the Kronecker product of two matrices, such as the mass matrix is. */
  solve(alongX: Solvable, alongY: Solvable, b: Float64Array): void {
    const { x, y, turned } = this;
    for (const line of this.linesOf(b, y.size)) alongY.solve(line);
    transpose(b, x.size, turned);
    for (const line of this.linesOf(turned, x.size)) alongX.solve(line);
    transpose(turned, y.size, b);
  }

  /** Each component of a function of x and y, at the Gauss points. */
  tabulate(at: (x: number, y: number) => readonly number[]): Float64Array[] {
    const [xs, ys] = [this.x.places(), this.y.places()];
    const tables = at(xs[0], ys[0]).map(() => new Float64Array(this.points));
    for (let n = 0; n < this.points; n++) {
      const state = at(xs[n % xs.length], ys[Math.floor(n / xs.length)]);
      for (let k = 0; k < state.length; k++) tables[k][n] = state[k];
    }
    return tables;
  }

  /** The function on the lattice of rising xs and ys, along x first. */
  sample(f: Float64Array, xs: Float64Array, ys: Float64Array): Float64Array {
    const columns = viewsOf(f, this.y.size).map((line) => this.y.sample(line, ys));
    const values = new Float64Array(xs.length * ys.length);
    for (let j = 0; j < ys.length; j++) {
      const row = Float64Array.from(columns, (column) => column[j]);
      values.set(this.x.sample(row, xs), j * xs.length);
    }
    return values;
  }

  /** Views of an array's lines, made once. */
  private linesOf(matrix: Float64Array, length: number): Float64Array[] {
    const lines = this.lines.get(matrix) ?? viewsOf(matrix, length);
    this.lines.set(matrix, lines);
    return lines;
  }
}

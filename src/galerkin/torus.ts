// The tensor product of two periodic spline spaces on equal elements. Its matrices are circulant along each axis, so a
// function is kept as the Fourier modes of its coefficients, on which each matrix is a number, its symbol.
import { type ComplexArray, complexArray, fourierPasses, fourierTransform } from '../numerics/mixed-radix.ts';
import { bSplines } from './basis.ts';
import { type Form, MASS, Space } from './space.ts';

/** The symbols along one axis, a mode an entry. The last two are divided by that of the mass matrix. */
interface Symbols {
  readonly mass: Float64Array;
  /** The projection of ∂ multiplies by i × this. */
  readonly derivative: Float64Array;
  /** Of -∂², from the stiffness matrix. */
  readonly stiffness: Float64Array;
}

function symbolsOf(space: Space): Symbols {
  const symbol = (form: Form): ComplexArray => {
    const [unit, column] = [new Float64Array(space.size).fill(1, 0, 1), complexArray(space.size)];
    space.matrix([form]).multiply(unit, column.re);
    return fourierTransform(space.size)(column, -1);
  };
  const mass = symbol(MASS).re;
  // A constant has no derivative. Round-off there would leak mass.
  const overMass = (value: number, k: number): number => (k === 0 ? 0 : value / mass[k]);
  return {
    mass,
    derivative: symbol({ test: 0, trial: 1, weight: 1 }).im.map(overMass),
    stiffness: symbol({ test: 1, trial: 1, weight: 1 }).re.map(overMass),
  };
}

const rowsOf = (matrix: Float64Array, length: number): Float64Array[] =>
  Array.from({ length: matrix.length / length }, (_, j) => matrix.subarray(j * length, (j + 1) * length));

function transpose(matrix: Float64Array, rows: number, result: Float64Array): void {
  const columns = matrix.length / rows;
  for (let i = 0; i < rows; i++)
    for (let j = 0; j < columns; j++) result[j * rows + i] = matrix[i * columns + j];
}

/** A function has the real parts of its modes, then the imaginary parts. Values at the Gauss points run along x first. */
export class Torus {
  readonly modes: number;
  readonly points: number;
  /** A mode an entry: the projection of ∂ along each axis multiplies by i × this. */
  readonly derivative: readonly Float64Array[];
  /** A mode an entry: the symbol of -Δ. */
  readonly laplacian: Float64Array;
  /** The evaluations and projections so far. Each passes once over the Gauss points, and they are most of a step's cost. */
  passes = 0;

  private readonly x: Space;
  private readonly y: Space;
  private readonly mass: Float64Array;
  private readonly fourier: readonly ReturnType<typeof fourierPasses>[];
  private readonly buffers: readonly ComplexArray[];
  /** Between the two sweeps a function has coefficients along x and values along y: by columns, and by rows. */
  private readonly columns: Float64Array;
  private readonly rows: Float64Array;
  private readonly lines = new WeakMap<Float64Array, Float64Array[]>();

  /** `faces` are those along x and along y. */
  constructor(faces: readonly Float64Array[], degree = 3) {
    const [x, y] = faces.map((along) => new Space(bSplines(degree), along, true));
    [this.x, this.y] = [x, y];
    this.modes = x.size * y.size;
    this.points = x.points * y.points;
    const [alongX, alongY] = [symbolsOf(x), symbolsOf(y)];
    const table = (at: (k: number, l: number) => number): Float64Array =>
      new Float64Array(this.modes).map((_, n) => at(n % x.size, Math.floor(n / x.size)));
    this.mass = table((k, l) => alongX.mass[k] * alongY.mass[l]);
    this.derivative = [table((k) => alongX.derivative[k]), table((_, l) => alongY.derivative[l])];
    this.laplacian = table((k, l) => alongX.stiffness[k] + alongY.stiffness[l]);
    this.fourier = [fourierPasses(x.size, y.size), fourierPasses(y.size, x.size)];
    this.buffers = [complexArray(this.modes), complexArray(this.modes)];
    [this.columns, this.rows] = [0, 1].map(() => new Float64Array(x.size * y.points));
  }

  /** The function at the Gauss points, or its derivative along an axis. */
  evaluate(f: Float64Array, values: Float64Array, axis?: number): void {
    const { x, y } = this;
    const coefficients = this.linesOf(this.coefficientsOf(f), y.size);
    const [columns, rows] = [this.linesOf(this.columns, y.points), this.linesOf(this.rows, x.size)];
    const lines = this.linesOf(values, x.points);
    for (let i = 0; i < x.size; i++) y.evaluate(coefficients[i], columns[i], axis === 1 ? 1 : 0);
    transpose(this.columns, x.size, this.rows);
    for (let j = 0; j < y.points; j++) x.evaluate(rows[j], lines[j], axis === 0 ? 1 : 0);
    this.passes++;
  }

  /** Adds to f factor × the L2 projection of values at the Gauss points, or of their weak derivative along an axis. */
  addProjection(values: Float64Array, f: Float64Array, factor = 1, axis?: number): void {
    const { x, y, modes, mass } = this;
    const [load] = this.buffers;
    const [columns, rows] = [this.linesOf(this.columns, y.points), this.linesOf(this.rows, x.size)];
    const [lines, loads] = [this.linesOf(values, x.points), this.linesOf(load.re, y.size)];
    for (const array of [this.rows, load.re, load.im]) array.fill(0);
    for (let j = 0; j < y.points; j++) x.addLoad(lines[j], rows[j], axis === 0 ? 1 : 0);
    transpose(this.rows, y.points, this.columns);
    for (let i = 0; i < x.size; i++) y.addLoad(columns[i], loads[i], axis === 1 ? 1 : 0);
    const { re, im } = this.transform(0, -1);
    const signed = axis === undefined ? factor : -factor;
    for (let n = 0; n < modes; n++) {
      f[n] += (signed * re[n]) / mass[n];
      f[modes + n] += (signed * im[n]) / mass[n];
    }
    this.passes++;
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
    const columns = rowsOf(this.coefficientsOf(f), this.y.size).map((line) => this.y.sample(line, ys));
    const values = new Float64Array(xs.length * ys.length);
    for (let j = 0; j < ys.length; j++) {
      const row = Float64Array.from(columns, (column) => column[j]);
      values.set(this.x.sample(row, xs), j * xs.length);
    }
    return values;
  }

  /** Along y first, in a buffer that the next transform overwrites. */
  private coefficientsOf(f: Float64Array): Float64Array {
    const { modes } = this;
    const [{ re, im }] = this.buffers;
    for (let n = 0; n < modes; n++) {
      re[n] = f[n] / modes;
      im[n] = f[modes + n] / modes;
    }
    return this.transform(1, 1).re;
  }

  /** Of the first buffer, whose slow index is that of `axis`. The result is transposed. */
  private transform(axis: number, sign: 1 | -1): ComplexArray {
    const [first, second] = this.buffers;
    const half = this.fourier[axis](first, second, sign);
    const turned = half === first ? second : first;
    const rows = (axis === 0 ? this.x : this.y).size;
    transpose(half.re, rows, turned.re);
    transpose(half.im, rows, turned.im);
    return this.fourier[1 - axis](turned, half, sign);
  }

  /** Views of an array's lines, made once. */
  private linesOf(matrix: Float64Array, length: number): Float64Array[] {
    const lines = this.lines.get(matrix) ?? rowsOf(matrix, length);
    this.lines.set(matrix, lines);
    return lines;
  }
}

// The tensor product of two periodic spline spaces on equal elements. Its matrices are circulant along each axis, so a
// function is kept as the Fourier modes of its coefficients, on which each matrix is a number, its symbol.
import { transpose } from '../numerics/arrays.ts';
import { type ComplexArray, complexArray, fourierPasses, fourierTransform } from '../numerics/mixed-radix.ts';
import { bSplines } from './basis.ts';
import { ProductSpace } from './product.ts';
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

  private readonly space: ProductSpace;
  private readonly mass: Float64Array;
  private readonly fourier: readonly ReturnType<typeof fourierPasses>[];
  private readonly buffers: readonly ComplexArray[];

  /** `faces` are those along x and along y. */
  constructor(faces: readonly Float64Array[], degree = 3) {
    const [x, y] = faces.map((along) => new Space(bSplines(degree), along, true));
    this.space = new ProductSpace(x, y);
    this.modes = this.space.size;
    this.points = this.space.points;
    const [alongX, alongY] = [symbolsOf(x), symbolsOf(y)];
    const table = (at: (k: number, l: number) => number): Float64Array =>
      new Float64Array(this.modes).map((_, n) => at(n % x.size, Math.floor(n / x.size)));
    this.mass = table((k, l) => alongX.mass[k] * alongY.mass[l]);
    this.derivative = [table((k) => alongX.derivative[k]), table((_, l) => alongY.derivative[l])];
    this.laplacian = table((k, l) => alongX.stiffness[k] + alongY.stiffness[l]);
    this.fourier = [fourierPasses(x.size, y.size), fourierPasses(y.size, x.size)];
    this.buffers = [complexArray(this.modes), complexArray(this.modes)];
  }

  /** The function at the Gauss points, or its derivative along an axis. */
  evaluate(f: Float64Array, values: Float64Array, axis?: number): void {
    this.space.evaluate(this.coefficientsOf(f), values, axis);
    this.passes++;
  }

  /** Adds to f factor × the L2 projection of values at the Gauss points, or of their weak derivative along an axis. */
  addProjection(values: Float64Array, f: Float64Array, factor = 1, axis?: number): void {
    const { modes, mass } = this;
    const [load] = this.buffers;
    this.space.load(values, load.re, axis);
    load.im.fill(0);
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
    return this.space.tabulate(at);
  }

  /** The function on the lattice of rising xs and ys, along x first. */
  sample(f: Float64Array, xs: Float64Array, ys: Float64Array): Float64Array {
    return this.space.sample(this.coefficientsOf(f), xs, ys);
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
    const rows = (axis === 0 ? this.space.x : this.space.y).size;
    transpose(half.re, rows, turned.re);
    transpose(half.im, rows, turned.im);
    return this.fourier[1 - axis](turned, half, sign);
  }
}

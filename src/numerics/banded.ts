// Gaussian elimination with partial pivoting in a band (Golub and Van Loan, Matrix Computations, section 4.3).

/** Overwrites the right-hand side b with the solution of A x = b. It allocates nothing. */
export type BandedSolve = (b: Float64Array) => void;

/** The fill-in of a folded cyclic band decays along it, and would end in slow denormal numbers. */
const NEGLIGIBLE = 1e-150;

/** A square matrix with `lower` diagonals below the main one and `upper` above it. It starts as zero. */
export class BandedMatrix {
  readonly size: number;
  readonly lower: number;
  readonly upper: number;
  /** Entry (i, j) is at i stride + j + lower. Each row has room for the `lower` diagonals that pivoting fills. */
  private readonly entries: Float64Array;
  private readonly stride: number;

  constructor(size: number, lower: number, upper: number) {
    this.size = size;
    this.lower = lower;
    this.upper = upper;
    this.stride = 2 * lower + upper;
    this.entries = new Float64Array(size * (this.stride + 1));
  }

  /** Adds to entry (i, j), so that a boundary condition can fold a ghost cell onto its image. */
  add(i: number, j: number, value: number): void {
    const { size, lower, upper } = this;
    if (Math.min(i, j) < 0 || Math.max(i, j) >= size || i - j > lower || j - i > upper) {
      throw new RangeError(`entry (${i}, ${j}) is outside the band`);
    }
    this.entries[i * this.stride + j + lower] += value;
  }

  /** Writes A x to `product`, which must be another array. */
  multiply(x: Float64Array, product: Float64Array): void {
    const { size, lower, upper, stride, entries } = this;
    for (let i = 0; i < size; i++) {
      const last = Math.min(size - 1, i + upper);
      let sum = 0;
      for (let j = Math.max(0, i - lower); j <= last; j++) sum += entries[i * stride + j + lower] * x[j];
      product[i] = sum;
    }
  }

  /** Factors shift I + scale A once, for any number of solves: (1, -dt) gives an implicit step. A is kept. */
  factor(shift = 0, scale = 1): BandedSolve {
    const { size, lower, upper, stride } = this;
    const at = (i: number, j: number): number => i * stride + j + lower;
    const a = this.entries.map((entry) => scale * entry);
    for (let i = 0; i < size; i++) a[at(i, i)] += shift;

    const pivots = new Int32Array(size);
    let reach = upper;
    for (let k = 0; k < size; k++) {
      const bottom = Math.min(size - 1, k + lower);
      let p = k;
      for (let i = k + 1; i <= bottom; i++) if (Math.abs(a[at(i, k)]) > Math.abs(a[at(p, k)])) p = i;
      if (!(Math.abs(a[at(p, k)]) > 0)) throw new RangeError(`the matrix is singular in column ${k}`);
      pivots[k] = p;
      reach = Math.max(reach, upper + p - k);
      const last = Math.min(size - 1, k + reach);
      for (let j = k; p !== k && j <= last; j++) [a[at(k, j)], a[at(p, j)]] = [a[at(p, j)], a[at(k, j)]];
      // The diagonal keeps the pivot's reciprocal, so that a solve does not divide.
      a[at(k, k)] = 1 / a[at(k, k)];
      for (let i = k + 1; i <= bottom; i++) {
        const multiplier = a[at(i, k)] * a[at(k, k)];
        const negligible = Math.abs(multiplier) < NEGLIGIBLE;
        a[at(i, k)] = negligible ? 0 : multiplier;
        if (negligible) continue;
        for (let j = k + 1; j <= last; j++) a[at(i, j)] -= multiplier * a[at(k, j)];
      }
    }
    return (b) => substitute(a, pivots, lower, reach, stride, b);
  }
}

function substitute(
  a: Float64Array,
  pivots: Int32Array,
  lower: number,
  reach: number,
  stride: number,
  b: Float64Array,
): void {
  const size = pivots.length;
  for (let k = 0; k < size; k++) {
    const value = b[pivots[k]];
    b[pivots[k]] = b[k];
    b[k] = value;
    const bottom = Math.min(size - 1, k + lower);
    for (let i = k + 1; i <= bottom; i++) b[i] -= a[i * stride + k + lower] * value;
  }
  for (let i = size - 1; i >= 0; i--) {
    const row = i * stride + lower;
    let sum = b[i];
    for (let j = Math.min(size - 1, i + reach); j > i; j--) sum -= a[row + j] * b[j];
    b[i] = sum * a[row + i];
  }
}

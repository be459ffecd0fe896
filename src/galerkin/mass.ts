// The mass matrix of Lagrange elements, by static condensation. Every element's matrix is a multiple of one, so the
// inner nodes are eliminated once, and a mesh that moves has only a tridiagonal matrix to factor again.
import { BandedMatrix } from '../numerics/banded.ts';
import { MASS, Space } from './space.ts';

/** The reach of a periodic end falls geometrically. Below this it is dropped, because denormal numbers are slow. */
const NEGLIGIBLE = 1e-30;

export class MassMatrix {
  /** Of the inner nodes of a unit element: the inverse of their block, and its product with each end's column. */
  private readonly inverse: Float64Array;
  private readonly west: Float64Array;
  private readonly east: Float64Array;
  private readonly inside: Float64Array;
  /** What is left on the two ends of a unit element. */
  private readonly diagonal: number;
  private readonly coupling: number;
  /** The faces of the tridiagonal system, with its factors L D Lᵀ. */
  private readonly first: number;
  private readonly last: number;
  private readonly multipliers: Float64Array;
  private readonly reciprocals: Float64Array;
  private readonly atFaces: Float64Array;
  /** How the other faces answer to the one that periodic ends share. */
  private readonly response: Float64Array;

  /** `pinned` holds the function at 0 on both ends of a space that is not periodic. */
  constructor(
    private readonly space: Space,
    pinned = false,
  ) {
    const { basis, elements, periodic } = space;
    const p = basis.degree;
    if (basis.stride !== p || elements < 2) throw new RangeError('it needs two Lagrange elements or more');
    const unit = new Space(basis, Float64Array.of(0, 1), false).matrix([MASS]);
    const columns = basis.shapes.map((_, a) => {
      const column = new Float64Array(p + 1);
      unit.multiply(unitVector(p + 1, a), column);
      return column;
    });
    const block = new BandedMatrix(p - 1, p, p);
    for (let a = 1; a < p; a++) for (let b = 1; b < p; b++) block.add(a - 1, b - 1, columns[a][b]);
    const solve = block.factor();
    this.inverse = new Float64Array((p - 1) ** 2);
    for (let a = 0; a < p - 1; a++) {
      this.inverse[a * p] = 1;
      solve(this.inverse.subarray(a * (p - 1), (a + 1) * (p - 1)));
    }
    [this.west, this.east] = [columns[0].slice(1, p), columns[p].slice(1, p)];
    this.inside = new Float64Array(p - 1);
    solve(this.west);
    solve(this.east);
    [this.diagonal, this.coupling] = [0, p].map((end) =>
      this.west.reduce((rest, w, a) => rest - w * columns[end][a + 1], columns[end][0]),
    );
    this.first = periodic || pinned ? 1 : 0;
    this.last = elements - this.first;
    [this.multipliers, this.reciprocals, this.atFaces, this.response] = Array.from(
      { length: 4 },
      () => new Float64Array(elements + 1),
    );
    this.factor();
  }

  /** To be called when the faces have moved. */
  factor(): void {
    const { first, last, diagonal, coupling, multipliers, reciprocals, response } = this;
    const { faces, elements: n, periodic } = this.space;
    let taken = 0;
    for (let i = first; i <= last; i++) {
      const east = faces[Math.min(n, i + 1)];
      reciprocals[i] = 1 / (diagonal * (east - faces[Math.max(0, i - 1)]) - taken);
      const off = coupling * (east - faces[i]);
      multipliers[i] = off * reciprocals[i];
      taken = off * multipliers[i];
    }
    if (!periodic) return;
    response.fill(0);
    response[1] += coupling * (faces[1] - faces[0]);
    response[n - 1] += coupling * (faces[n] - faces[n - 1]);
    this.sweep(response);
  }

  /** Overwrites the loads ∫ f φ_i dx with the coefficients of the L2 projection of f. */
  solve(b: Float64Array): void {
    const { west, east, inverse, atFaces: x } = this;
    const { faces, elements: n, periodic, basis } = this.space;
    const p = basis.degree;
    const inner = p - 1;
    let carried = 0;
    for (let e = 0; e < n; e++) {
      let own = b[e * p] - carried;
      carried = 0;
      for (let a = 0; a < inner; a++) {
        own -= west[a] * b[e * p + 1 + a];
        carried += east[a] * b[e * p + 1 + a];
      }
      x[e] = own;
    }
    x[n] = (periodic ? 0 : b[n * p]) - carried;
    this.solveAtFaces();
    for (let e = 0; e < n; e++) {
      const scale = 1 / (faces[e + 1] - faces[e]);
      for (let a = 0; a < inner; a++) {
        let sum = 0;
        for (let c = 0; c < inner; c++) sum += inverse[a * inner + c] * b[e * p + 1 + c];
        this.inside[a] = scale * sum - west[a] * x[e] - east[a] * x[e + 1];
      }
      b[e * p] = x[e];
      for (let a = 0; a < inner; a++) b[e * p + 1 + a] = this.inside[a];
    }
    if (!periodic) b[n * p] = x[n];
  }

  private solveAtFaces(): void {
    const { atFaces: x, response, diagonal, coupling } = this;
    const { faces, elements: n, periodic } = this.space;
    this.sweep(x);
    if (this.first === 0) return;
    let end = 0;
    if (periodic) {
      const hWest = faces[1] - faces[0];
      const hEast = faces[n] - faces[n - 1];
      end =
        (x[0] + x[n] - coupling * (hWest * x[1] + hEast * x[n - 1])) /
        (diagonal * (hWest + hEast) - coupling * (hWest * response[1] + hEast * response[n - 1]));
      for (let i = 1; i < n; i++) x[i] -= end * response[i];
    }
    x[0] = end;
    x[n] = end;
  }

  private sweep(x: Float64Array): void {
    const { first, last, multipliers, reciprocals } = this;
    const floor = x === this.response ? NEGLIGIBLE * Math.abs(x[first]) : 0;
    let value = x[first];
    for (let i = first + 1; i <= last; i++) {
      value = x[i] - (Math.abs(value) < floor ? 0 : multipliers[i - 1] * value);
      x[i] = value;
    }
    value = 0;
    for (let i = last; i >= first; i--) {
      value = x[i] * reciprocals[i] - (Math.abs(value) < floor ? 0 : multipliers[i] * value);
      x[i] = value;
    }
  }
}

function unitVector(size: number, index: number): Float64Array {
  return new Float64Array(size).fill(1, index, index + 1);
}

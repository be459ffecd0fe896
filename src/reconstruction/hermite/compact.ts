// Compact Hermite reconstructions on a line (Li 2024, sections 3.2 and 3.3): u, u_x and u_xx on both sides of a face.
import type { Law } from '../../equations/equation.ts';
import { type Line, newLine } from '../../grids/line.ts';
import { dot } from '../../numerics/small-matrix.ts';
import { type Blend, indicatorFloor, limitedSlope } from './blend.ts';
import { type Fit, hermiteFit, lineData, weightsAt } from './fit.ts';
import { smoothness } from './smoothness.ts';

export interface CompactReconstruction {
  /** The polynomial, of order 2k, fits the averages of u and u_x in k cells. */
  readonly k: number;
  /** Of these, r lie behind the cell whose face it serves. */
  readonly r: number;
  /** Absent for the linear reconstruction. */
  readonly blend?: Blend;
  /** Conserved unless stated. Characteristic variables are those of the Roe average at each face. */
  readonly variables?: 'conserved' | 'characteristic';
  /** Measures the line's smoothness by its slope before limiting, as (3-69) is printed. This lets overshoots through. */
  readonly unlimitedIndicator?: boolean;
  /** That the polynomial's indicator counts; all, unless stated. */
  readonly highestDerivative?: number;
}

/** Conserved variables on one side of each face. Face i is the west face of cell i. */
export interface FaceSide {
  readonly q: Line;
  readonly qx: Line;
  readonly qxx: Line;
}

export function newFaceSide(variables: number, length: number): FaceSide {
  return { q: newLine(variables, length), qx: newLine(variables, length), qxx: newLine(variables, length) };
}

/** From the averages of u and of V = h u_x, both sides of the faces from `from` up to `to`. */
type CompactPass = (u: Line, V: Line, left: FaceSide, right: FaceSide, from: number, to: number) => void;

const WIDEST = 4;

/** The polynomial (3-38) for the east face of cell 0. */
export function compactFit({ k, r }: CompactReconstruction): Fit {
  if (!(Number.isInteger(k) && Number.isInteger(r) && r >= 0 && r < k && k <= WIDEST))
    throw new RangeError(
      `a compact stencil needs whole numbers 0 ≤ r < k ≤ ${WIDEST}, not k = ${k} and r = ${r}`,
    );
  const cells = Array.from({ length: k }, (_, m) => m - r);
  return hermiteFit(lineData(cells, cells), 'averages');
}

/** The cells that a face reads to each side. The limiter reads both neighbours of a cell. */
export function reachOf({ k, r, blend }: CompactReconstruction): number {
  return Math.max(r + 1, k - r - 1, blend ? 2 : 1);
}

/** For lines of `length` cells of width h. */
export function compactPass(
  reconstruction: CompactReconstruction,
  law: Law,
  h: number,
  length: number,
): CompactPass {
  const kernel = sideKernel(reconstruction, h);
  const componentwise: CompactPass = (u, V, left, right, from, to) => {
    for (let n = 0; n < u.length; n++) {
      kernel(u[n], V[n], 1, left.q[n], left.qx[n], left.qxx[n], from, to);
      kernel(u[n], V[n], -1, right.q[n], right.qx[n], right.qxx[n], from, to);
    }
  };
  // A linear reconstruction commutes with the change of variables.
  return reconstruction.variables === 'characteristic' && reconstruction.blend && law.size > 1
    ? inCharacteristics(componentwise, law, reachOf(reconstruction), length)
    : componentwise;
}

/** One variable on one side of the faces. `towards` is 1 for the left side, whose cell looks east, and -1 for the right. */
type SideKernel = (
  u: Float64Array,
  V: Float64Array,
  towards: 1 | -1,
  q: Float64Array,
  qx: Float64Array,
  qxx: Float64Array,
  from: number,
  to: number,
) => void;

function sideKernel(reconstruction: CompactReconstruction, h: number): SideKernel {
  const { k, r, blend, unlimitedIndicator, highestDerivative } = reconstruction;
  const fit = compactFit(reconstruction);
  const atFace = [0, 1, 2].map((order) => weightsAt(fit, [0.5], [order]));
  const rows = blend ? [...atFace, ...smoothness(fit, 1, highestDerivative)] : atFace;
  // Each row as four pairs of weights, on a cell's u and V. Unrolled over the cells, the kernel is twice as fast.
  const W = new Float64Array(2 * WIDEST * rows.length);
  for (const [n, row] of rows.entries())
    for (let m = 0; m < k; m++) W.set([row[m], row[k + m]], 2 * (WIDEST * n + m));
  const face = new Float64Array(atFace.length);
  const epsilon = indicatorFloor(h);
  const perH = 1 / h;
  return (u, V, towards, q, qx, qxx, from, to) => {
    for (let i = from; i < to; i++) {
      // The right side is the mirror image of the left (3-52). Rises from the cell's own average keep constants exact.
      const cell = towards === 1 ? i - 1 : i;
      const first = cell - towards * r;
      const mean = u[cell];
      const u0 = u[first] - mean;
      const v0 = towards * V[first];
      const u1 = k > 1 ? u[first + towards] - mean : 0;
      const v1 = k > 1 ? towards * V[first + towards] : 0;
      const u2 = k > 2 ? u[first + 2 * towards] - mean : 0;
      const v2 = k > 2 ? towards * V[first + 2 * towards] : 0;
      const u3 = k > 3 ? u[first + 3 * towards] - mean : 0;
      const v3 = k > 3 ? towards * V[first + 3 * towards] : 0;
      let beta = 0;
      for (let n = 0, j = 0; j < W.length; n++, j += 2 * WIDEST) {
        let sum = W[j] * u0 + W[j + 1] * v0 + (W[j + 2] * u1 + W[j + 3] * v1);
        if (k > 2) sum += W[j + 4] * u2 + W[j + 5] * v2 + (W[j + 6] * u3 + W[j + 7] * v3);
        if (n < 3) face[n] = sum;
        else beta += sum * sum;
      }
      let share = 1;
      let line = 0;
      if (blend) {
        const gradient = towards * V[cell];
        line = limitedSlope(mean - u[cell - towards], gradient, u[cell + towards] - mean);
        const measured = unlimitedIndicator ? gradient : line;
        share = blend(measured * measured + epsilon, beta + epsilon);
      }
      q[i] = mean + (share * face[0] + (1 - share) * 0.5 * line);
      qx[i] = towards * (share * face[1] + (1 - share) * line) * perH;
      qxx[i] = share * face[2] * perH * perH;
    }
  };
}

/** Runs `pass` on the window of each face in turn, projected on the eigenvectors there. */
function inCharacteristics(pass: CompactPass, law: Law, reach: number, length: number): CompactPass {
  const { size } = law;
  const [w, average] = [newLine(size, length), newLine(size, length)];
  const ahead = w.map((variable) => variable.subarray(1));
  const [L, R] = [new Float64Array(size * size), new Float64Array(size * size)];
  const [windowU, windowV] = [newLine(size, 2 * reach), newLine(size, 2 * reach)];
  const [wavesLeft, wavesRight] = [newFaceSide(size, reach + 1), newFaceSide(size, reach + 1)];
  const column = new Float64Array(size);

  const transform = (M: Float64Array, input: Line, i: number, output: Line, j: number): void => {
    for (let n = 0; n < size; n++) column[n] = input[n][i];
    for (let n = 0; n < size; n++) output[n][j] = dot(M, n * size, column, size);
  };
  const restore = (waves: FaceSide, side: FaceSide, i: number): void => {
    transform(R, waves.q, reach, side.q, i);
    transform(R, waves.qx, reach, side.qx, i);
    transform(R, waves.qxx, reach, side.qxx, i);
  };

  return (u, V, left, right, from, to) => {
    law.toPrimitive(u, w, from - 1, to);
    law.roeAverage(w, ahead, average, from - 1, to - 1);
    for (let i = from; i < to; i++) {
      law.eigenvectors(average, i - 1, L, R);
      for (let m = 0; m < 2 * reach; m++) {
        transform(L, u, i - reach + m, windowU, m);
        transform(L, V, i - reach + m, windowV, m);
      }
      pass(windowU, windowV, wavesLeft, wavesRight, reach, reach + 1);
      restore(wavesLeft, left, i);
      restore(wavesRight, right, i);
    }
  };
}

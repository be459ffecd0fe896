// Schemes of the plane that behave differently under a test: split, unsplit in one step, and by the method of lines.
import type { Edge } from './non-oscillatory.ts';
import type { Sheet, Step } from './plane-frame.ts';

const arrays = (count: number, length: number): Float64Array[] =>
  Array.from({ length: count }, () => new Float64Array(length));

/** Writes the flux through the face before the cell at `c`. */
type FaceFlux = (c: number, axis: number, face: Float64Array) => void;

/** Adds dt times the balance of the fluxes along the axes to `target`. It leaves rubbish in the ghost cells. */
function balance(
  { size, strides, h, cells }: Sheet,
  axes: readonly number[],
  faceFlux: FaceFlux,
): (target: Float64Array, dt: number) => void {
  const face = new Float64Array(size);
  const faces = axes.map((axis) =>
    Int32Array.from(new Set([...cells(), ...cells().map((c) => c + strides[axis])])),
  );
  return (target: Float64Array, dt: number): void => {
    for (const [n, axis] of axes.entries()) {
      const [stride, ratio] = [strides[axis], dt / h[axis]];
      for (const c of faces[n]) {
        faceFlux(c, axis, face);
        for (let k = 0; k < size; k++) {
          target[c + k] += ratio * face[k];
          target[c - stride + k] -= ratio * face[k];
        }
      }
    }
  };
}

function rusanov(
  { size, flux }: Sheet,
  left: Float64Array,
  right: Float64Array,
): (axis: number, face: Float64Array) => void {
  const [fL, fR] = arrays(2, size);
  return (axis: number, face: Float64Array): void => {
    const a = Math.max(flux(left, axis, fL), flux(right, axis, fR));
    for (let k = 0; k < size; k++) face[k] = 0.5 * (fL[k] + fR[k] - a * (right[k] - left[k]));
  };
}

/**
 * MUSCL-Hancock with van Leer's limiter (Toro 2009, sections 14.4 and 16.5). Along one axis it is a sweep. Along both
 * it is unsplit, and its predictor reads the ghost cells in the corners.
 */
export function hancock(sheet: Sheet, axes: readonly number[] = [0, 1]): Step {
  const { size, strides, h, flux } = sheet;
  const [half, ...slopes] = arrays(3, sheet.length);
  const [left, right, fL, fR] = arrays(4, size);
  const ring = sheet.cells([0, 1].map((axis) => Number(axes.includes(axis))));
  const riemann = rusanov(sheet, left, right);
  const correct = balance(sheet, axes, (c, axis, face) => {
    const before = c - strides[axis];
    const slope = slopes[axis];
    for (let k = 0; k < size; k++) {
      left[k] = half[before + k] + slope[before + k] / 2;
      right[k] = half[c + k] - slope[c + k] / 2;
    }
    riemann(axis, face);
  });
  return (q, dt) => {
    sheet.fillGhosts(q);
    half.set(q);
    for (const axis of axes) {
      const [stride, slope, ratio] = [strides[axis], slopes[axis], dt / (2 * h[axis])];
      for (const c of ring) {
        for (let k = 0; k < size; k++) {
          const a = q[c + k] - q[c + k - stride];
          const b = q[c + k + stride] - q[c + k];
          slope[c + k] = a * b > 0 ? (2 * a * b) / (a + b) : 0;
          left[k] = q[c + k] - slope[c + k] / 2;
          right[k] = q[c + k] + slope[c + k] / 2;
        }
        flux(left, axis, fL);
        flux(right, axis, fR);
        for (let k = 0; k < size; k++) half[c + k] -= ratio * (fR[k] - fL[k]);
      }
    }
    correct(q, dt);
  };
}

/** The sweeps of step `n`: each an axis, and its share of the step. */
export type Splitting = (n: number) => readonly (readonly [axis: number, share: number])[];

export const LIE: Splitting = () => [
  [0, 1],
  [1, 1],
];
export const ALTERNATING: Splitting = (n) => (n % 2 ? LIE(n).toReversed() : LIE(n));
export const STRANG: Splitting = () => [
  [0, 0.5],
  [1, 1],
  [0, 0.5],
];

export function swept(splitting: Splitting): (sheet: Sheet) => Step {
  return (sheet) => {
    const sweeps = [hancock(sheet, [0]), hancock(sheet, [1])];
    return (q, dt, n) => {
      for (const [axis, share] of splitting(n)) sweeps[axis](q, share * dt, n);
    };
  };
}

/** The classical Runge-Kutta method. `fluxOf` is given the array that holds each stage. */
function methodOfLines(
  sheet: Sheet,
  fluxOf: (stage: Float64Array) => FaceFlux,
  before?: (stage: Float64Array) => void,
): Step {
  const [stage, rate, sum] = arrays(3, sheet.length);
  const addRate = balance(sheet, [0, 1], fluxOf(stage));
  return (q, dt) => {
    stage.set(q);
    sum.set(q);
    for (const [weight, next] of RK4) {
      sheet.fillGhosts(stage);
      before?.(stage);
      addRate(rate.fill(0), dt);
      for (let c = 0; c < q.length; c++) {
        sum[c] += weight * rate[c];
        stage[c] = q[c] + next * rate[c];
      }
    }
    q.set(sum);
  };
}

/** Each stage's weight, and the share of the step at which the next stands. */
const RK4 = [
  [1 / 6, 0.5],
  [1 / 3, 0.5],
  [1 / 3, 1],
  [1 / 6, 0],
];

/** From the cell at `c` and its neighbours, the value at its face towards `s`. */
const towards = (edge: Edge, u: Float64Array, c: number, s: number): number =>
  edge(u[c - 2 * s], u[c - s], u[c], u[c + s], u[c + 2 * s]);

/** Finite volumes with one flux a face, from states that are averages along it. */
export function midpointFluxes(edge: Edge): (sheet: Sheet) => Step {
  return (sheet) => {
    const [left, right] = arrays(2, sheet.size);
    const riemann = rusanov(sheet, left, right);
    return methodOfLines(sheet, (q) => (c, axis, face) => {
      const s = sheet.strides[axis];
      for (let k = 0; k < sheet.size; k++) {
        left[k] = towards(edge, q, c + k - s, s);
        right[k] = towards(edge, q, c + k, -s);
      }
      riemann(axis, face);
    });
  };
}

/** Conservative differences of point values, with the global splitting f± = (f ± α q)/2 (Shu and Osher 1989). */
export function pointDifferences(edge: Edge): (sheet: Sheet) => Step {
  return (sheet) => {
    const { size, strides, length } = sheet;
    const [plus, minus, [state, f]] = [arrays(2, length), arrays(2, length), arrays(2, size)];
    function split(q: Float64Array, axis: number): void {
      const [up, down] = [plus[axis], minus[axis]];
      let alpha = 0;
      for (let c = 0; c < length; c += size) {
        for (let k = 0; k < size; k++) state[k] = q[c + k];
        alpha = Math.max(alpha, sheet.flux(state, axis, f));
        for (let k = 0; k < size; k++) up[c + k] = f[k];
      }
      for (let c = 0; c < length; c++) {
        down[c] = (up[c] - alpha * q[c]) / 2;
        up[c] -= down[c];
      }
    }
    const faceFlux: FaceFlux = (c, axis, face) => {
      const s = strides[axis];
      for (let k = 0; k < size; k++)
        face[k] = towards(edge, plus[axis], c + k - s, s) + towards(edge, minus[axis], c + k, -s);
    };
    return methodOfLines(
      sheet,
      () => faceFlux,
      (q) => {
        for (const axis of [0, 1]) split(q, axis);
      },
    );
  };
}

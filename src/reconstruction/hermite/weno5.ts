// Hermite WENO5 (Qiu and Shu 2004): u and V = h u_x at a face, from both in three cells. The method is data, computed
// from the fits, and is written out once as straight-line code with no term for a weight of 0.
import { type Fit, hermiteFit, lineData, weightsAt, within } from './fit.ts';
import { linearWeights, smoothness } from './smoothness.ts';

/** A polynomial of a blend, as weights on (u₋₁, u₀, u₁, V₋₁, V₀, V₁). */
interface Candidate {
  readonly linearWeight: number;
  /** Its value, or its derivative, at the east face of cell 0. */
  readonly atFace: Float64Array;
  /** Rows whose squares sum to β. */
  readonly indicator: readonly Float64Array[];
}

/** Each has its candidates in the order west, east, central. The west face is the mirror image. */
interface Blends {
  /** Three quadratics, which blend to a quartic. */
  readonly value: readonly Candidate[];
  /** Three cubics, which blend to a quintic. */
  readonly gradient: readonly Candidate[];
}

export const STENCIL = lineData([-1, 0, 1], [-1, 0, 1]);
const EPSILON = 1e-6;

export function hermiteWeno5Blends(values: 'averages' | 'points'): Blends {
  const fit = (cells: number[], gradients: number[]): Fit =>
    within(STENCIL, hermiteFit(lineData(cells, gradients), values));
  const blend = (order: number, whole: Fit, parts: readonly Fit[]): Candidate[] => {
    const atFace = parts.map((part) => weightsAt(part, [0.5], [order]));
    return linearWeights(weightsAt(whole, [0.5], [order]), atFace).map((linearWeight, k) => ({
      linearWeight,
      atFace: atFace[k],
      indicator: smoothness(parts[k], order + 1),
    }));
  };
  const all = [-1, 0, 1];
  return {
    value: blend(0, fit(all, [-1, 1]), [fit([-1, 0], [-1]), fit([0, 1], [1]), fit(all, [])]),
    gradient: blend(1, fit(all, all), [fit([-1, 0], [-1, 0]), fit([0, 1], [0, 1]), fit(all, [0])]),
  };
}

/** Writes entry i of `uFace` and `VFace`, for i from `from` up to `to`, from the cell at `stride` i + `shift`. */
export type FaceKernel = (
  u: Float64Array,
  V: Float64Array,
  uFace: Float64Array,
  VFace: Float64Array,
  from: number,
  to: number,
  stride: number,
  shift: number,
) => void;

/** The values at the east faces of cells, or at the west ones. */
export function faceKernel({ value, gradient }: Blends, face: 'east' | 'west'): FaceKernel {
  const s = face === 'east' ? 1 : -1;
  // In differences from u₀, so that a constant is reproduced exactly and the weight on u₀ drops out.
  const data = ['um', undefined, 'up', 'Vm', 'V0', 'Vp'];
  const sum = (weights: Float64Array): string =>
    data
      .flatMap((name, j) => (name && Math.abs(weights[j]) > 1e-13 ? `${weights[j]} * ${name}` : []))
      .join(' + ');
  // The weights are in proportion to γ/(ε + β)², without the three divisions.
  const blend = (candidates: readonly Candidate[]): string =>
    [
      ...candidates.map(
        ({ indicator }, k) =>
          `b${k} = ${EPSILON}${indicator.map((row) => ` + (r = ${sum(row)}) * r`).join('')};`,
      ),
      ...candidates.map(
        ({ linearWeight }, k) => `w${k} = ${linearWeight} * (r = b${(k + 1) % 3} * b${(k + 2) % 3}) * r;`,
      ),
      `r = (${candidates.map(({ atFace }, k) => `w${k} * (${sum(atFace)})`).join(' + ')}) / (w0 + w1 + w2);`,
    ].join('\n');
  return new Function(`return (u, V, uFace, VFace, from, to, stride, shift) => {
    for (let i = from; i < to; i++) {
      const c = stride * i + shift, m = c - ${s}, p = c + ${s};
      const u0 = u[c], um = u[m] - u0, up = u[p] - u0, Vm = ${s} * V[m], V0 = ${s} * V[c], Vp = ${s} * V[p];
      let r, b0, b1, b2, w0, w1, w2;
      ${blend(value)}
      uFace[i] = u0 + r;
      ${blend(gradient)}
      VFace[i] = ${s} * r;
    }
  }`)();
}

/** As a `Kernel`: face i is the west face of cell i, so cell i writes `uRight[i]` and `uLeft[i + 1]`. */
export type HermiteKernel = (
  u: Float64Array,
  V: Float64Array,
  uLeft: Float64Array,
  uRight: Float64Array,
  VLeft: Float64Array,
  VRight: Float64Array,
  from: number,
  to: number,
) => void;

/** Each call compiles anew, so keep the kernel between runs. */
export function hermiteWeno5(blends: Blends): HermiteKernel {
  const [east, west] = [faceKernel(blends, 'east'), faceKernel(blends, 'west')];
  return (u, V, uLeft, uRight, VLeft, VRight, from, to) => {
    east(u, V, uLeft, VLeft, from + 1, to + 1, 1, -1);
    west(u, V, uRight, VRight, from, to, 1, 0);
  };
}

// Hermite WENO5 from point values, for a scalar law or a gas. A line holds the conserved variables and then h q_x.
import type { Law } from '../../equations/equation.ts';
import { type Line, newLine } from '../../grids/line.ts';
import { type FaceKernel, faceKernel, hermiteWeno5Blends } from './weno5.ts';

/** Writes both sides of the faces from `from` up to `to`. Face i lies between nodes i - 1 and i. */
type FaceStates = (from: number, to: number) => void;

let compiled: readonly FaceKernel[] | undefined;

/** `w` holds the primitive states of the nodes, which decide the characteristic directions. */
export function faceStates(
  law: Law,
  nodes: Line,
  w: Line,
  left: Line,
  right: Line,
  byFields: boolean,
): FaceStates {
  compiled ??= (['east', 'west'] as const).map((face) => faceKernel(hermiteWeno5Blends('points'), face));
  const [east, west] = compiled;
  const { size } = law;
  if (size === 1 || !byFields) {
    return (from, to) => {
      for (let k = 0; k < size; k++) {
        east(nodes[k], nodes[size + k], left[k], left[size + k], from, to, 1, -1);
        west(nodes[k], nodes[size + k], right[k], right[size + k], from, to, 1, 0);
      }
    };
  }

  // In the fields of the Roe average at each face. Every face has its own copy of its four nodes.
  const { length } = nodes[0];
  const average = newLine(3, length);
  const wEast = w.map((variable) => variable.subarray(1));
  const waves = newLine(6, 4 * length);
  const [L, R] = newLine(2, 9);
  const [allL, allR] = newLine(2, 9 * length);
  return (from, to) => {
    law.roeAverage(w, wEast, average, from - 1, to - 1);
    for (let i = from; i < to; i++) {
      law.eigenvectors(average, i - 1, L, R);
      for (let j = 0; j < 9; j++) {
        allL[9 * i + j] = L[j];
        allR[9 * i + j] = R[j];
      }
    }
    for (let k = 0; k < 6; k += 3) transform(allL, nodes, waves, k, 4, -2, from, to);
    for (let k = 0; k < 3; k++) {
      east(waves[k], waves[3 + k], left[k], left[3 + k], from, to, 4, 1);
      west(waves[k], waves[3 + k], right[k], right[3 + k], from, to, 4, 2);
    }
    for (let k = 0; k < 6; k += 3) {
      transform(allR, left, left, k, 1, 0, from, to);
      transform(allR, right, right, k, 1, 0, from, to);
    }
  };
}

/** Applies the 3 by 3 matrix of face i to variables k to k + 2 of the `count` states from i + `shift` on. */
function transform(
  M: Float64Array,
  input: Line,
  output: Line,
  k: number,
  count: number,
  shift: number,
  from: number,
  to: number,
): void {
  const x = input[k];
  const y = input[k + 1];
  const z = input[k + 2];
  const first = output[k];
  const second = output[k + 1];
  const third = output[k + 2];
  for (let i = from; i < to; i++) {
    const m = 9 * i;
    for (let j = 0; j < count; j++) {
      const a = x[i + shift + j];
      const b = y[i + shift + j];
      const c = z[i + shift + j];
      first[count * i + j] = M[m] * a + M[m + 1] * b + M[m + 2] * c;
      second[count * i + j] = M[m + 3] * a + M[m + 4] * b + M[m + 5] * c;
      third[count * i + j] = M[m + 6] * a + M[m + 7] * b + M[m + 8] * c;
    }
  }
}

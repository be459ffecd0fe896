import type { Law } from '../equations/equation.ts';
import { type Line, newLine } from '../grids/line.ts';
import { multiply } from '../numerics/small-matrix.ts';
import type { Reconstruction } from './reconstruction.ts';

/**
 * Reconstructs `values` on both sides of the faces of the cells from `from` up to `to`.
 * `w` holds the primitive states of the cells, which decide the characteristic directions.
 */
type FaceValues = (values: Line, w: Line, left: Line, right: Line, from: number, to: number) => void;

export function faceValues(law: Law, reconstruction: Reconstruction): FaceValues {
  if (reconstruction.variables === 'characteristic' && law.size > 1)
    return characteristicValues(law, reconstruction);
  return (values, _w, left, right, from, to) => {
    for (let k = 0; k < values.length; k++) reconstruction.kernel(values[k], left[k], right[k], from, to);
  };
}

/** Reconstructs each wave family apart, in the eigenvectors of the mean state at the face (Shu 1998, procedure 2.8). */
function characteristicValues(law: Law, { kernel, radius }: Reconstruction): FaceValues {
  const { size } = law;
  const L = new Float64Array(size * size);
  const R = new Float64Array(size * size);
  const mean = newLine(size, 1);
  // The cells round one face, which is face number `middle` of this short line.
  const middle = radius + 1;
  const [wave, waveLeft, waveRight] = newLine(3, 2 * middle + 1);
  const [amplitudesL, amplitudesR, stateL, stateR] = newLine(4, size);

  return (values, w, left, right, from, to) => {
    for (let face = from; face <= to; face++) {
      const first = face === from ? middle : middle - 1;
      const end = face === to ? middle : middle + 1;
      for (let k = 0; k < size; k++) {
        mean[k][0] = 0.5 * (w[k][face - 1] + w[k][face]);
      }
      law.eigenvectors(mean, 0, L, R);
      for (let family = 0; family < size; family++) {
        project(L, family, values, face - middle, wave, first - radius, end + radius);
        kernel(wave, waveLeft, waveRight, first, end);
        amplitudesL[family] = waveLeft[middle];
        amplitudesR[family] = waveRight[middle];
      }
      multiply(R, amplitudesL, stateL, size);
      multiply(R, amplitudesR, stateR, size);
      for (let k = 0; k < size; k++) {
        left[k][face] = stateL[k];
        right[k][face] = stateR[k];
      }
    }
  };
}

/** wave_j = l · values_{shift + j}, where l is row `family` of L. */
function project(
  L: Float64Array,
  family: number,
  values: Line,
  shift: number,
  wave: Float64Array,
  from: number,
  to: number,
): void {
  const size = values.length;
  const row = family * size;
  // Gas dynamics, written out: a loop of three turns costs several times its arithmetic.
  if (size === 3) {
    const a = values[0];
    const b = values[1];
    const c = values[2];
    const la = L[row];
    const lb = L[row + 1];
    const lc = L[row + 2];
    for (let j = from; j < to; j++) wave[j] = la * a[shift + j] + lb * b[shift + j] + lc * c[shift + j];
    return;
  }
  for (let j = from; j < to; j++) {
    let amplitude = 0;
    for (let k = 0; k < size; k++) amplitude += L[row + k] * values[k][shift + j];
    wave[j] = amplitude;
  }
}

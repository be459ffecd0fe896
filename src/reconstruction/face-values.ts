import type { Law } from '../equations/equation.ts';
import { type Line, newLine } from '../grids/line.ts';
import type { Reconstruction } from './reconstruction.ts';

/**
 * Reconstructs `values` on both sides of the faces of the cells from `from` up to `to`.
 * `w` holds the primitive states of the cells, which decide the characteristic directions.
 */
export type FaceValues = (values: Line, w: Line, left: Line, right: Line, from: number, to: number) => void;

export function faceValues(law: Law, reconstruction: Reconstruction): FaceValues {
  if (reconstruction.variables === 'characteristic') return characteristicValues(law, reconstruction);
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

  return (values, w, left, right, from, to) => {
    for (let face = from; face <= to; face++) {
      const first = face === from ? middle : middle - 1;
      const end = face === to ? middle : middle + 1;
      for (let k = 0; k < size; k++) {
        mean[k][0] = 0.5 * (w[k][face - 1] + w[k][face]);
        left[k][face] = 0;
        right[k][face] = 0;
      }
      law.eigenvectors(mean, 0, L, R);
      for (let family = 0; family < size; family++) {
        for (let j = first - radius; j < end + radius; j++) {
          let amplitude = 0;
          for (let k = 0; k < size; k++) amplitude += L[family * size + k] * values[k][face - middle + j];
          wave[j] = amplitude;
        }
        kernel(wave, waveLeft, waveRight, first, end);
        for (let k = 0; k < size; k++) {
          left[k][face] += R[k * size + family] * waveLeft[middle];
          right[k][face] += R[k * size + family] * waveRight[middle];
        }
      }
    }
  };
}

import { BandedMatrix, type BandedSolve } from './banded.ts';

/** What assembly and a time step need of a matrix. */
export interface Factorable {
  add(i: number, j: number, value: number): void;
  multiply(x: Float64Array, product: Float64Array): void;
  factor(shift?: number, scale?: number): BandedSolve;
}

/**
 * A band that wraps round the corners, as periodic ends give. Numbering the unknowns from both ends inwards folds it
 * into a plain band of twice the width, so it needs no elimination of its own.
 */
export function cyclicMatrix(size: number, reach: number): Factorable {
  const folded = Int32Array.from({ length: size }, (_, i) => (2 * i < size ? 2 * i : 2 * (size - i) - 1));
  const width = Math.min(size - 1, 2 * reach);
  const band = new BandedMatrix(size, width, width);
  const [input, output] = [new Float64Array(size), new Float64Array(size)];
  const fold = (x: Float64Array): void => {
    for (let i = 0; i < size; i++) input[folded[i]] = x[i];
  };
  const unfold = (from: Float64Array, x: Float64Array): void => {
    for (let i = 0; i < size; i++) x[i] = from[folded[i]];
  };
  return {
    add: (i, j, value) => band.add(folded[i], folded[j], value),
    multiply(x, product): void {
      fold(x);
      band.multiply(input, output);
      unfold(output, product);
    },
    factor(shift, scale) {
      const solve = band.factor(shift, scale);
      return (b) => {
        fold(b);
        solve(input);
        unfold(input, b);
      };
    },
  };
}

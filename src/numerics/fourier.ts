// Trigonometric interpolation on n equally spaced points of a period.
// A spectrum holds the real and imaginary part of c_0, ..., c_N, and stands for Re Σ c_k exp(2π i k j/n) at point j.
import { fourierTransform } from './mixed-radix.ts';

/** The highest mode whose phase n points determine. */
export function highestMode(points: number): number {
  return Math.floor((points - 1) / 2);
}

export function toSpectrum(values: Float64Array): Float64Array {
  const n = values.length;
  const { re, im } = fourierTransform(n)({ re: values, im: new Float64Array(n) }, -1);
  return Float64Array.from(
    { length: 2 * highestMode(n) + 2 },
    (_, j) => ((j < 2 ? 1 : 2) / n) * (j % 2 ? im : re)[j >> 1],
  );
}

export function toPoints(spectrum: Float64Array, n: number): Float64Array {
  const [re, im] = [new Float64Array(n), new Float64Array(n)];
  for (let k = 0; 2 * k < spectrum.length; k++) {
    re[k % n] += spectrum[2 * k];
    im[k % n] += spectrum[2 * k + 1];
  }
  return fourierTransform(n)({ re, im }, 1).re;
}

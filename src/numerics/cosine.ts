import { complexArray, fourierPasses } from './mixed-radix.ts';

/** Both work in place. */
interface CosineTransform {
  forward(matrix: Float64Array): void;
  inverse(matrix: Float64Array): void;
}

/**
 * The DCT-II, X_k = Σ_j x_j cos(π k (j + ½)/n), of each column of a row-major matrix with n rows (Makhoul 1980).
 * If V is the Fourier transform of the even entries followed by the odd ones backwards, and w = exp(-iπ/2n), then
 *
 *     X_k = (w^k V_k + w^-k V_{n-k})/2,      V_k = w^-k (X_k - i X_{n-k}),  X_n = 0.
 *
 * Both hold for complex data, so the right half of the columns rides as the imaginary part of the left half.
 */
export function cosineTransform(n: number, columns: number): CosineTransform {
  const half = Math.ceil(columns / 2);
  const paired = columns - half;
  const transform = fourierPasses(n, half);
  const [v, spare] = [complexArray(n * half), complexArray(n * half)];
  const cos = new Float64Array(n).map((_, k) => Math.cos((Math.PI * k) / (2 * n)));
  const sin = new Float64Array(n).map((_, k) => Math.sin((Math.PI * k) / (2 * n)));
  const place = (j: number): number => half * (j % 2 ? n - (j + 1) / 2 : j / 2);

  return {
    forward(x): void {
      for (let j = 0; j < n; j++) {
        for (let q = 0, to = place(j), from = j * columns; q < half; q++) {
          v.re[to + q] = x[from + q];
          v.im[to + q] = q < paired ? x[from + half + q] : 0;
        }
      }
      const { re, im } = transform(v, spare, -1);
      for (let k = 0; k < n; k++) {
        const c = cos[k] / 2;
        const s = sin[k] / 2;
        for (let q = 0, a = k * half, b = ((n - k) % n) * half; q < half; q++, a++, b++) {
          x[k * columns + q] = c * (re[a] + re[b]) + s * (im[a] - im[b]);
          if (q < paired) x[k * columns + half + q] = c * (im[a] + im[b]) - s * (re[a] - re[b]);
        }
      }
    },

    inverse(x): void {
      for (let k = 0; k < n; k++) {
        const c = cos[k] / n;
        const s = sin[k] / n;
        for (let q = 0, a = k * columns, b = (n - k) * columns; q < half; q++, a++, b++) {
          const re = x[a] + (k > 0 && q < paired ? x[b + half] : 0);
          const im = (q < paired ? x[a + half] : 0) - (k > 0 ? x[b] : 0);
          v.re[k * half + q] = c * re - s * im;
          v.im[k * half + q] = c * im + s * re;
        }
      }
      const { re, im } = transform(v, spare, 1);
      for (let j = 0; j < n; j++) {
        for (let q = 0, from = place(j), to = j * columns; q < half; q++) {
          x[to + q] = re[from + q];
          if (q < paired) x[to + half + q] = im[from + q];
        }
      }
    },
  };
}

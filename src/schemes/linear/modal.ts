// On a periodic grid a linear scheme multiplies each Fourier mode by a fixed factor, so n steps cost log n products.
// The results are those of stepping, to round-off.
import { type ComplexArray, fourierTransform } from '../../numerics/mixed-radix.ts';
import { Breakdown } from '../../time/march.ts';
import type { Stencil } from './stencil.ts';

/** Changes mode m of every variable in place. Its phase grows by `angle` from a node to the next. */
type Advance = (spectra: readonly ComplexArray[], m: number, angle: number) => void;

function modeByMode(fields: readonly Float64Array[], advance: Advance): Float64Array[] {
  const size = fields[0].length;
  const transform = fourierTransform(size);
  const spectra = fields.map((re) => transform({ re, im: new Float64Array(size) }, -1));
  for (let m = 0; 2 * m <= size; m++) {
    advance(spectra, m, (2 * Math.PI * m) / size);
    if (m === 0 || 2 * m === size) continue;
    for (const { re, im } of spectra) {
      re[size - m] = re[m];
      im[size - m] = -im[m];
    }
  }
  const advanced = spectra.map((spectrum) => transform(spectrum, 1).re.map((value) => value / size));
  if (!advanced.every((field) => field.every(Number.isFinite))) throw new Breakdown('the solution blew up');
  return advanced;
}

/** A ← B A, for complex 2 × 2 matrices stored by rows, real part before imaginary. A may be B. */
function premultiply(A: Float64Array, B: Float64Array, scratch: Float64Array): void {
  for (let i = 0; i < 8; i += 4) {
    for (let j = 0; j < 4; j += 2) {
      scratch[i + j] = B[i] * A[j] - B[i + 1] * A[j + 1] + B[i + 2] * A[j + 4] - B[i + 3] * A[j + 5];
      scratch[i + j + 1] = B[i] * A[j + 1] + B[i + 1] * A[j] + B[i + 2] * A[j + 5] + B[i + 3] * A[j + 4];
    }
  }
  for (let j = 0; j < 8; j++) A[j] = scratch[j];
}

/** The two fields after `steps` forward Euler steps of length dt. */
export function forwardEulerByModes(
  { west, centre, east }: Stencil,
  fields: readonly Float64Array[],
  dt: number,
  steps: number,
): Float64Array[] {
  const [factor, mode, scratch] = [0, 1, 2].map(() => new Float64Array(8));
  return modeByMode(fields, (spectra, m, angle) => {
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    for (let i = 0; i < 2; i++) {
      for (let j = 0; j < 2; j++) {
        factor[4 * i + 2 * j] = (i === j ? 1 : 0) + dt * (centre[i][j] + (east[i][j] + west[i][j]) * cos);
        factor[4 * i + 2 * j + 1] = dt * (east[i][j] - west[i][j]) * sin;
      }
      // The mode is the first column of a matrix whose second is 0.
      mode[4 * i] = spectra[i].re[m];
      mode[4 * i + 1] = spectra[i].im[m];
    }
    for (let n = steps; n > 0; n = Math.floor(n / 2)) {
      if (n % 2 === 1) premultiply(mode, factor, scratch);
      premultiply(factor, factor, scratch);
    }
    for (let i = 0; i < 2; i++) {
      spectra[i].re[m] = mode[4 * i];
      spectra[i].im[m] = mode[4 * i + 1];
    }
  });
}

/** Crank-Nicolson with centred differences, for u_t + speed u_x = diffusion u_xx. */
export function crankNicolsonByModes(
  { speed, diffusion, h }: { speed: number; diffusion: number; h: number },
  u: Float64Array,
  dt: number,
  steps: number,
): Float64Array {
  return modeByMode([u], ([{ re, im }], m, angle) => {
    // A step multiplies by (1 + z)/(1 - z), where z = x + iy is dt/2 times the symbol.
    const x = -2 * dt * diffusion * (Math.sin(angle / 2) / h) ** 2;
    const y = (-dt * speed * Math.sin(angle)) / (2 * h);
    const size = (Math.hypot(1 + x, y) / Math.hypot(1 - x, y)) ** steps;
    const phase = steps * (Math.atan2(y, 1 + x) + Math.atan2(y, 1 - x));
    const [c, s] = [size * Math.cos(phase), size * Math.sin(phase)];
    [re[m], im[m]] = [c * re[m] - s * im[m], c * im[m] + s * re[m]];
  })[0];
}

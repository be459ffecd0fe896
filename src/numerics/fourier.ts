// Trigonometric interpolation on n equally spaced points of a period, by direct sums, so that n may be any number.
// A spectrum holds the real and imaginary part of c_0, ..., c_N, and stands for Re Σ c_k exp(2π i k j/n) at point j.

/** The highest mode whose phase n points determine. */
export function highestMode(points: number): number {
  return Math.floor((points - 1) / 2);
}

function unitCircle(n: number): Float64Array[] {
  return [Math.cos, Math.sin].map((f) =>
    Float64Array.from({ length: n }, (_, j) => f((2 * Math.PI * j) / n)),
  );
}

export function toSpectrum(values: Float64Array): Float64Array {
  const n = values.length;
  const [cos, sin] = unitCircle(n);
  const spectrum = new Float64Array(2 * highestMode(n) + 2);
  for (let k = 0; 2 * k < spectrum.length; k++) {
    const weight = (k === 0 ? 1 : 2) / n;
    for (let j = 0; j < n; j++) {
      spectrum[2 * k] += weight * values[j] * cos[(k * j) % n];
      spectrum[2 * k + 1] -= weight * values[j] * sin[(k * j) % n];
    }
  }
  return spectrum;
}

export function toPoints(spectrum: Float64Array, n: number): Float64Array {
  const [cos, sin] = unitCircle(n);
  return Float64Array.from({ length: n }, (_, j) => {
    let sum = 0;
    for (let k = 0; 2 * k < spectrum.length; k++) {
      sum += spectrum[2 * k] * cos[(k * j) % n] - spectrum[2 * k + 1] * sin[(k * j) % n];
    }
    return sum;
  });
}

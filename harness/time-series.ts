import type { State } from '../references/laws.ts';
import type { TimeSeries } from './solver.ts';

/** The cells whose series decide how many terms all of them get. */
const PROBES = 9;
const TERMS = [6, 9, 12, 15, 18, 22, 26, 32, 48, 64, 96, 128];

/** Fits `stateOf(cell, t)` over [0, time] to round-off, by interpolation at Chebyshev points. */
export function fitTimeSeries(
  cells: number,
  time: number,
  stateOf: (cell: number, t: number) => State,
): TimeSeries {
  const probes = Array.from({ length: PROBES }, (_, j) => Math.floor(((j + 0.5) * cells) / PROBES));
  // More terms than needed would be noise, which grows fast outside the interval.
  const resolved = (terms: number): boolean => {
    const { coefficients } = interpolate(probes, terms, time, stateOf);
    const largest = Math.max(...coefficients.map(Math.abs));
    return coefficients.every((c, j) => j % terms < terms - 2 || Math.abs(c) <= 1e-14 * largest);
  };
  const all = Array.from({ length: cells }, (_, cell) => cell);
  return interpolate(all, TERMS.find(resolved) ?? Math.max(...TERMS), time, stateOf);
}

function interpolate(
  cells: readonly number[],
  terms: number,
  time: number,
  stateOf: (cell: number, t: number) => State,
): TimeSeries {
  const angles = Array.from({ length: terms }, (_, j) => (Math.PI * (j + 0.5)) / terms);
  const weights = angles.map((angle) =>
    angles.map((_, n) => ((n === 0 ? 1 : 2) * Math.cos(n * angle)) / terms),
  );
  const size = stateOf(cells[0], 0).length;
  const coefficients = new Float64Array(cells.length * size * terms);
  for (const [row, cell] of cells.entries()) {
    for (const [j, angle] of angles.entries()) {
      const state = stateOf(cell, (time * (1 + Math.cos(angle))) / 2);
      for (let k = 0; k < size; k++) {
        for (let n = 0; n < terms; n++)
          coefficients[(row * size + k) * terms + n] += weights[j][n] * state[k];
      }
    }
  }
  return { terms, coefficients };
}

/** Series number `index`, which is cell × variables + variable, at s = 2t/time - 1, by Clenshaw's recurrence. */
export function sumSeries({ terms, coefficients }: TimeSeries, index: number, s: number): number {
  let b1 = 0;
  let b2 = 0;
  for (let n = terms - 1; n > 0; n--) {
    const b0 = coefficients[index * terms + n] + 2 * s * b1 - b2;
    b2 = b1;
    b1 = b0;
  }
  return coefficients[index * terms] + s * b1 - b2;
}

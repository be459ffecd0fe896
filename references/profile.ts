import type { State } from './laws.ts';

/** A state as a function of x. Point values and cell averages are different things, so it answers for both. */
export interface Profile {
  at(x: number): State;
  average(a: number, b: number): State;
}

/** A profile as a function of time. */
export type Evolution = (t: number) => Profile;

/** Averages by adaptive quadrature, split at the known jumps and kinks `breaks`. */
export function profileOf(at: (x: number) => State, breaks: readonly number[] = []): Profile {
  const sorted = [...breaks].sort((a, b) => a - b);
  const average = (a: number, b: number): State => {
    const ends = [a, ...sorted.filter((x) => a < x && x < b), b];
    const parts = ends.slice(1).map((end, j) => {
      const share = (end - ends[j]) / (b - a);
      return adaptiveMean(at, ends[j], end).map((value) => share * value);
    });
    return parts.reduce((sum, part) => sum.map((value, k) => value + part[k]));
  };
  return { at, average };
}

// The seven-point Gauss-Lobatto rule on [-1, 1]. It samples the ends, so halving notices a jump anywhere in a cell.
const INNER = Math.sqrt(5 / 11 - (2 / 11) * Math.sqrt(5 / 3));
const OUTER = Math.sqrt(5 / 11 + (2 / 11) * Math.sqrt(5 / 3));
const NODES = [-1, -OUTER, -INNER, 0, INNER, OUTER, 1];
const HALF_WEIGHTS = [1 / 21, (124 - 7 * Math.sqrt(15)) / 350, (124 + 7 * Math.sqrt(15)) / 350];
const WEIGHTS = [...HALF_WEIGHTS, 256 / 525, ...HALF_WEIGHTS.toReversed()];

/** The mean over [a, b] by one rule of degree 11: enough for a smooth function that the cell resolves. */
export function lobatto(at: (x: number) => State, a: number, b: number): State {
  // The end nodes stand a rounding error inside, on this interval's own side of a jump at its end.
  const reach = Math.max(0, (b - a) / 2 - 2 * Number.EPSILON * Math.max(Math.abs(a), Math.abs(b)));
  const centre = at((a + b) / 2);
  // Summing the departures from the centre returns a constant exactly.
  const sum = centre.map(() => 0);
  for (let j = 0; j < NODES.length; j++) {
    if (NODES[j] === 0) continue;
    const state = at((a + b) / 2 + reach * NODES[j]);
    for (let k = 0; k < sum.length; k++) sum[k] += 0.5 * WEIGHTS[j] * (state[k] - centre[k]);
  }
  return sum.map((departure, k) => centre[k] + departure);
}

/** Enough to close in on several jumps in one cell. A function that is all rounding noise would ask for no end. */
const MOST_HALVINGS = 400;

function adaptiveMean(at: (x: number) => State, from: number, to: number): State {
  let halvings = 0;
  let scale = 0;
  function mean(a: number, b: number, whole: State): State {
    const middle = (a + b) / 2;
    let west = lobatto(at, a, middle);
    let east = lobatto(at, middle, b);
    scale = Math.max(scale, ...west.map(Math.abs), ...east.map(Math.abs));
    // A shorter interval has a smaller share of the cell, and so may have a larger error.
    const tolerance = (1e-13 * scale * (to - from)) / (b - a);
    const rough = whole.some((value, k) => Math.abs((west[k] + east[k]) / 2 - value) > tolerance);
    if (rough && halvings++ < MOST_HALVINGS) [west, east] = [mean(a, middle, west), mean(middle, b, east)];
    return west.map((value, k) => (value + east[k]) / 2);
  }
  return mean(from, to, lobatto(at, from, to));
}

// The lower convex hull of a continuous, piecewise smooth function, to round-off.
import type { FluxFunction } from '../../flux-function.ts';
import { lobatto } from '../../profile.ts';

/** A stretch of the hull. An `arc` or a `line` follows the graph; a `chord` passes below it. */
interface Stretch {
  readonly kind: 'arc' | 'line' | 'chord';
  readonly from: number;
  readonly to: number;
  /** The slopes at its two ends. */
  readonly slopes: readonly [number, number];
}

/** Samples only find the stretches, whose ends are then polished. A wiggle between two of them is missed. */
export const SAMPLES = 2048;

/** Where the rising function g reaches `value` in [low, high]; an end, if it does not. */
export function reach(g: (u: number) => number, value: number, low: number, high: number): number {
  let [a, b] = [low, high];
  for (let halving = 0; halving < 64; halving++) {
    const middle = (a + b) / 2;
    if (middle === a || middle === b) break;
    if (g(middle) < value) a = middle;
    else b = middle;
  }
  return a === low ? low : b;
}

/** The slope of the chord. Over a short one the difference of f cancels, and the mean of f' is better. */
export function chordSlope({ f, speed }: FluxFunction, a: number, b: number): number {
  const quotient = (f(b) - f(a)) / (b - a);
  const [mean] = lobatto((u) => [speed(u)], a, b);
  // A flux that is a difference of terms near 1 is no better than they are, however small it is.
  const size = Math.max(Math.abs(f(a)), Math.abs(f(b)), 1);
  return Math.abs(mean - quotient) * (b - a) <= 32 * Number.EPSILON * size ? mean : quotient;
}

/** From left to right over [low, high]. `kinks` are the jumps of f' inside. */
export function lowerHull(
  flux: FluxFunction,
  low: number,
  high: number,
  kinks: readonly number[],
): Stretch[] {
  const { speed } = flux;
  // Far enough to be on one side of a kink.
  const nudge = 4 * Number.EPSILON * Math.max(Math.abs(low), Math.abs(high));
  const nodes = nodesOf(low, high, kinks, 16 * nudge);
  const close = (a: number, b: number): boolean =>
    Math.abs(a - b) <= 1e-11 * Math.max(Math.abs(a), Math.abs(b));

  /** Each end moves to where the graph has the chord's slope, which is Newton's method for the common tangent. */
  function polished({ first, last }: Edge): Stretch {
    let [from, to] = [nodes[first], nodes[last]];
    let slope = chordSlope(flux, from, to);
    const straight = nodes
      .slice(first, last)
      .every((u, j) => close(speed((u + nodes[first + j + 1]) / 2), slope));
    const touch = (j: number): number =>
      kinks.includes(nodes[j]) && speed(nodes[j] - nudge) <= slope && slope <= speed(nodes[j] + nudge)
        ? nodes[j]
        : reach(speed, slope, nodes[Math.max(0, j - 1)], nodes[Math.min(nodes.length - 1, j + 1)]);
    for (let pass = 0; pass < 6 && !straight; pass++) {
      const [a, b] = [touch(first), touch(last)];
      if (!(a < b)) break;
      [from, to, slope] = [a, b, chordSlope(flux, a, b)];
    }
    return { kind: straight ? 'line' : 'chord', from, to, slopes: [slope, slope] };
  }

  /** The graph between two straight stretches, whose slopes bound its own, cut at its kinks. */
  function arcs(from: number, to: number, least: number, most: number): Stretch[] {
    if (to - from <= 4 * nudge) return [];
    const ends = [from, ...kinks.filter((u) => from + 4 * nudge < u && u < to - 4 * nudge), to];
    const slopeAt = (u: number, side: number): number => {
      const slope = speed(kinks.length > 0 || u === low || u === high ? u + side * nudge : u);
      const tangent = [least, most].find((bound) => Number.isFinite(bound) && close(bound, slope));
      return tangent ?? Math.min(most, Math.max(least, slope));
    };
    return ends.slice(1).map((end, j) => ({
      ...{ kind: 'arc', from: ends[j], to: end },
      slopes: [slopeAt(ends[j], 1), slopeAt(end, -1)],
    }));
  }

  const hull: Stretch[] = [];
  let [u, slope] = [low, -Infinity];
  for (const edge of edgesOf(flux, nodes)) {
    if (edge.last - edge.first < 2) continue;
    const straight = polished(edge);
    hull.push(...arcs(u, straight.from, slope, straight.slopes[0]), straight);
    [u, slope] = [straight.to, straight.slopes[0]];
  }
  hull.push(...arcs(u, high, slope, Infinity));
  const whole = chordSlope(flux, low, high);
  return hull.length > 0 ? hull : [{ kind: 'line', from: low, to: high, slopes: [whole, whole] }];
}

/** Even samples, the kinks, and samples that crowd towards ends and kinks, where a chord can be as short as it likes. */
function nodesOf(low: number, high: number, kinks: readonly number[], gap: number): number[] {
  const h = (high - low) / SAMPLES;
  const fixed = [low, ...kinks, high];
  const even = Array.from({ length: SAMPLES }, (_, j) => low + j * h).filter((u) =>
    fixed.every((other) => Math.abs(u - other) > 0.75 * h),
  );
  const offsets = Array.from({ length: 10 }, (_, j) => h / 2 ** (j + 1));
  const crowded = fixed.flatMap((u) => offsets.flatMap((offset) => [u - offset, u + offset]));
  return [...fixed, ...even, ...crowded]
    .filter((u) => low <= u && u <= high)
    .sort((a, b) => a - b)
    .filter((u, j, all) => fixed.includes(u) || (u - all[j - 1] > gap && all[j + 1] - u > gap));
}

interface Edge {
  readonly first: number;
  readonly last: number;
  readonly slope: number;
}

/** The hull of the samples: neighbours are pooled until the slopes rise. */
function edgesOf(flux: FluxFunction, nodes: readonly number[]): Edge[] {
  const edges: Edge[] = [];
  for (let last = 1; last < nodes.length; last++) {
    let first = last - 1;
    let slope = chordSlope(flux, nodes[first], nodes[last]);
    for (let top = edges.at(-1); top && top.slope >= slope - 1e-14 * Math.abs(slope); top = edges.at(-1)) {
      slope += ((top.slope - slope) * (nodes[first] - nodes[top.first])) / (nodes[last] - nodes[top.first]);
      first = top.first;
      edges.pop();
    }
    edges.push({ first, last, slope });
  }
  return edges;
}

import type { Domain } from '../problem.ts';

/** An interval for each axis, then one for time. */
export type Region = readonly Domain[];
export type Point = readonly number[];

const SAMPLES = 3000;

/** A lattice that holds the corners and the middle, and points that no period divides (Kronecker's sequence). */
export function samplePoints(region: Region): Point[] {
  const lattice = region.reduce<Point[]>(
    (points, [a, b]) =>
      points.flatMap((point) => [0, 1, 2, 3, 4].map((i) => [...point, a + ((b - a) * i) / 4])),
    [[]],
  );
  const scattered = Array.from({ length: SAMPLES }, (_, i) =>
    region.map(([a, b], j) => a + (b - a) * (((i + 1) * Math.sqrt([2, 3, 5, 7][j])) % 1)),
  );
  return [...lattice, ...scattered];
}

/** Where f is least: the best of the samples, improved by a compass search, for a dip that falls between them. */
export function lowest(f: (point: Point) => number, region: Region, samples: readonly Point[]): Point {
  let [best, least] = [samples[0], Infinity];
  const attempt = (point: Point): void => {
    const value = f(point);
    if (value < least) [best, least] = [point, value];
  };
  samples.forEach(attempt);
  for (let step = 0.1; step > 1e-10; step *= 0.9) {
    region.forEach(([a, b], j) => {
      for (const sign of [-1, 1])
        attempt(best.with(j, Math.min(b, Math.max(a, best[j] + sign * step * (b - a)))));
    });
  }
  return best;
}

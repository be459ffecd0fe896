import { uniformNumbers } from '../numerics/random.ts';

/** Both fractions are at least 0 and below 1. */
export interface Unevenness {
  /** Each width is changed at random by up to this fraction: a rough grid. */
  readonly jitter: number;
  readonly seed: number;
  /** The widths follow one period of a sine of this relative height: a smooth grid. */
  readonly stretch?: number;
}

export interface UnevenGrid {
  readonly x: Float64Array;
  readonly faces: Float64Array;
  readonly widths: Float64Array;
}

export function unevenGrid(
  [a, b]: readonly [number, number],
  cells: number,
  { jitter, seed, stretch = 0 }: Unevenness,
): UnevenGrid {
  const next = uniformNumbers(seed);
  const shares = Float64Array.from(
    { length: cells },
    (_, i) => (1 + jitter * (2 * next() - 1)) * (1 + stretch * Math.sin((2 * Math.PI * (i + 0.5)) / cells)),
  );
  const unit = (b - a) / shares.reduce((sum, share) => sum + share);
  const widths = shares.map((share) => unit * share);
  const faces = new Float64Array(cells + 1).fill(a);
  for (let i = 0; i < cells; i++) faces[i + 1] = faces[i] + widths[i];
  return { x: widths.map((width, i) => faces[i] + width / 2), faces, widths };
}

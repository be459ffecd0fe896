// Figures of what changes during a run.
import type { Curve, Figure } from './drawings.ts';

/** At most `most` items at even strides, with the first and the last. */
export function thinned<T>(items: readonly T[], most: number): T[] {
  if (items.length <= most) return [...items];
  return Array.from({ length: most }, (_, j) => items[Math.round((j * (items.length - 1)) / (most - 1))]);
}

export interface MeshAt {
  readonly t: number;
  /** A copy, if the scheme moves its nodes in place. */
  readonly x: ArrayLike<number>;
}

const rounded = (value: number): number => Number(value.toPrecision(5));

/** The paths of about 50 nodes in the x-t plane, under any `others`, such as the path of a shock. */
export function trajectories(
  caption: string,
  meshes: readonly MeshAt[],
  others: readonly Curve[] = [],
): Figure {
  const frames = thinned(meshes, 50);
  const count = frames[0].x.length;
  // One stride for all: an uneven one would look like a change in density.
  const stride = Math.ceil(count / 50);
  const paths = Array.from({ length: Math.ceil(count / stride) }, (_, j) =>
    frames.map(({ t, x }) => [rounded(x[j * stride]), rounded(t)] as const),
  );
  const name = stride === 1 ? 'nodes' : `one node in ${stride}`;
  const nodes: Curve = { name, points: paths.flat(), draw: 'line', pathLength: frames.length };
  return { caption, x: { label: 'x' }, y: { label: 't' }, series: [nodes, ...others] };
}

/** Totals, such as the entropy, against time. Each run is a list of pairs of t and the total. */
export function histories(
  caption: string,
  label: string,
  runs: Readonly<Record<string, Curve['points']>>,
): Figure {
  const series = Object.entries(runs).map(
    ([name, points]): Curve => ({ name, points: thinned(points, 150), draw: 'line' }),
  );
  return { caption, x: { label: 't' }, y: { label }, series };
}

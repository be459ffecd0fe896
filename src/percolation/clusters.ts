// The clusters of a lattice in any dimension, by union-find (Hoshen and Kopelman, Phys. Rev. B 14 (1976) 3438).
// Two occupied sites are adjacent if they share a face; an edge or a corner does not join them.

interface Clusters {
  /** For each site, 0 if it is empty, and else its cluster: 1 is the largest. */
  readonly labels: Int32Array;
  /** The sites of each cluster, largest first. */
  readonly sizes: readonly number[];
  /** For each axis, whether some cluster spans it. */
  readonly spans: readonly boolean[];
}

/**
 * A cluster spans an axis of an `open` lattice if it touches both faces across that axis. A `periodic` lattice has no
 * faces: there it must hold a loop that winds round the axis, so that its periodic copies join without end.
 */
export type Ends = 'open' | 'periodic';

/** `occupied` is non-zero at each occupied site, with the first axis running fastest. */
export function clustersOf(occupied: Uint8Array, shape: readonly number[], ends: Ends): Clusters {
  const { parent, spans } = forestOf(occupied, shape, ends);
  return { ...numbered(parent), spans };
}

/** Whether some cluster spans some axis. It saves the numbering of the clusters. */
export function percolates(occupied: Uint8Array, shape: readonly number[], ends: Ends): boolean {
  return forestOf(occupied, shape, ends).spans.includes(true);
}

function forestOf(
  occupied: Uint8Array,
  shape: readonly number[],
  ends: Ends,
): { parent: Int32Array; spans: boolean[] } {
  if (occupied.length !== shape.reduce((a, b) => a * b, 1))
    throw new RangeError(`${occupied.length} sites do not fill a lattice of ${shape.join(' by ')}.`);
  const axes = shape.map((cells, k) => ({ cells, stride: shape.slice(0, k).reduce((a, b) => a * b, 1) }));
  const parent = joinNeighbours(occupied, axes);
  const facing = axes.map((axis) => facingRoots(parent, axis));
  return { parent, spans: ends === 'open' ? facing.map(touchesBoth) : joinAcrossEnds(parent, facing) };
}

interface Axis {
  readonly cells: number;
  readonly stride: number;
}

/** The roots at the two ends of each line along an axis. */
interface Facing {
  readonly first: readonly number[];
  readonly last: readonly number[];
}

const EMPTY = -1;

function rootOf(parent: Int32Array, site: number): number {
  if (parent[site] === EMPTY) return EMPTY;
  let at = site;
  while (parent[at] !== at) {
    parent[at] = parent[parent[at]];
    at = parent[at];
  }
  return at;
}

/** The lower root stays, so that a parent never comes after its child. */
function join(parent: Int32Array, a: number, b: number): void {
  const p = rootOf(parent, a);
  const q = rootOf(parent, b);
  parent[Math.max(p, q)] = Math.min(p, q);
}

function joinNeighbours(occupied: Uint8Array, axes: readonly Axis[]): Int32Array {
  const parent = new Int32Array(occupied.length);
  for (let i = 0; i < parent.length; i++) parent[i] = occupied[i] ? i : EMPTY;
  for (const { cells, stride } of axes)
    for (let block = 0; block < parent.length; block += cells * stride)
      for (let i = block + stride; i < block + cells * stride; i++)
        if (occupied[i] && occupied[i - stride]) join(parent, i, i - stride);
  return parent;
}

function facingRoots(parent: Int32Array, { cells, stride }: Axis): Facing {
  const [first, last]: number[][] = [[], []];
  for (let block = 0; block < parent.length; block += cells * stride)
    for (let i = block; i < block + stride; i++) {
      first.push(rootOf(parent, i));
      last.push(rootOf(parent, i + (cells - 1) * stride));
    }
  return { first, last };
}

function touchesBoth({ first, last }: Facing): boolean {
  const touching = new Set(first);
  return last.some((root) => root !== EMPTY && touching.has(root));
}

/**
 * Joins the pieces that meet through the ends, and tells the axes round which a loop winds. Each piece is placed in a
 * periodic copy of the box, beside the piece that led to it: a loop winds if it comes back to a piece in another copy.
 */
function joinAcrossEnds(parent: Int32Array, facing: readonly Facing[]): boolean[] {
  const links = new Map<number, { to: number; axis: number; step: number }[]>();
  const link = (from: number, to: number, axis: number, step: number): void => {
    if (!links.get(from)?.push({ to, axis, step })) links.set(from, [{ to, axis, step }]);
  };
  for (const [axis, { first, last }] of facing.entries())
    for (let line = 0; line < first.length; line++) {
      if (first[line] === EMPTY || last[line] === EMPTY) continue;
      link(last[line], first[line], axis, 1);
      link(first[line], last[line], axis, -1);
    }

  const winds = facing.map(() => false);
  const copies = new Map<number, readonly number[]>();
  for (const start of links.keys()) {
    const reached = copies.has(start) ? [] : [{ piece: start, copy: facing.map(() => 0) }];
    for (const { piece, copy } of reached) {
      const before = copies.get(piece);
      if (before) {
        for (let k = 0; k < winds.length; k++) winds[k] ||= before[k] !== copy[k];
        continue;
      }
      copies.set(piece, copy);
      join(parent, piece, start);
      for (const { to, axis, step } of links.get(piece) ?? [])
        reached.push({ piece: to, copy: copy.map((count, k) => (k === axis ? count + step : count)) });
    }
  }
  return winds;
}

/** Clusters of one size keep the order of their first sites. */
function numbered(parent: Int32Array): Pick<Clusters, 'labels' | 'sizes'> {
  const labels = new Int32Array(parent.length);
  const counts = [0];
  for (let i = 0; i < parent.length; i++) {
    if (parent[i] === EMPTY) continue;
    labels[i] = parent[i] === i ? counts.push(0) - 1 : labels[parent[i]];
    counts[labels[i]]++;
  }
  const bySize = counts.map((_, label) => label).sort((a, b) => counts[b] - counts[a]);
  bySize.pop();
  const rank = new Int32Array(counts.length);
  for (let k = 0; k < bySize.length; k++) rank[bySize[k]] = k + 1;
  for (let i = 0; i < labels.length; i++) labels[i] = rank[labels[i]];
  return { labels, sizes: bySize.map((label) => counts[label]) };
}

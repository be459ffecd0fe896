// Newest-vertex bisection (Mitchell 1989) and its inverse, node-wise coarsening (Chen and Zhang 2010).
import { type Edges, edgesOf, type Triangle, type Triangulation, type Vertices } from './triangles.ts';

/** A new mesh. Its triangle i is the union of the old `first[i]` and `second[i]`, or a part of one if they are the same. */
export interface Remeshing {
  readonly mesh: Triangulation;
  readonly first: readonly number[];
  readonly second: readonly number[];
}

type Marks = (triangle: Triangle, i: number) => boolean;

/** Bisects the marked triangles, and as few others as leave no hanging node. */
export function refine(mesh: Triangulation, marked: Marks): Remeshing {
  const edges = edgesOf(mesh);
  const seeds = mesh.triangles.flatMap((triangle, i) => (marked(triangle, i) ? [i] : []));
  return cutAlong(mesh, edges, closure(edges, seeds));
}

/** The edges to cut: a triangle with any cut edge must have its refinement edge cut too. */
function closure({ count, inner, outer, opposite }: Edges, pending: number[]): Uint8Array {
  const cut = new Uint8Array(count);
  for (let i = pending.pop(); i !== undefined; i = pending.pop()) {
    const e = opposite[3 * i];
    if (cut[e]) continue;
    cut[e] = 1;
    const neighbour = inner[e] === i ? outer[e] : inner[e];
    if (neighbour >= 0) pending.push(neighbour);
  }
  return cut;
}

function cutAlong({ vertices, triangles }: Triangulation, { opposite }: Edges, cut: Uint8Array): Remeshing {
  const parts: Triangle[] = [];
  const first: number[] = [];
  for (let i = 0; i < triangles.length; i++) {
    if (cut[opposite[3 * i]]) {
      // The other two edges of the parent are the refinement edges of its children.
      for (const [side, child] of bisect(vertices, triangles[i]).entries())
        parts.push(...(cut[opposite[3 * i + 2 - side]] ? bisect(vertices, child) : [child]));
    } else parts.push(triangles[i]);
    while (first.length < parts.length) first.push(i);
  }
  return { mesh: { vertices, triangles: parts }, first, second: first };
}

/** The two halves of one triangle. Alone, this may leave a hanging node. */
export function bisect(vertices: Vertices, parent: Triangle): Triangle[] {
  const [p1, p2, p3] = parent.corners;
  const p4 = midpoint(vertices, p2, p3);
  const level = parent.level + 1;
  return [
    { corners: [p4, p1, p2], level, parent },
    { corners: [p4, p3, p1], level, parent },
  ];
}

function midpoint({ x, y, midpoints }: Vertices, a: number, b: number): number {
  const key = Math.min(a, b) * 2 ** 26 + Math.max(a, b);
  const known = midpoints.get(key);
  if (known !== undefined) return known;
  midpoints.set(key, x.length);
  x.push((x[a] + x[b]) / 2);
  return y.push((y[a] + y[b]) / 2) - 1;
}

/**
 * Removes each vertex that bisection made, that is the newest of every triangle round it, and whose triangles are all
 * marked. Such a vertex has four triangles, or two on the boundary, and they are pairs of siblings.
 */
export function coarsen({ vertices, triangles }: Triangulation, marked: Marks): Remeshing {
  const stays = new Uint8Array(vertices.x.length);
  for (const [i, triangle] of triangles.entries()) {
    const { corners, parent } = triangle;
    stays[corners[1]] = stays[corners[2]] = 1;
    if (!parent || !marked(triangle, i)) stays[corners[0]] = 1;
  }
  const merged: Triangle[] = [];
  const first: number[] = [];
  const second: number[] = [];
  for (let i = 0; i < triangles.length; i++) {
    const { corners, parent } = triangles[i];
    const merges = parent && !stays[corners[0]];
    merged.push(merges ? parent : triangles[i]);
    first.push(i);
    // Both operations keep siblings side by side.
    if (merges) i++;
    second.push(i);
  }
  return { mesh: { vertices, triangles: merged }, first, second };
}

/** Cell values on the new mesh. Siblings have equal areas, so their plain mean conserves the integral. */
export function transfer(
  { first, second }: Remeshing,
  values: Float64Array,
  merge = (a: number, b: number): number => (a + b) / 2,
): Float64Array {
  const moved = new Float64Array(first.length);
  for (let i = 0; i < moved.length; i++) moved[i] = merge(values[first[i]], values[second[i]]);
  return moved;
}

/** Refines until no triangle is below the level `least`. */
export function refineTo(mesh: Triangulation, least: number): Triangulation {
  const coarse: Marks = ({ level }) => level < least;
  return mesh.triangles.some(coarse) ? refineTo(refine(mesh, coarse).mesh, least) : mesh;
}

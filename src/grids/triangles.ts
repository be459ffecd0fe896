// Conforming meshes of triangles, and the edges through which their cells exchange fluxes.

/** Shared by a mesh and all that are made from it. It only grows, and by no more than the finest of them needs. */
export interface Vertices {
  readonly x: number[];
  readonly y: number[];
  /** The vertex that halves an edge, under the numbers of its two ends. */
  readonly midpoints: Map<number, number>;
}

export interface Triangle {
  /** Anticlockwise from the newest vertex. The edge opposite to it is the refinement edge. */
  readonly corners: readonly [number, number, number];
  /** The bisections that lie between it and the root mesh. */
  readonly level: number;
  readonly parent?: Triangle;
}

export interface Triangulation {
  readonly vertices: Vertices;
  readonly triangles: readonly Triangle[];
}

/** In place of the triangle beyond an edge of the boundary. */
export const OUTSIDE = -1;

/** Edge e runs from vertex `from[e]` to `to[e]`, with the triangle `inner[e]` on its left. */
export interface Edges {
  readonly count: number;
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly inner: Int32Array;
  readonly outer: Int32Array;
  /** At 3i + k, the edge opposite to corner k of triangle i. */
  readonly opposite: Int32Array;
}

export function edgesOf({ vertices, triangles }: Triangulation): Edges {
  const [from, to, inner, outer, opposite, next] = Array.from(
    { length: 6 },
    () => new Int32Array(3 * triangles.length),
  );
  // The edges that leave a vertex are a linked list, in which a neighbour looks for its own edge reversed.
  const first = new Int32Array(vertices.x.length).fill(-1);
  let count = 0;
  for (let i = 0; i < triangles.length; i++) {
    const { corners } = triangles[i];
    for (let k = 0; k < 3; k++) {
      const a = corners[(k + 1) % 3];
      const b = corners[(k + 2) % 3];
      let e = first[b];
      while (e >= 0 && to[e] !== a) e = next[e];
      if (e >= 0) outer[e] = i;
      else {
        e = count++;
        from[e] = a;
        to[e] = b;
        inner[e] = i;
        outer[e] = OUTSIDE;
        next[e] = first[a];
        first[a] = e;
      }
      opposite[3 * i + k] = e;
    }
  }
  return { count, from, to, inner, outer, opposite };
}

/** Negative for corners that run clockwise. */
export function signedArea({ x, y }: Vertices, [a, b, c]: Triangle['corners']): number {
  return ((x[b] - x[a]) * (y[c] - y[a]) - (y[b] - y[a]) * (x[c] - x[a])) / 2;
}

export function cornersOf({ vertices: { x, y }, triangles }: Triangulation): [number, number][][] {
  return triangles.map(({ corners }) => corners.map((p) => [x[p], y[p]]));
}

/** From any conforming triangles, in either sense. The longest edge of each becomes its refinement edge. */
export function rootMesh(
  points: readonly (readonly [number, number])[],
  cells: readonly Triangle['corners'][],
): Triangulation {
  const vertices: Vertices = { x: points.map(([x]) => x), y: points.map(([, y]) => y), midpoints: new Map() };
  const length = (a: number, b: number): number =>
    Math.hypot(points[b][0] - points[a][0], points[b][1] - points[a][1]);
  const triangles = cells.map(([a, b, c]): Triangle => {
    const p = signedArea(vertices, [a, b, c]) > 0 ? [a, b, c] : [a, c, b];
    const sides = p.map((_, k) => length(p[(k + 1) % 3], p[(k + 2) % 3]));
    const k = sides.indexOf(Math.max(...sides));
    return { corners: [p[k], p[(k + 1) % 3], p[(k + 2) % 3]], level: 0 };
  });
  return { vertices, triangles };
}

/**
 * Cuts each of nx by ny rectangles in two, along alternating diagonals, as bisection itself would. Given uniform
 * `random` numbers, it draws the diagonals and moves the vertices by up to a fifth of a cell, keeping the boundary.
 */
export function cutRectangles(
  [west, east, south, north]: readonly number[],
  [nx, ny]: readonly number[],
  random?: () => number,
): Triangulation {
  const share = (i: number, n: number): number =>
    (random && i > 0 && i < n ? i + 0.4 * (random() - 0.5) : i) / n;
  const points = Array.from({ length: (nx + 1) * (ny + 1) }, (_, p): [number, number] => [
    west + (east - west) * share(p % (nx + 1), nx),
    south + (north - south) * share(Math.floor(p / (nx + 1)), ny),
  ]);
  const cells: Triangle['corners'][] = [];
  for (let j = 0; j < ny; j++) {
    for (let i = 0; i < nx; i++) {
      const a = j * (nx + 1) + i;
      const [b, c, d] = [a + 1, a + nx + 2, a + nx + 1];
      if (random ? random() < 0.5 : (i + j) % 2 === 0) cells.push([a, b, c], [a, c, d]);
      else cells.push([a, b, d], [b, c, d]);
    }
  }
  return rootMesh(points, cells);
}

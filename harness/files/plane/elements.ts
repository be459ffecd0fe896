// The cells of a file that lists them, as polygons in x and y.
import { InputError } from '../../../references/input-error.ts';
import type { Cell, Point } from '../../../references/plane/field.ts';
import type { Elements } from '../table.ts';

/** The corners of the cells between nx by ny nodes, on which the first index runs fastest. */
export function latticeCorners(nx: number, ny: number): number[][] {
  return Array.from({ length: (nx - 1) * (ny - 1) }, (_, cell) => {
    const first = cell + Math.floor(cell / (nx - 1));
    return [first, first + 1, first + 1 + nx, first + nx];
  });
}

/** Formats order corners in several ways, and a layer of bricks or prisms has each twice, so they are sorted by angle. */
export function polygonsOf(file: string, { x, y, corners }: Elements): Cell[] {
  return corners.map((nodes, n) => {
    const points = nodes
      .map((node): Point => [x.values[node], y.values[node]])
      .filter(([a, b], k, all) => all.findIndex(([c, d]) => a === c && b === d) === k);
    if (points.length < 3 || points.length > 4 || !points.flat().every(Number.isFinite)) {
      throw new InputError(
        `${file}: cell ${n + 1} has ${points.length} corners in x and y, at ${points.slice(0, 4).join('; ')}. Save triangles and quadrilaterals alone, in the plane of x and y.`,
      );
    }
    const [cx, cy] = [0, 1].map((d) => points.reduce((sum, point) => sum + point[d], 0) / points.length);
    const angle = ([a, b]: Point): number => Math.atan2(b - cy, a - cx);
    return points.sort((p, q) => angle(p) - angle(q));
  });
}

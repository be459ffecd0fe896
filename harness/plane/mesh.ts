import { areaOf, type Cell, centroidOf, type Field } from '../../references/plane/field.ts';
import { weightedNorms } from '../analysis/norms.ts';
import { fieldsOf, type Mesh, uniformMesh } from '../mesh.ts';
import type { Errors } from '../result.ts';
import type { Fields, Values } from '../solver.ts';

/** xmin, xmax, ymin, ymax. */
export type Box = readonly [number, number, number, number];

/** The cells along x and along y. */
export type Shape = readonly [number, number];

/** Where the values of a solution in the plane stand. Each array has an entry a cell. */
export interface PlaneMesh {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly area: Float64Array;
  readonly box: Box;
  /** The root of the mean area. */
  readonly h: number;
  /** Of a structured grid, on which x runs fastest. */
  readonly shape?: Shape;
  cell(i: number): Cell;
}

export interface CartesianMesh extends PlaneMesh {
  readonly shape: Shape;
  readonly dx: number;
  readonly dy: number;
}

export function cartesianMesh(box: Box, shape: Shape): CartesianMesh {
  const [along, up] = [uniformMesh([box[0], box[1]], shape[0]), uniformMesh([box[2], box[3]], shape[1])];
  const area = new Float64Array(shape[0] * shape[1]).fill(along.h * up.h);
  return { ...productMesh(along, up), box, shape, area, dx: along.h, dy: up.h };
}

/** Of any two meshes on the line. Its box is what their faces span. */
export function productMesh(along: Mesh, up: Mesh): PlaneMesh {
  const [nx, ny] = [along.x.length, up.x.length];
  const width = ({ faces }: Mesh, i: number): number => faces[i + 1] - faces[i];
  const [x, y] = [new Float64Array(nx * ny), new Float64Array(nx * ny)];
  for (let j = 0; j < ny; j++) {
    x.set(along.x, j * nx);
    y.fill(up.x[j], j * nx, (j + 1) * nx);
  }
  return {
    ...{ x, y, shape: [nx, ny], h: Math.sqrt(along.h * up.h) },
    box: [along.faces[0], along.faces[nx], up.faces[0], up.faces[ny]],
    area: x.map((_, n) => width(along, n % nx) * width(up, Math.floor(n / nx))),
    cell(index) {
      const [i, j] = [index % nx, Math.floor(index / nx)];
      const [west, east, south, north] = [along.faces[i], along.faces[i + 1], up.faces[j], up.faces[j + 1]];
      return [
        [west, south],
        [east, south],
        [east, north],
        [west, north],
      ];
    },
  };
}

/** Without a count along y, as many cells as make them nearest to square. */
export function shapeOf([west, east, south, north]: Box, [nx, ny]: readonly number[]): Shape {
  return [nx, ny ?? Math.max(1, Math.round((nx * (north - south)) / (east - west)))];
}

/** Triangles or quadrilaterals in any order. Their values stand at the centroids. */
export function polygonMesh(cells: readonly Cell[]): PlaneMesh {
  const centroids = cells.map(centroidOf);
  const area = Float64Array.from(cells, areaOf);
  const extreme = (axis: number, pick: (...values: number[]) => number): number =>
    cells.reduce((most, cell) => pick(most, ...cell.map((corner) => corner[axis])), pick());
  return {
    x: Float64Array.from(centroids, ([x]) => x),
    y: Float64Array.from(centroids, ([, y]) => y),
    area,
    box: [extreme(0, Math.min), extreme(0, Math.max), extreme(1, Math.min), extreme(1, Math.max)],
    h: Math.sqrt(area.reduce((a, b) => a + b) / cells.length),
    cell: (i) => cells[i],
  };
}

/** The components of a field on a mesh, under the given names. */
export function samplePlane(field: Field, names: readonly string[], mesh: PlaneMesh, values: Values): Fields {
  const { x, y } = mesh;
  return fieldsOf(names, x.length, (i) =>
    values === 'points' ? field.at(x[i], y[i]) : field.average(mesh.cell(i)),
  );
}

export function planeIntegral(values: Float64Array, { area }: PlaneMesh): number {
  return values.reduce((sum, value, i) => sum + value * area[i], 0);
}

export function planeNorms(computed: Float64Array, exact: Float64Array, { x, y, area }: PlaneMesh): Errors {
  const { worst, ...norms } = weightedNorms(
    computed,
    exact,
    (i) => area[i],
    area.reduce((a, b) => a + b),
  );
  return { ...norms, at: x[worst], atY: y[worst] };
}

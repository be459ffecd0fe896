// Meshes that are no product of two axes: triangles, quadrilaterals, their nodes, or points with areas.
import { InputError } from '../../../references/input-error.ts';
import { type PlaneMesh, polygonMesh } from '../../plane/mesh.ts';
import type { Grid } from '../ideal-mesh.ts';
import type { Column, Elements } from '../table.ts';
import { type Cloud, extent } from './cloud.ts';
import { polygonsOf } from './elements.ts';

export interface FileMesh extends PlaneMesh {
  readonly pointsOnly?: boolean;
  /** Of values at nodes: the cells between them, on which they are drawn. */
  readonly between?: { readonly mesh: PlaneMesh; readonly corners: Elements['corners'] };
}

export function unstructuredGrid({ file, x, y, area, elements, rows }: Cloud): Grid<FileMesh> {
  if (!elements) {
    if (!x || !y || !area?.every((size) => size > 0)) {
      throw new InputError(
        `The ${rows} points of ${file} are no grid in x and y, and it has no cells. Check --columns, add a column of positive areas named area, or save the mesh as VTK or Tecplot.`,
      );
    }
    const mesh = pointMesh(x, y, area);
    return { mesh, description: `${rows} points with areas`, intervals: rows, doubt: 0 };
  }
  const ours = (own: Column, given?: Float64Array): boolean =>
    elements.rows === 'nodes'
      ? own.values.every((value, i) => value === given?.[i])
      : elements.corners.every((nodes, i) => {
          const mean = nodes.reduce((sum, node) => sum + own.values[node], 0) / nodes.length;
          return Math.abs(mean - Number(given?.[i])) <= 1e-9 * (1 + Math.abs(mean));
        });
  if (!ours(elements.x, x) || !ours(elements.y, y))
    throw new InputError(
      `The mesh of ${file} stands on its first two coordinates, and those are not the columns x and y. Write x and y first, and check --columns.`,
    );
  const polygons = polygonsOf(file, elements);
  const mesh = polygonMesh(polygons);
  const flat = mesh.area.findIndex((size) => !(size > 0));
  if (flat >= 0) throw new InputError(`${file}: cell ${flat + 1} has no area. Print more digits of x and y.`);
  const kinds = new Set(polygons.map(({ length }) => (length === 3 ? 'triangles' : 'quadrilaterals')));
  const cells = `${polygons.length} ${[...kinds].join(' and ')}`;
  const grid = { intervals: polygons.length, doubt: Math.max(doubtOf(elements.x), doubtOf(elements.y)) };
  if (elements.rows === 'cells') return { ...grid, mesh, description: cells };

  // Each node is weighted with its share of the cells around it.
  const { corners } = elements;
  const shares = new Float64Array(rows);
  for (const [n, nodes] of corners.entries())
    for (const node of nodes) shares[node] += mesh.area[n] / nodes.length;
  const nodes = pointMesh(elements.x.values, elements.y.values, shares);
  return {
    ...{ ...grid, description: `${rows} nodes of ${cells}` },
    mesh: { ...nodes, box: mesh.box, h: mesh.h, between: { mesh, corners } },
  };
}

/** Coordinates such as 0.125 and 0.35 are short because they are exact. */
function doubtOf({ values, resolution }: Column): number {
  const whole = (value: number): boolean => Math.abs(value - Math.round(value)) < 1e-9;
  return values.every((value) => whole(4096 * value) || whole(value / (100 * resolution)))
    ? 0
    : resolution / 2;
}

/** A point is drawn as a square somewhat larger than its area, so that few gaps are left. */
function pointMesh(x: Float64Array, y: Float64Array, area: Float64Array): FileMesh {
  return {
    ...{ x, y, area, pointsOnly: true, box: [...extent(x), ...extent(y)] },
    h: Math.sqrt(area.reduce((a, b) => a + b) / x.length),
    cell(i) {
      const r = 0.75 * Math.sqrt(area[i]);
      return [-1, 1, 1, -1].map((side, k) => [x[i] + side * r, y[i] + (k < 2 ? -r : r)]);
    },
  };
}

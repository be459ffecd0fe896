// From a VTK data set, legacy or XML, to a table with a row for each cell or point.
import { budget, type Contents, damaged, LIMITS, product, refuse } from '../binary/bytes.ts';
import type { Column, Elements, ReadOptions } from '../table.ts';
import { componentOf, type DataArray, type Numbers, resolutionOf } from './data.ts';

export type Geometry =
  | { readonly kind: 'axes'; readonly axes: readonly Column[] }
  | { readonly kind: 'lattice'; readonly points: Numbers; readonly dimensions: readonly number[] }
  /** Cell i has the points `connectivity[ends[i - 1]]` up to `connectivity[ends[i]]`. */
  | {
      readonly kind: 'cells';
      readonly points: Numbers;
      readonly connectivity: Float64Array;
      readonly ends: Float64Array;
    };

export interface Dataset {
  readonly format: string;
  readonly geometry: Geometry;
  readonly cellData: readonly DataArray[];
  readonly pointData: readonly DataArray[];
  readonly time?: Numbers;
}

interface Places extends Pick<Contents, 'cells'> {
  readonly coordinates: readonly Column[];
}

export const isTimeArray = (name: string): boolean => /^time(value)?$/i.test(name);
export const cellsAlong = (dimensions: readonly number[]): number[] =>
  dimensions.map((n) => Math.max(1, n - 1));

/** The axes of an image, whose point `first` + i lies at origin + (`first` + i) spacing. */
export function evenAxes(
  dimensions: readonly number[],
  origin: Numbers,
  spacing: Numbers,
  first: readonly number[] = [0, 0, 0],
): Geometry {
  budget()(product(dimensions));
  const axes = dimensions.map((n, d) => ({
    values: Float64Array.from({ length: n }, (_, i) => origin.values[d] + (first[d] + i) * spacing.values[d]),
    resolution:
      componentOf(origin, d, 3).resolution +
      (Math.abs(first[d]) + n - 1) * componentOf(spacing, d, 3).resolution,
  }));
  return { kind: 'axes', axes };
}

export function tableOfDataset(
  { format, geometry, cellData, pointData, time }: Dataset,
  options: ReadOptions,
): Contents {
  const isGhost = ({ name }: DataArray): boolean => /^vtkGhost(Type|Levels)$/.test(name);
  const [hasCells, hasPoints] = [cellData, pointData].map((data) => data.some((array) => !isGhost(array)));
  if (!hasCells && !hasPoints) refuse('it has a grid but no cell or point data. Write the variables too');
  const onCells = hasCells && !(hasPoints && options.values === 'points');
  const data = onCells ? cellData : pointData;
  const arrays = data.filter((array) => !isGhost(array));
  if (arrays.reduce((sum, { components }) => sum + components, 0) > LIMITS.columns)
    refuse(`it has over ${LIMITS.columns} variables. Save only what is to be judged`);

  const n = countOf(geometry, onCells);
  for (const { name, values, components } of data) {
    if (values.length !== n * components)
      damaged(`${name} has ${values.length / components} values for ${n} ${onCells ? 'cells' : 'points'}`);
  }
  const { coordinates, cells } = placesOf(geometry, onCells, n);
  const columns = [
    ...coordinates,
    ...arrays.flatMap((array) =>
      Array.from({ length: array.components }, (_, j) => componentOf(array, j, array.components)),
    ),
  ];
  const names = arrays.flatMap(({ name, components }) =>
    components === 1
      ? [name]
      : Array.from({ length: components }, (_, j) => `${name}_${components <= 3 ? 'xyz'[j] : j}`),
  );

  // The flags of duplicate and hidden points; of duplicate, refined and hidden cells.
  const flags = data.find(isGhost)?.values.map((flag) => flag & (onCells ? 1 | 8 | 32 : 1 | 2));
  const own = (values: Float64Array): Float64Array =>
    flags ? values.filter((_, i) => flags[i] === 0) : values;
  const notes = flags?.some(Boolean) ? ['Ghost cells and points are left out.'] : [];
  if (onCells && hasPoints) notes.push('The cell data are used; --values points takes the point data.');
  if (own(columns[0].values).length < 2) refuse('it has fewer than two cells or points. Give the whole grid');
  if (time && (time.values.length !== 1 || !Number.isFinite(time.values[0])))
    refuse('its time is not one number. Save one time a file');
  return {
    format: `${format}, ${onCells ? 'cell' : 'point'} data`,
    names: ['x', 'y', 'z', ...names],
    columns: columns.map(({ values, resolution }) => ({ values: own(values), resolution })),
    cells: cells && { west: own(cells.west), east: own(cells.east) },
    elements: !onCells && flags?.some(Boolean) ? undefined : () => elementsOf(geometry, onCells, flags),
    time: time && { value: time.values[0], resolution: resolutionOf(time) },
    // Point data alone settle nothing: many a finite-volume code writes its averages as such.
    values: onCells ? (options.values ?? 'averages') : hasCells ? 'points' : undefined,
    notes,
  };
}

function elementsOf(geometry: Geometry, onCells: boolean, ghosts?: Float64Array): Elements {
  const [x, y] = pointsOf(geometry);
  const all = Array.from({ length: countOf(geometry, true) }, (): number[] => []);
  forEachCorner(geometry, (cell, point) => all[cell].push(point));
  const corners = all.filter((_, cell) => !(onCells && ghosts?.[cell]));
  return { x, y, corners, rows: onCells ? 'cells' : 'nodes' };
}

const dimensionsOf = (geometry: Exclude<Geometry, { kind: 'cells' }>): readonly number[] =>
  geometry.kind === 'axes' ? geometry.axes.map(({ values }) => values.length) : geometry.dimensions;

function countOf(geometry: Geometry, onCells: boolean): number {
  if (geometry.kind === 'cells') return onCells ? geometry.ends.length : geometry.points.values.length / 3;
  const dimensions = dimensionsOf(geometry);
  if (geometry.kind === 'lattice' && geometry.points.values.length !== 3 * product(dimensions))
    damaged('the points do not match the dimensions');
  if (dimensions.includes(0)) damaged('an axis has no points');
  return product(onCells ? cellsAlong(dimensions) : dimensions);
}

function placesOf(geometry: Geometry, onCells: boolean, n: number): Places {
  const points = pointsOf(geometry);
  if (!onCells) return { coordinates: points };
  const [x, y, z] = points.map(({ values }) => values);
  const centres = points.map(() => new Float64Array(n));
  const [west, east] = [new Float64Array(n).fill(Infinity), new Float64Array(n).fill(-Infinity)];
  const corners = new Uint32Array(n);
  forEachCorner(geometry, (cell, point) => {
    if (x[point] === undefined) damaged(`cell ${cell} names point ${point}, of ${x.length}`);
    // A running mean keeps a coordinate that all corners share to the last bit.
    const weight = 1 / ++corners[cell];
    centres[0][cell] += weight * (x[point] - centres[0][cell]);
    centres[1][cell] += weight * (y[point] - centres[1][cell]);
    centres[2][cell] += weight * (z[point] - centres[2][cell]);
    west[cell] = Math.min(west[cell], x[point]);
    east[cell] = Math.max(east[cell], x[point]);
  });
  return {
    coordinates: points.map(({ resolution }, d) => ({ values: centres[d], resolution })),
    // Cells that are vertices have no width.
    cells: west.every((value, i) => value < east[i]) ? { west, east } : undefined,
  };
}

function pointsOf(geometry: Geometry): Column[] {
  if (geometry.kind !== 'axes') return [0, 1, 2].map((d) => componentOf(geometry.points, d, 3));
  const dimensions = dimensionsOf(geometry);
  return geometry.axes.map(({ values, resolution }, d) => {
    const stride = product(dimensions.slice(0, d));
    return {
      values: new Float64Array(product(dimensions)).map(
        (_, i) => values[Math.floor(i / stride) % values.length],
      ),
      resolution,
    };
  });
}

function forEachCorner(geometry: Geometry, visit: (cell: number, point: number) => void): void {
  if (geometry.kind === 'cells') {
    let at = 0;
    for (const [cell, end] of geometry.ends.entries()) {
      if (!(end > at && end <= geometry.connectivity.length)) damaged(`cell ${cell} has no points`);
      while (at < end) visit(cell, geometry.connectivity[at++]);
    }
    return;
  }
  const dimensions = dimensionsOf(geometry);
  const [nx, ny] = dimensions;
  const [cx, cy, cz] = cellsAlong(dimensions);
  const offsets = [1, nx, nx * ny].reduce(
    (all, step, d) => (dimensions[d] > 1 ? all.flatMap((at) => [at, at + step]) : all),
    [0],
  );
  for (let cell = 0; cell < cx * cy * cz; cell++) {
    const [i, j, k] = [cell % cx, Math.floor(cell / cx) % cy, Math.floor(cell / (cx * cy))];
    for (const offset of offsets) visit(cell, i + nx * (j + ny * k) + offset);
  }
}

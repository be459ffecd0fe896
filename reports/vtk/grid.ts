// From columns of values to what VTK draws: a grid, and arrays on its cells or points.

/** A solution at one time. */
export interface Snapshot {
  /** x, y and z, as far as they go, and the variables. */
  readonly fields: Readonly<Record<string, Float64Array>>;
  readonly values: 'averages' | 'points';
  readonly time?: number;
  /** The two ends of each axis in turn. */
  readonly domain?: readonly number[];
  /** One for each row of `fields`, as three indices into x and y. */
  readonly triangles?: { readonly x: Float64Array; readonly y: Float64Array; readonly corners: Int32Array };
}

export interface Variable {
  readonly name: string;
  readonly components: 1 | 3;
  readonly values: Float64Array;
}

/** Cells of one `type`, in VTK's numbering, with `size` corners each. */
export interface Cells {
  readonly points: Float64Array;
  readonly corners: Int32Array;
  readonly size: number;
  readonly type: number;
}

/** The points along each axis. */
export type Axes = readonly Float64Array[];

export interface Grid {
  readonly geometry: { readonly axes: Axes } | Cells;
  readonly on: 'cells' | 'points';
  readonly rows: number;
  readonly variables: readonly Variable[];
  readonly time?: number;
  readonly binary: boolean;
}

const MOST_TEXT_ROWS = 10_000;
const [VERTEX, TRIANGLE] = [1, 5];
/** The line, the pixel and the voxel, whose corners are numbered with x fastest. */
const BRICKS = [3, 8, 11];

export function gridOf(snapshot: Snapshot): Grid {
  const { x, y, z, ...columns } = snapshot.fields;
  // VTK cannot read NaN or infinity from text.
  const binary = x.length > MOST_TEXT_ROWS || !Object.values(columns).every((q) => q.every(Number.isFinite));
  return {
    ...geometryOf([x, y, z].filter(Boolean), snapshot),
    ...{ rows: x.length, variables: variablesOf(columns), time: snapshot.time, binary },
  };
}

function geometryOf(places: Axes, { values, domain, triangles }: Snapshot): Pick<Grid, 'geometry' | 'on'> {
  if (triangles) {
    const points = triples([triangles.x, triangles.y]);
    return { on: 'cells', geometry: { points, corners: triangles.corners, size: 3, type: TRIANGLE } };
  }
  const centres = axesOf(places);
  if (!centres) {
    const corners = Int32Array.from(places[0], (_, i) => i);
    return { on: 'points', geometry: { points: triples(places), corners, size: 1, type: VERTEX } };
  }
  const faces = centres.map((axis, d) => facesOf(axis, domain?.[2 * d], domain?.[2 * d + 1]));
  return values === 'averages' && faces.every((axis) => axis !== undefined)
    ? { on: 'cells', geometry: { axes: faces } }
    : { on: 'points', geometry: { axes: centres } };
}

/** The axes of which the places are the product, with x fastest, if there are such. */
function axesOf(places: Axes): Axes | undefined {
  const axes: Float64Array[] = [];
  let stride = 1;
  for (const place of places) {
    let n = 1;
    while (place[n * stride] > place[(n - 1) * stride]) n++;
    const axis = Float64Array.from({ length: n }, (_, i) => place[i * stride]);
    if (!place.every((value, i) => value === axis[Math.floor(i / stride) % n])) return undefined;
    axes.push(axis);
    stride *= n;
  }
  return stride === places[0].length ? axes : undefined;
}

/** Of the cells that have these centres: equal ones if they can be, or else those that fill the domain. */
function facesOf(centres: Float64Array, low = NaN, high = NaN): Float64Array | undefined {
  const n = centres.length;
  const half = (centres[n - 1] - centres[0]) / (2 * n - 2);
  const fromLow = new Float64Array(n + 1).fill(low);
  for (let i = 0; i < n; i++) fromLow[i + 1] = 2 * centres[i] - fromLow[i];
  return [
    evenAxis(low, high, n),
    evenAxis(centres[0] - half, centres[n - 1] + half, n),
    fromLow.fill(high, n),
  ].find((faces) =>
    centres.every((x, i) => Math.abs(faces[i] + faces[i + 1] - 2 * x) < 1e-7 * (faces[i + 1] - faces[i])),
  );
}

function evenAxis(low: number, high: number, cells: number): Float64Array {
  return Float64Array.from({ length: cells + 1 }, (_, i) => low + ((high - low) * i) / cells);
}

/** The spacing of an axis, or NaN if it has none. */
export function spacingOf(axis: Float64Array): number {
  if (axis.length === 1) return 1;
  const h = (axis[axis.length - 1] - axis[0]) / (axis.length - 1);
  return axis.every((x, i) => Math.abs(x - axis[0] - i * h) < 1e-9 * h) ? h : NaN;
}

export const inThreeDimensions = (axes: Axes): Axes => [0, 1, 2].map((d) => axes[d] ?? Float64Array.of(0));

/** NAME_x, NAME_y and NAME_z are the vector NAME, and so is the `velocity` of the line. */
function variablesOf(columns: Snapshot['fields']): Variable[] {
  return Object.entries(columns).flatMap(([name, values]): Variable[] => {
    const [, stem, axis] = /^(.+)_([xyz])$/.exec(name) ?? [];
    if (name === 'velocity') return [{ name, components: 3, values: triples([values]) }];
    // A lone NAME_x, or one beside NAME, is a derivative.
    if (
      !stem ||
      stem in columns ||
      !(`${stem}_x` in columns && (`${stem}_y` in columns || stem === 'velocity'))
    )
      return [{ name, components: 1, values }];
    if (axis !== 'x') return [];
    return [{ name: stem, components: 3, values: triples([...'xyz'].map((d) => columns[`${stem}_${d}`])) }];
  });
}

/** Missing components are 0. */
function triples(components: readonly (Float64Array | undefined)[]): Float64Array {
  const all = new Float64Array(3 * (components[0]?.length ?? 0));
  for (const [d, values = []] of components.entries()) {
    for (let i = 0; i < values.length; i++) all[3 * i + d] = values[i];
  }
  return all;
}

/** The same grid, with its cells spelt out. */
export function cellsOf(geometry: Grid['geometry']): Cells {
  if (!('axes' in geometry)) return geometry;
  const [x, y, z] = inThreeDimensions(geometry.axes);
  const strides = [1, x.length, x.length * y.length].filter((_, d) => [x, y, z][d].length > 1);
  const offsets = strides.reduce((all, stride) => all.concat(all.map((at) => at + stride)), [0]);
  const [cx, cy, cz] = [x, y, z].map(({ length }) => Math.max(1, length - 1));
  const points = new Float64Array(3 * x.length * y.length * z.length);
  const corners = new Int32Array(offsets.length * cx * cy * cz);
  let [point, corner] = [0, 0];
  for (let k = 0; k < z.length; k++) {
    for (let j = 0; j < y.length; j++) {
      for (let i = 0; i < x.length; i++, point++) {
        points[3 * point] = x[i];
        points[3 * point + 1] = y[j];
        points[3 * point + 2] = z[k];
        if (i < cx && j < cy && k < cz) for (const offset of offsets) corners[corner++] = point + offset;
      }
    }
  }
  return { points, corners, size: offsets.length, type: BRICKS[strides.length - 1] ?? VERTEX };
}

export type Numbers = Float64Array | Int32Array | Uint8Array;

/** With every digit, `width` to a line. */
export function textOf(numbers: Numbers, width = 1): string {
  return Array.from(numbers, (value, i) => `${value}${(i + 1) % width ? ' ' : '\n'}`).join('');
}

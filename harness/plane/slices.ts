// A field in three dimensions as maps: cut by a plane, or seen along an axis.
import type { FieldMap } from '../result.ts';
import { fieldMap, type MapOptions } from './maps.ts';
import { cartesianMesh } from './mesh.ts';

/** A value a cell, with x running fastest, in a box with a corner at the origin. */
export interface Volume {
  readonly shape: readonly number[];
  readonly sides: readonly number[];
  readonly values: ArrayLike<number>;
}

export interface View extends Pick<MapOptions, 'signed' | 'range'> {
  /** The line of sight; z, if absent. */
  readonly along?: 'x' | 'y' | 'z';
}

const NAMES = ['x', 'y', 'z'];

/** The layer of cells that holds the coordinate `at`; the middle one, if absent. */
export function sliceMap(caption: string, volume: Volume, view: View & { at?: number } = {}): FieldMap {
  const axis = NAMES.indexOf(view.along ?? 'z');
  const [cells, side] = [volume.shape[axis], volume.sides[axis]];
  const { at = side / 2 } = view;
  if (!(at >= 0 && at <= side)) throw new RangeError(`A slice at ${at} lies outside the box, 0 to ${side}.`);
  const layer = Math.min(cells - 1, Math.floor((at / side) * cells));
  return seen(caption, volume, view, (line) => line[layer]);
}

const PROJECTIONS = {
  max: (line: Float64Array): number => line.reduce((a, b) => Math.max(a, b)),
  mean: (line: Float64Array): number => line.reduce((a, b) => a + b) / line.length,
};

/** The largest value on each line of sight, or the mean. Cells that are NaN are seen through. */
export function projectionMap(
  caption: string,
  volume: Volume,
  view: View & { of?: keyof typeof PROJECTIONS } = {},
): FieldMap {
  return seen(caption, volume, view, (line) => {
    const present = line.filter((value) => !Number.isNaN(value));
    return present.length > 0 ? PROJECTIONS[view.of ?? 'max'](present) : NaN;
  });
}

function seen(
  caption: string,
  { shape, sides, values }: Volume,
  { along = 'z', signed, range }: View,
  pixelOf: (line: Float64Array) => number,
): FieldMap {
  const depth = NAMES.indexOf(along);
  const [across, up] = [0, 1, 2].filter((axis) => axis !== depth);
  const strides = [1, shape[0], shape[0] * shape[1]];
  const line = new Float64Array(shape[depth]);
  const pixels = Float64Array.from({ length: shape[across] * shape[up] }, (_, n) => {
    const start = (n % shape[across]) * strides[across] + Math.floor(n / shape[across]) * strides[up];
    for (let k = 0; k < line.length; k++) line[k] = values[start + k * strides[depth]];
    return pixelOf(line);
  });
  const mesh = cartesianMesh([0, sides[across], 0, sides[up]], [shape[across], shape[up]]);
  return { ...fieldMap(caption, mesh, pixels, { signed, range }), axes: [NAMES[across], NAMES[up]] };
}

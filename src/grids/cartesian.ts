// Equal cells in any number of dimensions. A scheme gathers each line of an axis, runs its passes, and adds the result back.
import { GHOSTS } from './boundary.ts';
import { type Line, newLine, viewsOf } from './line.ts';

export interface Axis {
  /** 0 for x, 1 for y, 2 for z. */
  readonly index: number;
  readonly cells: number;
  readonly h: number;
  /** From a cell to the next along the axis, in a field. */
  readonly stride: number;
  /** The first cell of each line along the axis, in rising order. */
  readonly starts: Int32Array;
}

/** A field holds a value a cell, with x running fastest. A state holds one field after another. */
export interface Grid {
  readonly shape: readonly number[];
  readonly cells: number;
  readonly axes: readonly Axis[];
}

export function cartesianGrid(shape: readonly number[], spacings: readonly number[]): Grid {
  const product = (counts: readonly number[]): number => counts.reduce((a, b) => a * b, 1);
  const axes = shape.map((cells, index) => {
    const stride = product(shape.slice(0, index));
    const starts = Int32Array.from(
      { length: product(shape) / cells },
      (_, n) => (n % stride) + Math.floor(n / stride) * stride * cells,
    );
    return { index, cells, h: spacings[index], stride, starts };
  });
  return { shape, cells: product(shape), axes };
}

/** Views of the fields of a state. */
export function fieldsIn(state: Float64Array, { cells }: Pick<Grid, 'cells'>): Line {
  return viewsOf(state, cells);
}

/** Room for a line of the axis and its ghosts, which `fillGhosts` fills. */
export function lineAlong({ cells }: Axis, variables: number): Line {
  return newLine(variables, cells + 2 * GHOSTS);
}

/** Copies the line that begins at cell `start` from each field to `line`, between its ghosts. */
export function gather(fields: Line, { cells, stride }: Axis, start: number, line: Line): void {
  for (let k = 0; k < line.length; k++) {
    const field = fields[k];
    const u = line[k];
    for (let i = 0, at = start; i < cells; i++, at += stride) u[GHOSTS + i] = field[at];
  }
}

/** The reverse of `gather`. */
export function scatter(line: Line, { cells, stride }: Axis, start: number, fields: Line): void {
  for (let k = 0; k < line.length; k++) {
    const field = fields[k];
    const u = line[k];
    for (let i = 0, at = start; i < cells; i++, at += stride) field[at] = u[GHOSTS + i];
  }
}

/** As `scatter`, but adds to the fields. */
export function addBack(line: Line, { cells, stride }: Axis, start: number, fields: Line): void {
  for (let k = 0; k < line.length; k++) {
    const field = fields[k];
    const u = line[k];
    for (let i = 0, at = start; i < cells; i++, at += stride) field[at] += u[GHOSTS + i];
  }
}

/**
 * The variables as a pass along the axis expects them: of the vector that begins at variable 1, the normal component
 * comes first. It is its own inverse. A lone variable is a scalar.
 */
export function normalFirst<T>(variables: readonly T[], { index }: Pick<Axis, 'index'>): T[] {
  const turned = [...variables];
  if (turned.length > 1) [turned[1], turned[1 + index]] = [turned[1 + index], turned[1]];
  return turned;
}

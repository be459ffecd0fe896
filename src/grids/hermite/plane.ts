// A Hermite state in the plane with its ghost cells, which also line the walls of a solid step.
import { type Grid, normalFirst } from '../cartesian.ts';
import { type Line, newLine } from '../line.ts';
import type { Enclosure, SideKind } from './enclosure.ts';

/** A block of 4 by 4 cells about a vertex on the edge reaches this far out. */
const DEPTH = 2;

export interface HermitePlane {
  /** The variables, then their h u_x, then their h u_y. */
  readonly fields: Line;
  readonly u: Line;
  /** An entry an axis. */
  readonly gradients: readonly Line[];
  /** From a cell to the next along each axis. */
  readonly strides: readonly [number, number];
  /** 1 in the ghost cells that lie behind a wall. */
  readonly behindWall: Uint8Array;
  /** An entry an axis. */
  readonly lanes: readonly (readonly Lane[])[];
  load(state: Float64Array, t: number): void;
}

/** The cells of one line of the grid that are not solid. */
interface Lane {
  readonly cells: number;
  /** The place of the first in a field of the state, and in `fields`. */
  readonly inState: number;
  readonly inPlane: number;
}

/** `parity` is that of the variables in a wall across x. */
export function hermitePlane(grid: Grid, parity: readonly number[], enclosure: Enclosure): HermitePlane {
  const { shape, cells } = grid;
  const [nx, ny] = shape;
  const { sides, step: [front, top] = [nx, 0], shear = 0 } = enclosure;
  if (sides.some(([low, high]) => (low === 'periodic') !== (high === 'periodic')))
    throw new RangeError('a periodic side needs the opposite side to be periodic too');
  if (enclosure.step && sides.flat().includes('periodic'))
    throw new RangeError('a step cannot stand between periodic sides');
  const size = parity.length;
  const width = nx + 2 * DEPTH;
  const at = (i: number, j: number): number => (j + DEPTH) * width + i + DEPTH;
  const fields = newLine(3 * size, width * (ny + 2 * DEPTH));
  const behindWall = new Uint8Array(fields[0].length);
  const given = new Float64Array(fields.length);
  const factors = grid.axes.map((axis) => ghostFactors(normalFirst(parity, axis), axis.index));
  const lane = (i: number, j: number, count: number): Lane => ({
    cells: count,
    inState: j * nx + i,
    inPlane: at(i, j),
  });
  const rows = Array.from({ length: ny }, (_, j) => lane(0, j, j < top ? front : nx));
  const columns = Array.from({ length: nx }, (_, i) => (i < front ? lane(i, 0, ny) : lane(i, top, ny - top)));

  function copy(from: number, to: number, axis: number, kind: SideKind): void {
    const factor = factors[axis][kind];
    for (let k = 0; k < fields.length; k++) fields[k][to] = factor[k] * fields[k][from];
    behindWall[to] = kind === 'wall' ? 1 : 0;
  }

  /** Each solid cell near the surface mirrors the fluid in the nearer wall. */
  function fillStep(): void {
    for (let j = 0; j < top; j++) {
      for (let i = front; i < nx; i++) {
        if (Math.min(i - front, top - 1 - j) >= DEPTH) break;
        if (i - front < top - 1 - j) copy(at(2 * front - 1 - i, j), at(i, j), 0, 'wall');
        else copy(at(i, 2 * top - 1 - j), at(i, j), 1, 'wall');
      }
    }
  }

  /** The ghost cell (i, j), beyond an end of `axis`. */
  function fillGhost(axis: number, i: number, j: number, t: number): void {
    const n = shape[axis];
    const place = axis === 0 ? i : j;
    const side = sides[axis][place < 0 ? 0 : 1];
    const kind = typeof side === 'string' ? side : side(i, j, t, given.fill(0));
    if (kind === 'given') {
      for (let k = 0; k < fields.length; k++) fields[k][at(i, j)] = given[k];
      behindWall[at(i, j)] = 0;
      return;
    }
    const source = sourceOf(kind, place, n);
    const sheared = kind === 'periodic' && shear ? (((i + Math.sign(j) * shear) % nx) + nx) % nx : i;
    copy(axis === 0 ? at(source, j) : at(sheared, source), at(i, j), axis, kind);
  }

  function load(state: Float64Array, t: number): void {
    for (let k = 0; k < fields.length; k++) {
      const field = fields[k];
      for (const row of rows)
        for (let i = 0; i < row.cells; i++) field[row.inPlane + i] = state[k * cells + row.inState + i];
    }
    fillStep();
    // Layer by layer, since on a thin grid a ghost's source is a ghost. Whole rows come last, and give the corners.
    for (let g = 1; g <= DEPTH; g++) {
      for (let j = 0; j < ny; j++) {
        fillGhost(0, -g, j, t);
        fillGhost(0, nx - 1 + g, j, t);
      }
    }
    for (let g = 1; g <= DEPTH; g++) {
      for (let i = -DEPTH; i < nx + DEPTH; i++) {
        fillGhost(1, i, -g, t);
        fillGhost(1, i, ny - 1 + g, t);
      }
    }
  }

  const [u, ...gradients] = [0, 1, 2].map((block) => fields.slice(block * size, (block + 1) * size));
  return { fields, u, gradients, strides: [1, width], behindWall, lanes: [rows, columns], load };
}

/** The cell that the ghost at `place` copies, on an axis of n cells. */
function sourceOf(kind: SideKind, place: number, n: number): number {
  if (kind === 'periodic') return place < 0 ? place + n : place - n;
  if (kind === 'wall') return place < 0 ? -1 - place : 2 * n - 1 - place;
  return place < 0 ? 0 : n - 1;
}

/** The gradient through a wall has the opposite parity to its variable, and that through an open side is 0. */
function ghostFactors(parity: readonly number[], axis: number): Record<SideKind, Float64Array> {
  const blocks = (signs: readonly number[], through: number): Float64Array =>
    Float64Array.from([-1, 0, 1].flatMap((a) => signs.map((sign) => (a === axis ? through * sign : sign))));
  const ones = parity.map(() => 1);
  return { periodic: blocks(ones, 1), outflow: blocks(ones, 0), wall: blocks(parity, -1) };
}

import { type Boundary, fillGhosts, GHOSTS } from './boundary.ts';
import { type Axis, type Grid, lineAlong } from './cartesian.ts';
import { type Line, newLine } from './line.ts';

export type Side = Extract<Boundary, string>;

/** Fields of a plane, laid out as lines along one axis, with ghosts on all four sides. */
export interface Sheet {
  readonly along: Axis;
  readonly across: Axis;
  /** Line j of the grid is `lines[GHOSTS + j]`. */
  readonly lines: readonly Line[];
  /** Variable `first + k` comes from field `order[k]` of the state. */
  load(state: Float64Array, order: readonly number[], first?: number): void;
  /** The reverse, but adds to the state. */
  addTo(state: Float64Array, order: readonly number[]): void;
  /** Fills the ghosts of each line of the grid. */
  fillAlong(parity: readonly number[]): void;
  /** Fills the ghost lines, whole: after `fillAlong`, that gives the corners. */
  fillAcross(parity: readonly number[]): void;
}

/** Room for the fields of a sheet. Sheets along either axis can take turns in it. */
export function roomForSheet({ shape: [nx, ny] }: Grid, variables: number): Line {
  return newLine(variables, (nx + 2 * GHOSTS) * (ny + 2 * GHOSTS));
}

export function newSheet(grid: Grid, along: Axis, sides: readonly Side[], padded: Line): Sheet {
  const across = grid.axes[1 - along.index];
  const [nx, ny] = grid.shape;
  const length = along.cells + 2 * GHOSTS;
  const lines = Array.from({ length: across.cells + 2 * GHOSTS }, (_, j) =>
    padded.map((u) => u.subarray(j * length, (j + 1) * length)),
  );
  // A state is walked in its own order. Strides of a power of two through it would all fall in one set of the cache.
  const [xStep, yStep] = along.index === 0 ? [1, length] : [length, 1];
  const origin = GHOSTS * length + GHOSTS;

  // The boundary, applied to the lines' numbers, tells which line each ghost line copies; negative if in a mirror.
  const [originals] = lineAlong(across, 1).map((u) => u.map((_, j) => j));
  fillGhosts([originals], sides[across.index], [-1], 0);
  const ghostLines = [...lines.keys()].filter((j) => j < GHOSTS || j >= GHOSTS + across.cells);

  return {
    along,
    across,
    lines,
    load(state, order, first = 0): void {
      for (let k = 0; k < order.length; k++) {
        for (let j = 0; j < ny; j++)
          spread(state, (order[k] * ny + j) * nx, nx, padded[first + k], origin + j * yStep, xStep);
      }
    },
    addTo(state, order): void {
      for (let k = 0; k < order.length; k++) {
        for (let j = 0; j < ny; j++)
          collect(state, (order[k] * ny + j) * nx, nx, padded[k], origin + j * yStep, xStep);
      }
    },
    fillAlong(parity): void {
      for (let j = 0; j < across.cells; j++) fillGhosts(lines[GHOSTS + j], sides[along.index], parity, 0);
    },
    fillAcross(parity): void {
      for (const j of ghostLines) {
        for (let k = 0; k < padded.length; k++) {
          const original = lines[Math.abs(originals[j])][k];
          const ghost = lines[j][k];
          const sign = originals[j] < 0 ? parity[k] : 1;
          for (let i = 0; i < length; i++) ghost[i] = sign * original[i];
        }
      }
    },
  };
}

function spread(
  row: Float64Array,
  from: number,
  cells: number,
  u: Float64Array,
  at: number,
  step: number,
): void {
  for (let i = from, j = at; i < from + cells; i++, j += step) u[j] = row[i];
}

function collect(
  row: Float64Array,
  from: number,
  cells: number,
  u: Float64Array,
  at: number,
  step: number,
): void {
  for (let i = from, j = at; i < from + cells; i++, j += step) row[i] += u[j];
}

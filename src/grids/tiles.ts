import { GHOSTS } from './boundary.ts';
import type { Line } from './line.ts';

/** Cells that go through all passes together: few enough that the work arrays stay in the cache. */
export const TILE = 1000;

/** The `cells` cells from `start` on. */
interface Tile {
  readonly start: number;
  readonly cells: number;
}

export function tilesOf(cells: number): Tile[] {
  return Array.from({ length: Math.ceil(cells / TILE) }, (_, j) => ({
    start: j * TILE,
    cells: Math.min(TILE, cells - j * TILE),
  }));
}

/** A view of a tile of `line`, in which the neighbouring cells take the place of the ghosts. */
export function viewOf(line: Line, { start, cells }: Tile): Line {
  return line.map((u) => u.subarray(start, start + cells + 2 * GHOSTS));
}

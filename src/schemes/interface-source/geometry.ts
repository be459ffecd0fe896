// The Upwind Interface Source method (Katsaounis and Simeoni 2005) takes a source z'(x) b(u) at the faces, where z
// jumps, and shares it between the two cells. Its forms differ in the z that they see.
import { GHOSTS } from '../../grids/boundary.ts';
import { newLine } from '../../grids/line.ts';
import { constant } from '../../reconstruction/constant.ts';
import type { Kernel, Reconstruction } from '../../reconstruction/reconstruction.ts';
import { unevenKernel } from '../../reconstruction/uneven.ts';

/** The widths of the cells and their averages of z, both with ghosts. */
export interface Terrain {
  readonly widths: Float64Array;
  readonly z: Float64Array;
}

export interface Form {
  /** Constant or piecewise linear. With `constant`, either `bed` gives (1.10). */
  readonly reconstruction: Reconstruction;
  /** `sloped` reconstructs z too, and adds the source inside the cell (1.16). `stepped` keeps its averages (1.17). */
  readonly bed: 'sloped' | 'stepped';
  /** Takes the slopes as if all cells had one width. */
  readonly blind?: boolean;
}

interface Geometry {
  /** The cells inside the domain. */
  readonly from: number;
  readonly to: number;
  readonly narrowest: number;
  readonly reconstruct: Kernel;
  /** Δz at the west face of each cell. */
  readonly jump: Float64Array;
  /** The change of z inside each cell. */
  readonly rise: Float64Array;
}

export function geometryOf({ widths, z }: Terrain, { reconstruction, bed, blind }: Form): Geometry {
  const [from, to] = [GHOSTS, widths.length - GHOSTS];
  const reconstruct = blind ? reconstruction.kernel : unevenKernel(reconstruction, widths);
  const [left, right] = newLine(2, widths.length + 1);
  (bed === 'sloped' ? reconstruct : constant.kernel)(z, left, right, from - 1, to + 1);
  return {
    ...{ from, to, reconstruct },
    narrowest: widths.reduce((a, b) => Math.min(a, b)),
    jump: z.map((_, i) => right[i] - left[i]),
    rise: z.map((_, i) => left[i + 1] - right[i]),
  };
}

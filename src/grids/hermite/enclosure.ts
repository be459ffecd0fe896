// What surrounds a Hermite state in the plane: a condition on each side, and perhaps a solid step in a corner.

/** A periodic side needs the opposite side to be periodic too. */
export type SideKind = 'periodic' | 'outflow' | 'wall';

/**
 * A side that varies along its length or in time. For the ghost cell (i, j), where cells count from 0 and i or j is out
 * of range, it says what kind of side lies there; or it writes the cell's conserved averages to `q` and says 'given'.
 * The blocks h u_x and h u_y follow the averages in `q`, and are 0 unless written.
 */
export type VaryingSide = (i: number, j: number, t: number, q: Float64Array) => 'given' | 'outflow' | 'wall';

type SideCondition = SideKind | VaryingSide;

export interface Enclosure {
  /** West and east, then south and north. */
  readonly sides: readonly (readonly [SideCondition, SideCondition])[];
  /** The cells with i ≥ step[0] and j < step[1] are solid. They keep their first values, and nothing reads them. */
  readonly step?: readonly [number, number];
  /** With periodic sides, cell (i, j + ny) is cell (i + shear, j). For data in x + y, one row then stands for all. */
  readonly shear?: number;
}

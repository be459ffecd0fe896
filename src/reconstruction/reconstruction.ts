/**
 * From the averages `u` of the cells from `from` up to `to`, the values on the two sides of their faces.
 * Face i is the west face of cell i, so cell i writes `right[i]` and `left[i + 1]`.
 */
export type Kernel = (
  u: Float64Array,
  left: Float64Array,
  right: Float64Array,
  from: number,
  to: number,
) => void;

export const VARIABLES = ['primitive', 'conserved', 'characteristic'] as const;
type Variables = (typeof VARIABLES)[number];

export interface Reconstruction {
  readonly name: string;
  readonly order: number;
  /** The stencil reaches this many cells to each side. */
  readonly radius: number;
  readonly variables: Variables;
  readonly kernel: Kernel;
}

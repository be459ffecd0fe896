// What the paper prints, and other ways to mend it.
import { DIFFUSION } from '../../../references/published/liu-2021-hweno-convection-diffusion.ts';
import { type Datum, hermiteFit, lineData, weightsAt } from '../../../src/reconstruction/hermite/fit.ts';
import {
  type HermiteKernel,
  hermiteWeno5,
  hermiteWeno5Blends,
} from '../../../src/reconstruction/hermite/weno5.ts';
import type { DiffusionStencil } from '../../../src/schemes/hermite/diffusion.ts';

const DATA = lineData([-1, 0, 1], [-1, 1]);

/** The first and second derivatives, at the east face, of the quartic through `DATA`. */
export function faceDerivatives(values: 'averages' | 'points'): Float64Array[] {
  return [1, 2].map((order) => weightsAt(hermiteFit(DATA, values), [0.5], [order]));
}

/** a_i and b_i added to (2) as they stand, but for the viscosity, which they lack. */
export function asPrinted(h: number): DiffusionStencil {
  return {
    data: DATA,
    weights: [Float64Array.from(DIFFUSION.a), Float64Array.from(DIFFUSION.b, (b) => h * h * b)],
  };
}

/** The differences, across the cell, of a first and a second derivative at the faces. */
export function asFluxes([first, second]: readonly ArrayLike<number>[]): DiffusionStencil {
  const west = DATA.map(({ cell, axis }): Datum => ({ cell: [cell[0] - 1], axis }));
  const difference = (east: ArrayLike<number>): Float64Array =>
    Float64Array.of(...Array.from(east), ...Array.from(east, (weight) => -weight));
  return { data: [...DATA, ...west], weights: [difference(first), difference(second)] };
}

/** With the printed β₀ = (2u₀ - 2u₋₁ - V₁)² + 13/3 (u₀ - u₋₁ - V₋₁)². */
export function misprintedIndicator(): HermiteKernel {
  const { value, gradient } = hermiteWeno5Blends('averages');
  const indicator = [
    Float64Array.of(-2, 2, 0, 0, 0, -1),
    Float64Array.of(-1, 1, 0, -1, 0, 0).map((w) => Math.sqrt(13 / 3) * w),
  ];
  return hermiteWeno5({ value: value.with(0, { ...value[0], indicator }), gradient });
}

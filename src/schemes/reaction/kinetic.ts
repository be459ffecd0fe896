// Upwind finite volumes for r = (u - v/ρ)/2 and s = (u + v/ρ)/2, which move left and right at ρ = √(μ/τ), on any grid.
// Lattanzio, Mascia, Plaza and Simeoni, (2.5), (2.11) and (3.3). All that is linear is the stiff part, as in (2.7).
import { BandedMatrix } from '../../numerics/banded.ts';
import type { Reconstruction } from '../../reconstruction/reconstruction.ts';
import { linearPart } from '../../time/linear-part.ts';
import type { Discretised, Medium } from './medium.ts';

export interface KineticOptions {
  /** Unlimited slopes from the upwind side are linear, so implicit. Limited ones are an explicit correction. */
  readonly slopes?: 'upwind' | Reconstruction;
  /** Reflecting ends, in place of a zero gradient. */
  readonly walls?: boolean;
  /** With limited slopes, differences the two states of one face, as (2.11) is printed. This is inconsistent. */
  readonly oneFace?: boolean;
}

/** The state holds r and s of each cell in turn. */
const FAMILIES = [
  { family: 0, upwind: 1 },
  { family: 1, upwind: -1 },
] as const;

/** Cells by number, ghosts included. */
interface Cells {
  readonly count: number;
  width(i: number): number;
  /** Between two neighbours' centres. */
  gap(i: number, j: number): number;
  /** Where a family's value stands in the state. */
  slot(i: number, family: number): number;
}

function cellsOf(widths: Float64Array, walls: boolean): Cells {
  const count = widths.length;
  const nearest = (i: number): number => Math.max(0, Math.min(count - 1, i));
  const image = (i: number): number => nearest(i < 0 ? -1 - i : Math.min(i, 2 * count - 1 - i));
  const width = (i: number): number => widths[image(i)];
  return {
    count,
    width,
    gap: (i, j) => (width(i) + width(j)) / 2,
    slot: (i, family) => (walls && i !== nearest(i) ? 2 * image(i) + 1 - family : 2 * nearest(i) + family),
  };
}

export function kinetic(
  medium: Medium,
  widths: Float64Array,
  u: Float64Array,
  options: KineticOptions,
): Discretised {
  const { f } = medium;
  const rho = Math.sqrt(medium.mu / medium.tau);
  const cells = cellsOf(widths, options.walls ?? false);
  const correct =
    typeof options.slopes === 'object' ? limitedCorrection(options.slopes, rho, cells, options) : undefined;
  const crossing = widths.reduce((a, b) => Math.min(a, b)) / rho;
  const state = Float64Array.from({ length: 2 * u.length }, (_, k) => u[k >> 1] / 2);
  return {
    state,
    system: {
      size: state.length,
      rate(y, _t, rate): void {
        for (let k = 0; k < y.length; k += 2) rate[k] = rate[k + 1] = 0.5 * f(y[k] + y[k + 1]);
        correct?.(y, rate);
      },
      stiff: linearPart(linearTerms(medium, rho, cells, options)),
      unitStep: (y) => (y.every(Number.isFinite) ? crossing : Number.NaN),
    },
    fields: () => ({
      u: u.map((_, i) => state[2 * i] + state[2 * i + 1]),
      v: u.map((_, i) => rho * (state[2 * i + 1] - state[2 * i])),
    }),
  };
}

function linearTerms({ tau, nu }: Medium, rho: number, cells: Cells, options: KineticOptions): BandedMatrix {
  const { count, width, gap, slot } = cells;
  const sloped = options.slopes === 'upwind';
  const band = sloped ? 4 : nu ? 3 : 2;
  const matrix = new BandedMatrix(2 * count, band, band);
  for (let i = 0; i < count; i++) {
    for (const { family, upwind } of FAMILIES) {
      const row = slot(i, family);
      /** Adds a multiple of the value at the face by which the family leaves cell j. */
      const addFace = (j: number, factor: number): void => {
        const share = sloped ? -width(j) / (2 * gap(j, j + upwind)) : 0;
        matrix.add(row, slot(j, family), factor * (1 - share));
        if (sloped) matrix.add(row, slot(j + upwind, family), factor * share);
      };
      /** Adds a multiple of half the other family's excess over this one, in cell j: that is ±v/(2ρ). */
      const addExcess = (j: number, factor: number): void => {
        matrix.add(row, slot(j, 1 - family), factor / 2);
        matrix.add(row, slot(j, family), -factor / 2);
      };
      addFace(i + upwind, rho / width(i));
      addFace(i, -rho / width(i));
      addExcess(i, 1 / tau);
      for (const j of nu ? [i - 1, i + 1] : []) {
        const conductance = nu / (tau * width(i) * gap(i, j));
        addExcess(i, conductance);
        addExcess(j, -conductance);
      }
    }
  }
  return matrix;
}

/** Adds to `rate` what limited slopes change in the transport. The end cells have no slope. */
function limitedCorrection(
  { kernel }: Reconstruction,
  rho: number,
  { count, width, gap }: Cells,
  { oneFace }: KineticOptions,
): (y: Float64Array, rate: Float64Array) => void {
  const [sums, left, right] = [0, 1, 2].map(() => new Float64Array(count + 1));
  return (y, rate) => {
    for (const { family, upwind } of FAMILIES) {
      // A kernel limits plain differences. Those of these sums are the divided differences of the grid.
      for (let i = 1; i < count; i++) {
        sums[i] = sums[i - 1] + (y[2 * i + family] - y[2 * i - 2 + family]) / gap(i - 1, i);
      }
      kernel(sums, left, right, 1, count - 1);
      for (let i = 1; i < count - 1; i++) {
        const outflow = (-upwind * rho * width(i) * (left[i + 1] - right[i])) / 2;
        rate[2 * i + family] += (oneFace ? outflow : -outflow) / width(i);
        rate[2 * (i - upwind) + family] += outflow / width(i - upwind);
      }
    }
  };
}

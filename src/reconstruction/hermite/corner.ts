// Compact Hermite reconstructions in the plane (Li 2024, sections 4.2 and 4.3). Each corner of a cell has a polynomial
// of its own, which serves the two half faces that meet there.
import type { Axis, Grid } from '../../grids/cartesian.ts';
import { normalFirst } from '../../grids/cartesian.ts';
import type { HermitePlane } from '../../grids/hermite/plane.ts';
import { type Line, newLine } from '../../grids/line.ts';
import { gauss } from '../../numerics/gauss.ts';
import { byTriples, multiplyTriples } from '../../numerics/small-matrix.ts';
import { type Blend, indicatorFloor, limitedSlope } from './blend.ts';
import { type Datum, type Fit, hermiteFit, weightsAt } from './fit.ts';
import { smoothness } from './smoothness.ts';

export interface CornerReconstruction {
  /** The polynomial, of order 2k, fits the k by k cells about the corner. */
  readonly k: 2 | 4;
  /**
   * Which gradients it fits. 'diagonal', the default: u_x on and above the block's diagonal, and u_y on and below it.
   * 'near', for k = 2: both, in all cells but the one opposite.
   */
  readonly stencil?: 'diagonal' | 'near';
  /** Absent for the linear reconstruction. */
  readonly blend?: Blend;
  /** Measures the plane's smoothness by its slopes before limiting, as (4-20) is printed. */
  readonly unlimitedIndicator?: boolean;
  /** The Gauss points of a face; k by default. Fewer cost the order. */
  readonly points?: 2 | 4;
}

/** The polynomial for the north-east corner of cell (0, 0). Either stencil is its own image in the diagonal. */
export function cornerFit({ k, stencil = 'diagonal' }: CornerReconstruction): Fit {
  const behind = k / 2 - 1;
  const cells = Array.from({ length: k * k }, (_, n) => [Math.floor(n / k) - behind, (n % k) - behind]);
  const fits = (cell: number[], axis: number): boolean =>
    stencil === 'diagonal' ? cell[axis] <= cell[1 - axis] : cell[0] + cell[1] < 2;
  const gradients = (axis: number): Datum[] =>
    cells.filter((cell) => fits(cell, axis)).map((cell) => ({ cell, axis }));
  return hermiteFit([...cells.map((cell) => ({ cell })), ...gradients(0), ...gradients(1)], 'averages');
}

/** Conserved variables at the Gauss points on one side of faces, in the order of `normalFirst`. x is the normal. */
export type PointSide = Readonly<Record<'q' | 'qx' | 'qy' | 'qxx' | 'qxy' | 'qyy', Line>>;

export function newPointSide(variables: number, length: number): PointSide {
  const [q, qx, qy, qxx, qxy, qyy] = Array.from({ length: 6 }, () => newLine(variables, length));
  return { q, qx, qy, qxx, qxy, qyy };
}

/**
 * Fills `side` for the faces that `cells` have in the direction `towards` along an axis: the Gauss points of the first
 * face, then those of the next. It leaves out the second derivatives unless `curved`.
 */
type CornerPass = (cells: Int32Array, towards: 1 | -1, side: PointSide, curved: boolean) => void;

export interface Corners {
  /** Those of the Gauss points of a face. */
  readonly weights: Float64Array;
  /** An entry an axis. */
  readonly passes: readonly CornerPass[];
  /** Call it when the plane has changed: both axes use a corner's blend, so it is remembered. */
  forget(): void;
}

// biome-ignore format: a row for the value and the slopes, and one for the curvatures
const ORDERS = [
  [[0, 0], [1, 0], [0, 1]],
  [[2, 0], [1, 1], [0, 2]],
];

const UNKNOWN = -1;

export function cornerPasses(reconstruction: CornerReconstruction, grid: Grid, plane: HermitePlane): Corners {
  const { blend, unlimitedIndicator, points = reconstruction.k } = reconstruction;
  const fit = cornerFit(reconstruction);
  const { nodes, weights } = gauss(points);
  const half = points / 2;
  const heights = [...nodes.subarray(half)].map((node) => node - 0.5);
  const [forSlopes, forCurvatures] = ORDERS.map((triple) =>
    byTriples(heights.flatMap((y) => triple.map((orders) => weightsAt(fit, [0.5, y], orders)))),
  );
  const indicator = byTriples(smoothness(fit));
  const epsilon = indicatorFloor(Math.max(...grid.axes.map(({ h }) => h)));
  const shares = newLine(plane.u.length, blend ? 4 * plane.behindWall.length : 0);
  const data = new Float64Array(fit.data.length);
  const terms = new Float64Array(indicator.length / data.length);
  const [slopes, curvatures] = newLine(2, 3 * half);

  function roughness(): number {
    multiplyTriples(indicator, data, terms);
    let beta = 0;
    for (let n = 0; n < terms.length; n++) beta += terms[n] * terms[n];
    return beta;
  }

  function passAlong(axis: Axis): CornerPass {
    const other = 1 - axis.index;
    const [us, Vs, Ws, remembered] = [
      plane.u,
      plane.gradients[axis.index],
      plane.gradients[other],
      shares,
    ].map((line) => normalFirst(line, axis));
    const [along, across] = [plane.strides[axis.index], plane.strides[other]];
    const gather = stencilReader(fit, along, across, data);

    /** Variable k on the upper halves of the faces if `up` is 1, and on the lower if it is -1. */
    function halfFaces(
      k: number,
      cells: Int32Array,
      towards: number,
      up: number,
      side: PointSide,
      curved: boolean,
    ): void {
      const [u, V, W, known] = [us[k], Vs[k], Ws[k], remembered[k]];
      const [q, qx, qy] = [side.q[k], side.qx[k], side.qy[k]];
      const [qxx, qxy, qyy] = [side.qxx[k], side.qxy[k], side.qyy[k]];
      // The other corners are mirror images of the north-east one.
      const perX = towards / axis.h;
      const perY = up / grid.axes[other].h;
      const corner = (towards > 0 ? 1 << axis.index : 0) + (up > 0 ? 1 << other : 0);
      for (let face = 0; face < cells.length; face++) {
        const cell = cells[face];
        const mean = u[cell];
        let share = gather(u, V, W, cell, towards, up) ? 1 : 0;
        let lineX = 0;
        let lineY = 0;
        if (blend && share > 0) {
          lineX = towards * limitedSlope(mean - u[cell - along], V[cell], u[cell + along] - mean);
          lineY = up * limitedSlope(mean - u[cell - across], W[cell], u[cell + across] - mean);
          if (known[4 * cell + corner] === UNKNOWN) {
            const tilt = unlimitedIndicator ? V[cell] ** 2 + W[cell] ** 2 : lineX * lineX + lineY * lineY;
            known[4 * cell + corner] = blend(tilt + epsilon, roughness() + epsilon);
          }
          share = known[4 * cell + corner];
          lineX *= 1 - share;
          lineY *= 1 - share;
        }
        if (share !== 0) multiplyTriples(forSlopes, data, slopes);
        if (share !== 0 && curved) multiplyTriples(forCurvatures, data, curvatures);
        for (let g = 0; g < half; g++) {
          const i = face * points + (up > 0 ? half + g : half - 1 - g);
          q[i] = mean + (share * slopes[3 * g] + 0.5 * lineX + heights[g] * lineY);
          qx[i] = (share * slopes[3 * g + 1] + lineX) * perX;
          qy[i] = (share * slopes[3 * g + 2] + lineY) * perY;
          if (!curved) continue;
          qxx[i] = share * curvatures[3 * g] * perX * perX;
          qxy[i] = share * curvatures[3 * g + 1] * perX * perY;
          qyy[i] = share * curvatures[3 * g + 2] * perY * perY;
        }
      }
    }

    return (cells, towards, side, curved) => {
      for (let k = 0; k < us.length; k++) {
        halfFaces(k, cells, towards, 1, side, curved);
        halfFaces(k, cells, towards, -1, side, curved);
      }
    };
  }

  return {
    weights,
    passes: grid.axes.map(passAlong),
    forget(): void {
      for (const known of shares) known.fill(UNKNOWN);
    },
  };
}

/** Reads the stencil of a cell's corner, mirrored by the two signs, and says whether it is other than constant. */
type StencilReader = (
  u: Float64Array,
  V: Float64Array,
  W: Float64Array,
  cell: number,
  towards: number,
  up: number,
) => boolean;

/** Values enter `data` as rises from the cell's own average, which keeps constants exact. */
function stencilReader(fit: Fit, along: number, across: number, data: Float64Array): StencilReader {
  const [firstV, firstW] = [0, 1].map((axis) => fit.data.findIndex((datum) => datum.axis === axis));
  const offsets = [-1, 1].flatMap((towards) =>
    [-1, 1].map((up) =>
      Int32Array.from(fit.data, ({ cell: [a, b] }) => towards * a * along + up * b * across),
    ),
  );
  return (u, V, W, cell, towards, up) => {
    const offset = offsets[(towards > 0 ? 2 : 0) + (up > 0 ? 1 : 0)];
    const mean = u[cell];
    for (let j = 0; j < firstV; j++) data[j] = u[cell + offset[j]] - mean;
    for (let j = firstV; j < firstW; j++) data[j] = towards * V[cell + offset[j]];
    for (let j = firstW; j < data.length; j++) data[j] = up * W[cell + offset[j]];
    for (let j = 0; j < data.length; j++) if (data[j] !== 0) return true;
    return false;
  };
}

// The compact Hermite finite volumes of Li (2024) in the plane, (2-78) to (2-84), for the stepping of two-derivative.ts.
import { admissibleStates } from '../../../equations/admissible.ts';
import type { Equation } from '../../../equations/equation.ts';
import type { FaceLaw } from '../../../fluxes/generalised/face-law.ts';
import { facesOf } from '../../../fluxes/generalised/faces-of.ts';
import type { Axis, Grid } from '../../../grids/cartesian.ts';
import type { Enclosure } from '../../../grids/hermite/enclosure.ts';
import { hermitePlane } from '../../../grids/hermite/plane.ts';
import { type CornerReconstruction, cornerPasses } from '../../../reconstruction/hermite/corner.ts';
import type { FaceSystem } from '../../../time/two-derivative.ts';
import type { CompactScheme } from '../compact-line.ts';
import { laneLimiter } from './limiter.ts';
import { crossingRates } from './speeds.ts';
import { sweepAlong } from './sweep.ts';

interface CompactPlaneSetup extends Enclosure {
  readonly grid: Grid;
  /** The law along each axis. */
  readonly equations: readonly Equation[];
}

export interface CompactPlaneScheme
  extends CornerReconstruction,
    Pick<CompactScheme, 'safeguard' | 'derivatives'> {
  /** The Courant number is that of the fastest direction, as in the thesis, unless it is the sum of the axes'. */
  readonly summed?: boolean;
  /** Alters the law on the faces, to try what a part of it is worth. */
  readonly alter?: (law: FaceLaw) => FaceLaw;
}

/** For the state of grids/hermite/state.ts. */
export function compactPlane(setup: CompactPlaneSetup, scheme: CompactPlaneScheme): FaceSystem {
  const { grid, equations, sides, shear } = setup;
  const { axes, cells } = grid;
  const { safeguard = 'none', derivatives = 'mean', alter = (law: FaceLaw): FaceLaw => law } = scheme;
  const [{ size, parity, name }] = equations;
  const laws = axes.map(({ index }) => {
    const law = facesOf(equations[index], equations[1 - index]);
    if (!law) throw new RangeError(`there is no generalised Riemann solver for ${name}`);
    return alter(law);
  });
  if (shear && safeguard === 'fluxes')
    throw new RangeError('the flux limiter cannot follow a sheared column');

  const plane = hermitePlane(grid, parity, setup);
  const corners = cornerPasses(scheme, grid, plane);
  const rates = crossingRates(grid, equations, plane);
  const admits = safeguard === 'none' ? undefined : admissibleStates(equations[0])?.conserved;
  const counts = plane.lanes.map((lanes) => lanes.reduce((sum, lane) => sum + lane.cells + 1, 0));
  const perVariable = counts[0] + counts[1];
  const layouts = [0, counts[0]].map((first) => ({ first, perVariable }));
  const sweeps = axes.map((axis, a) =>
    sweepAlong(axis, { plane, corners, law: laws[a], parity, derivatives, admits }, layouts[a]),
  );
  const limiters =
    safeguard === 'fluxes' && admits
      ? axes.map((axis, a) => laneLimiter(axis, equations[a], plane, sides[a][0] === 'periodic', layouts[a]))
      : undefined;

  /** The axis's part of (2-78). */
  function addBalance(
    { index, stride, h }: Axis,
    dt: number,
    flux: Float64Array,
    value: Float64Array,
    end: Float64Array,
  ): void {
    const ratio = dt / h;
    const gradients = (1 + index) * size * cells;
    for (let k = 0; k < size; k++) {
      let face = k * perVariable + layouts[index].first;
      for (const lane of plane.lanes[index]) {
        for (let n = 0, i = k * cells + lane.inState; n < lane.cells; n++, i += stride, face++) {
          end[i] -= ratio * (flux[face + 1] - flux[face]);
          end[gradients + i] = value[face + 1] - value[face];
        }
        face++;
      }
    }
  }

  return {
    size: 3 * size * cells,
    faceSize: size * perVariable,

    sample(state, t, faces, utt): void {
      plane.load(state, t);
      corners.forget();
      for (const sweep of sweeps) sweep(faces, utt);
    },

    advance(start, t, dt, flux, value, end): void {
      if (limiters) {
        plane.load(start, t);
        const { along } = rates();
        // The step is a convex combination of one along each axis, in proportion to their speeds.
        for (const { index, h } of axes)
          limiters[index](flux, (dt / h) * ((along[0] + along[1]) / along[index]));
      }
      if (end !== start) end.set(start);
      for (const axis of axes) addBalance(axis, dt, flux, value, end);
    },

    unitStep(state): number {
      plane.load(state, 0);
      const { along, oblique } = rates();
      return 1 / (scheme.summed ? along[0] + along[1] : oblique);
    },
  };
}

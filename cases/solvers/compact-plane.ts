// The two-stage compact Hermite schemes in the plane, behind `solvePlane`.
import type { PlaneRun, Solution } from '../../harness/solver.ts';
import { PLANE_LAWS } from '../../references/plane/laws.ts';
import { hybrid, weighted } from '../../src/reconstruction/hermite/blend.ts';
import { type CompactPlaneScheme, compactPlane } from '../../src/schemes/hermite/compact-plane/system.ts';
import { marchFaces, STEPPINGS, type Stepping } from '../../src/time/two-derivative.ts';
import { planeSetupOf } from './core.ts';
import { hermiteStateOf } from './hermite-state.ts';

export interface CompactPlaneOptions extends Omit<CompactPlaneScheme, 'blend'> {
  readonly kind: 'linear' | 'weighted' | 'hybrid';
  /** Of the hybrid switch, in place of the thesis's. */
  readonly threshold?: number;
  /** The improved stepping unless stated. */
  readonly stages?: Stepping;
  /** That of `Enclosure`. */
  readonly shear?: number;
}

/** Section 4.4 of the thesis. */
export const THRESHOLDS = { 2: 20, 4: 2e5 };

/** Stable in every direction. Order 8 bears the thesis's 0.5 along a diagonal, but not along an axis. */
export const COURANTS = { 2: 0.6, 4: 0.3 };

export function solveCompactPlane(run: PlaneRun, options: CompactPlaneOptions): Solution {
  const { kind, k, threshold = THRESHOLDS[k], stages = STEPPINGS.improved, shear } = options;
  const { time, dt, courant = COURANTS[k] } = run;
  const { grid, equations } = planeSetupOf(run);
  const sides = run.boundary.map((side) => [side, side] as const);
  const blend = { linear: undefined, weighted: weighted(k > 2 ? 3 : 2), hybrid: hybrid(threshold) }[kind];
  const system = compactPlane({ grid, equations, sides, shear }, { ...options, blend });
  const spacings = grid.axes.map(({ h }) => h);
  const { state, fields } = hermiteStateOf(run, PLANE_LAWS[run.equation].conserved, spacings);
  return { fields, ...marchFaces(system, stages, state, { time, dt, courant }) };
}

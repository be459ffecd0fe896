import type { Problem } from '../../../harness/problem.ts';
import type { BedOptions } from '../../../harness/residuals/bed.ts';
import { type Peak, peakOf, residualFigures } from '../../../harness/residuals/describe.ts';
import { levelsOfSolver, type TimeLevels } from '../../../harness/residuals/levels.ts';
import { weakResiduals } from '../../../harness/residuals/weak.ts';
import type { Comparison, Figure } from '../../../harness/result.ts';
import { stepsAt } from '../../../harness/simulate.ts';
import { schemeNamed } from '../../solvers/catalogue.ts';
import { depthLimitedSolver } from '../../solvers/hydrostatic.ts';
import { compareIndependent, numeric, type Tolerance } from '../compare.ts';

/** The paper states neither its Courant number nor its flux. */
export const COURANT = 0.45;
export const FLUX = 'central-upwind';
export const OTHER_FLUXES = ['rusanov', 'hll', 'roe'] as const;

export const AS_PRINTED: BedOptions = { shore: 'levelled' };

export function run(
  problem: Problem,
  cells: number,
  flux: string = FLUX,
  steps = stepsAt(problem, cells, COURANT),
): Promise<TimeLevels> {
  return levelsOfSolver(depthLimitedSolver(schemeNamed(`minmod+${flux}+ssprk2`).flux), problem, cells, steps);
}

export interface Indicator {
  /** As in the paper: CK_H, CK_UH, KKP_H or KKP_UH. */
  readonly name: string;
  readonly ofMass: boolean;
  peak(within?: (x: number) => boolean): Peak;
}

export function indicators(levels: TimeLevels, options = AS_PRINTED): Indicator[] {
  return weakResiduals(levels, options).flatMap((residual) =>
    Object.entries({ H: 'depth', UH: 'discharge' }).map(
      ([suffix, variable]): Indicator => ({
        name: `${residual.name}_${suffix}`,
        ofMass: variable === 'depth',
        peak: (within) => peakOf(residual, variable, within),
      }),
    ),
  );
}

export function redraw(title: string, levels: TimeLevels, options = AS_PRINTED): Figure[] {
  return residualFigures(levels, weakResiduals(levels, options), `${title}: `);
}

/** Sizes depend on the step and on where a shock stands in its cell, so they are only shown. */
export function besideIndependent(all: readonly Indicator[], sizes: readonly number[]): Comparison[] {
  return all.map(({ name, peak }, k) =>
    compareIndependent(`Largest ${name}, independent run`, sizes[k], peak().size),
  );
}

export const atLeast = (least: number, reason: string): Tolerance =>
  numeric(`at least ${least}`, reason, (_, computed) => computed >= least);

export const atMost = (most: number, reason: string): Tolerance =>
  numeric(`at most ${most}`, reason, (_, computed) => computed <= most);

export const ROUND_OFF = atMost(1e-12, 'The terms that cancel are of size 10, and each rounds at 1e-15.');
export const PLAIN = atLeast(1e-2, 'A residual of this size is that of a shock on the same grid.');

// What the von Neumann analyses on a line and in the plane share.
import type { Comparison } from '../../../harness/result.ts';
import type { PeriodicStep } from '../../../harness/stability/linearise.ts';
import type { Stability } from '../../../harness/stability/von-neumann.ts';
import { type FaceSystem, type Stepping, twoDerivativeStep } from '../../../src/time/two-derivative.ts';
import { memoized } from '../../memoized.ts';
import { compareIndependent, numeric, withinDistance } from '../compare.ts';

/** For cells of width 1 and speeds that sum to 1, so that the step is the Courant number. */
export function advectionStep(
  dimensions: 1 | 2,
  systemOn: (cells: number) => FaceSystem,
  stepping: Stepping,
): PeriodicStep {
  const stepOn = memoized((cells: number) => twoDerivativeStep(systemOn(cells), stepping));
  return {
    dimensions,
    base: Array(1 + dimensions).fill(0),
    step(state, cells, courant) {
      stepOn(cells)(state, 0, courant);
      return state;
    },
  };
}

export const verdictOf = ({ stable }: Pick<Stability, 'stable'>): string => (stable ? 'stable' : 'unstable');

export function radiusAgainst(label: string, independent: string, { radius }: Stability): Comparison {
  const decimals = independent.split('.')[1]?.length;
  const unit = 10 ** -decimals;
  const tolerance = decimals
    ? numeric(
        'to the last digit',
        'The independent value is rounded or cut there.',
        (a, b) => a - unit / 2 <= b && b < a + unit,
      )
    : withinDistance(1e-12, 'A stable scheme keeps a constant, so its radius is 1 to round-off.');
  // A report shows four digits, in which a weak instability would read as 1.
  if (decimals > 3) {
    const excess = Number((Number(independent) - 1).toFixed(decimals));
    return compareIndependent(
      `${label}, spectral radius less 1 (independent)`,
      excess,
      radius - 1,
      tolerance,
    );
  }
  return compareIndependent(
    `${label}, spectral radius (independent)`,
    Number(independent),
    radius,
    tolerance,
  );
}

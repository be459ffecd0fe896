import type { Box } from '../../harness/plane/mesh.ts';
import { InputError } from '../../references/input-error.ts';
import type { Stripes } from '../../references/plane/oblique.ts';
import { sidesOf } from './family.ts';

/** Stripes that repeat `periods` times along x and along y, and so fit a periodic domain. `shift` is in periods. */
export function stripesOn(domain: Box, periods: readonly number[], shift = 0): Stripes {
  if (!periods.every(Number.isInteger) || periods.every((count) => count === 0))
    throw new InputError(
      `periods takes two whole numbers, not both 0, as in periods=1,-2; it is ${periods}.`,
    );
  const [kx, ky] = sidesOf(domain).map((side, axis) => periods[axis] / side);
  const period = 1 / Math.hypot(kx, ky);
  return {
    normal: [kx * period, ky * period],
    period,
    origin: (kx * domain[0] + ky * domain[2] + shift) * period,
  };
}

import { judgeOrder } from '../analysis/order.ts';
import { type Measurement, pictures, unlessTooCoarse } from '../measure.ts';
import type { Finding } from '../result.ts';

/** Grids that double from `first`: always up to `enough`, and on to `most` while the verdict is open. */
export interface Ladder {
  readonly first: number;
  readonly enough: number;
  readonly most: number;
}

/** A low order needs fine grids to show its slope; a high one would meet round-off there. */
export function ladderFor(order: number): Ladder {
  if (order <= 1) return { first: 128, enough: 1024, most: 4096 };
  if (order <= 2) return { first: 64, enough: 512, most: 2048 };
  return order <= 5 ? { first: 32, enough: 256, most: 1024 } : { first: 16, enough: 128, most: 512 };
}

/** Refines until the verdict on the claimed order has settled, or the ladder ends. */
export async function refine(
  ladder: Ladder,
  variables: readonly string[],
  claimed: number,
  measureOn: (cells: number) => Promise<Measurement>,
): Promise<Finding> {
  const measurements: Measurement[] = [];
  for (let cells = ladder.first; ; cells *= 2) {
    const finest = await measureOn(cells);
    measurements.push(finest);
    const levels = measurements.map(({ level }) => level);
    const { finding, settled } = judgeOrder(levels, variables, claimed);
    if ((settled && cells >= ladder.enough) || 2 * cells > ladder.most) {
      return { ...unlessTooCoarse(finding, finest), profiles: pictures(measurements[0], variables) };
    }
  }
}

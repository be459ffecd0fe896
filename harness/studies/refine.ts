import { awayFromExtrema } from '../analysis/extrema.ts';
import { offsetInLimit } from '../analysis/limit.ts';
import { judgeOrder } from '../analysis/order.ts';
import { type Measured, type Measurement, pictures, unlessTooCoarse } from '../measure.ts';
import type { Finding } from '../result.ts';
import { short } from '../words.ts';

/** Grids that double from `first`: always up to `enough`, and on to `most` while the verdict is open. */
export interface Ladder {
  readonly first: number;
  readonly enough: number;
  readonly most: number;
}

/** A low order needs fine grids to show its slope; a high one would meet round-off there. */
export function ladderFor(order: number): Ladder {
  if (order <= 2) return { first: 64, enough: 512, most: 2048 };
  return order <= 5 ? { first: 32, enough: 256, most: 1024 } : { first: 16, enough: 128, most: 512 };
}

const FEWEST_CELLS = 12;

/** What depends on the kind of grid. */
export interface View<Run> {
  draw(runs: readonly Run[]): Partial<Finding>;
  /** Judges again what did not pass. Only a pass is taken. */
  secondLook?(runs: readonly Run[], finding: Finding): Finding | undefined;
}

/** Refines a line until the verdict on the claimed order has settled, or the ladder ends. */
export function refine(
  ladder: Ladder,
  variables: readonly string[],
  claimed: number,
  measureOn: (cells: number) => Promise<Measurement>,
): Promise<Finding> {
  const view: View<Measurement> = {
    draw: (runs) => ({ profiles: pictures(runs[0], variables) }),
    secondLook: awayFromExtrema,
  };
  return refineWith(view, ladder, variables, claimed, measureOn);
}

/** The same in any dimension. The ladder counts the cells along x. */
export async function refineWith<Run extends Measured>(
  view: View<Run>,
  ladder: Ladder,
  variables: readonly string[],
  claimed: number,
  measureOn: (cells: number) => Promise<Run>,
): Promise<Finding> {
  const runs: Run[] = [];
  for (let cells = ladder.first; ; cells *= 2) {
    const finest = await measureOn(cells);
    runs.push(finest);
    const last = 2 * cells > ladder.most;
    if (cells < ladder.enough && !last) continue;

    const levels = runs.map(({ level }) => level);
    const { finding, settled } = judgeOrder(levels, variables, claimed);
    const offset = offsetInLimit(runs, variables, claimed);
    if (offset) {
      const message = `The error of ${offset.variable} tends to ${short(offset.size)} in L1, not to 0: the solver converges to another solution.`;
      return { ...finding, verdict: 'fail', cause: 'wrong-equation', message, ...view.draw(runs) };
    }
    if (!settled && !last) continue;
    const second =
      finding.cause === 'round-off'
        ? await onCoarserGrids(runs, variables, claimed, measureOn)
        : view.secondLook?.(runs, finding);
    return {
      ...(second?.verdict === 'pass' ? second : unlessTooCoarse(finding, finest)),
      ...view.draw(runs),
    };
  }
}

/** An error that meets the floor too soon may still show its order on coarser grids, set closer together. */
async function onCoarserGrids(
  runs: readonly Measured[],
  variables: readonly string[],
  claimed: number,
  measureOn: (cells: number) => Promise<Measured>,
): Promise<Finding | undefined> {
  const levels = runs.map(({ level }) => level);
  const coarser = [];
  for (const share of [3 / 8, 1 / 2, 3 / 4]) {
    const cells = share * (levels[0].shape?.[0] ?? levels[0].cells);
    if (cells >= FEWEST_CELLS) coarser.push((await measureOn(cells)).level);
  }
  return judgeOrder([...coarser, ...levels], variables, claimed).finding;
}

// High orders near round-off. At order 8 a doubled grid divides the error by 256, so there is room for three grids
// between an unresolved wave and the floor, and often for no verdict.
import { ABOVE_FLOOR, allowance, judgeOrder } from '../analysis/order.ts';
import type { Measured } from '../measure.ts';
import type { Finding, Level } from '../result.ts';

const LEAST_CLAIM = 6;

/**
 * The steps on the first grid become a multiple of this. Then (3/4)² and (3/2)² times as many are whole, and no
 * rounding bends the slope between two close grids.
 */
const WHOLE_STEPS = 16;

export interface Refinement {
  readonly cells: number;
  readonly steps: number;
  /** The steps grow like cells^power. */
  readonly power: number;
}

/**
 * If round-off left the verdict open, climbs from the `first` grid to the floor again, with two grids to a doubling.
 * Slopes change less between close grids, so that a drift may look steady: only a claim that is over an order short fails.
 */
export async function onCloserGrids(
  open: Finding,
  first: Refinement,
  measureOn: (cells: number, steps: number) => Promise<Measured>,
): Promise<Finding> {
  const { verdict, claimed = 0, variables = [], levels: doubling = [] } = open;
  const atFloor = ({ errors }: Level, name: string): boolean =>
    errors[name].l1 <= ABOVE_FLOOR * (errors[name].floor ?? 0);
  const finest = doubling.at(-1);
  if (verdict !== 'inconclusive' || claimed < LEAST_CLAIM || !finest) return open;
  if (!variables.some((name) => atFloor(finest, name))) return open;

  const steps = WHOLE_STEPS * Math.ceil(first.steps / WHOLE_STEPS);
  const levels: Level[] = [];
  for (let n = -1; ; n++) {
    const cells = Math.round(first.cells * 2 ** Math.floor(n / 2) * (n % 2 === 0 ? 1 : 3 / 2));
    if (cells > (finest.shape?.[0] ?? finest.cells)) break;
    const { level } = await measureOn(cells, Math.ceil(steps * (cells / first.cells) ** first.power));
    levels.push(level);
    if (variables.every((name) => atFloor(level, name))) break;
  }

  const { finding } = judgeOrder(levels, variables, claimed);
  const { observed } = finding;
  if (observed === undefined) return open;
  const settled =
    finding.verdict === 'pass' || (finding.verdict === 'fail' && observed < claimed - 1 - allowance(claimed));
  if (!settled)
    return {
      ...open,
      cause: 'round-off',
      message: `Round-off ends the study at an L1 order of ${observed.toFixed(2)}, before it has settled the claim of ${claimed}: use a problem with a larger error, or print more digits.`,
    };
  const note = 'Doubled grids met round-off too soon, so the grids are closer together.';
  return { ...open, cause: undefined, ...finding, notes: [...(finding.notes ?? []), note] };
}

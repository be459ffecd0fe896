// High orders near round-off. At order 8 a doubled grid divides the error by 256, so there is room for three grids
// between an unresolved wave and the floor, and often for no verdict.
import { ABOVE_FLOOR, allowance, judgeOrder } from '../analysis/order.ts';
import type { Measured } from '../measure.ts';
import type { Finding, Level } from '../result.ts';

const LEAST_CLAIM = 6;

/** A slope that is this far below a true order is still rising fast. */
const FAR_SHORT = 0.75;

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
 * Slopes change less between close grids, so a failure needs three that agree, far short of the claim.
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
  const notes = [
    ...(finding.notes ?? []),
    'Doubled grids met round-off too soon, so these are closer together.',
  ];
  if (finding.verdict === 'pass' && finding.observed !== undefined)
    return { ...open, cause: undefined, ...finding, notes };
  for (const name of variables) {
    const above = (finding.levels ?? []).filter((level) => !atFloor(level, name));
    const slopes = above.slice(-3).map(({ orders }) => orders?.[name]?.l1 ?? Number.NaN);
    const [least, most] = [Math.min(...slopes), Math.max(...slopes)];
    if (!(slopes.length === 3 && most < claimed - FAR_SHORT && most - least <= allowance(claimed))) continue;
    const message = `L1 order ${slopes[2].toFixed(2)} in ${name}, steady down to round-off and below the claimed ${claimed}.`;
    return { ...open, ...finding, verdict: 'fail', cause: undefined, observed: slopes[2], message, notes };
  }
  if (finding.observed === undefined) return open;
  const message = `Round-off ends the study at an L1 order of ${finding.observed.toFixed(2)}, before it has settled the claim of ${claimed}: use a problem with a larger error, or print more digits.`;
  return { ...open, cause: 'round-off', message };
}

// Section 3.1 and Table 2.
import type { Tier } from '../../../harness/check.ts';
import type { Comparison, Criterion } from '../../../harness/result.ts';
import { TABLE_2, TABLE_2_CELLS } from '../../../references/published/wang-2026-hweno-fluxes.ts';
import { compare, not, type Tolerance, withinDistance, withinPercent } from '../compare.ts';
import { type Claim, corrected, criterion, type Evidence, refuted } from '../paper.ts';
import { eachOf, l1, levelOf, NAMES, type Name } from './runs.ts';

type Printed = keyof typeof TABLE_2;
type Tolerances = Readonly<Record<'l1' | 'linf', Tolerance>>;

const UPWIND: Tolerances = {
  l1: withinPercent(3, 'The step and the wave speeds are not given.'),
  linf: withinPercent(10, 'The largest error depends on where the nodes lie.'),
};
const both = (tolerance: Tolerance): Tolerances => ({ l1: tolerance, linf: tolerance });
const CENTRED = withinPercent(
  30,
  'The dissipation of a centred flux depends on the step and on α, and neither is given.',
);

const TOLERANCES: Readonly<Record<Printed, Tolerances>> = {
  LF: both(
    withinPercent(15, 'The error is in proportion to α, of which the paper says only that it is a bound.'),
  ),
  HLL: UPWIND,
  HLLC: UPWIND,
  FORCE: both(CENTRED),
  FLIC: both(CENTRED),
};

const ORDER = withinDistance(0.15, 'An order from two grids carries a share of the next term.');

/** The limiter of FLIC opens as the grid is refined, so its error falls faster than h⁵, in the paper too. */
function fifthOrder(name: Name, order: number): Criterion {
  const holds = ORDER.holds(5, order) || (name === 'FLIC' && order > 5);
  return criterion(`L1 order of ${name} on the finest grids`, holds, `is ${order.toFixed(2)}`);
}

/** What Table 2 gets wrong from this grid on, if anything, and the tolerances that assert it. */
function discrepancy(name: Printed, cells: number): { finding: string; tolerances: Tolerances } | undefined {
  if (name === 'FORCE')
    return {
      finding: 'FORCE, as (17) and (22) define it, has up to twice the errors that Table 2 prints',
      tolerances: both(not(CENTRED)),
    };
  if (name !== 'FLIC' || cells < 160) return undefined;
  return {
    finding: 'FLIC has the L1 error of Table 2, but a largest error over 30% below the printed one',
    tolerances: { l1: CENTRED, linf: not(CENTRED) },
  };
}

async function rows(name: Printed, grids: readonly number[]): Promise<Evidence> {
  const levels = await eachOf(grids, (cells) => levelOf(name, cells));
  const orders = levels.slice(1).map((level, j) => Math.log2(l1(levels[j]) / l1(level)));
  const printed = TABLE_2[name];
  const { finding, tolerances = TOLERANCES[name] } = discrepancy(name, grids[0]) ?? {};
  const comparisons = levels.flatMap(({ cells, errors }, j): Comparison[] => {
    const row = TABLE_2_CELLS.indexOf(cells);
    const label = `Table 2, ${name}, ${cells} cells`;
    return [
      compare(`${label}, L1`, printed.l1[row], errors.density.l1, tolerances.l1),
      compare(`${label}, max`, printed.linf[row], errors.density.linf, tolerances.linf),
      ...(j > 0 ? [compare(`${label}, L1 order`, printed.l1Order[row - 1], orders[j - 1])] : []),
    ];
  });
  const span = grids.length > 1 ? `${grids[0]} to ${grids.at(-1)}` : grids[0];
  return {
    message: finding
      ? `On ${span} cells ${finding}.`
      : `With (16) mended, the errors of ${name} on ${span} cells agree with Table 2.`,
    comparisons,
    criteria: orders.slice(-1).map((order) => fifthOrder(name, order)),
  };
}

/** The text under Table 2, on 80 cells. */
async function ranking(): Promise<Evidence> {
  const error = async (name: Name, cells = 80): Promise<number> => l1(await levelOf(name, cells));
  const share = async (name: Name, least: number, most: number): Promise<Criterion> => {
    const percent = (100 * (await error(name))) / (await error('LF'));
    const detail = `is ${percent.toFixed(1)}% of that of LF, and should be ${least}% to ${most}%`;
    return criterion(`error of ${name}`, least <= percent && percent <= most, detail);
  };
  return {
    message:
      'With (16) mended, LF and LLF err alike and most, HLL and HLLC about half as much, and FLIC least.',
    criteria: [
      await share('LLF', 85, 100),
      await share('HLL', 40, 55),
      await share('HLLC', 40, 55),
      await share('FORCE', 0, 100),
      await share('FLIC', 7, 10),
      fifthOrder('LLF', Math.log2((await error('LLF', 40)) / (await error('LLF')))),
    ],
  };
}

/** Cheap, and every flux takes part. */
async function coarsest(): Promise<Evidence> {
  const errors = (await eachOf(NAMES, (name) => levelOf(name, 10))).map(l1);
  return {
    message: 'With (16) mended, the first rows of Table 2 hold for all fluxes but FORCE.',
    comparisons: NAMES.map((name, j) => {
      const column = name === 'LLF' ? 'LF' : name;
      const tolerance = name === 'FORCE' ? undefined : TOLERANCES[column].l1;
      return compare(`Table 2, ${name}, 10 cells, L1`, TABLE_2[column].l1[0], errors[j], tolerance);
    }),
  };
}

export const ACCURACY_CLAIMS: readonly Claim[] = [
  corrected('table-2/coarsest', coarsest, 'quick'),
  ...(Object.keys(TABLE_2) as Printed[]).flatMap((name) => {
    const claim = (path: string, grids: readonly number[], tier?: Tier): Claim =>
      (discrepancy(name, grids[0]) ? refuted : corrected)(
        `table-2/${name.toLowerCase()}/${path}`,
        () => rows(name, grids),
        tier,
      );
    return [
      claim('to-80-cells', [10, 20, 40, 80]),
      claim('160-cells', [160]),
      claim('320-cells', [160, 320], 'long'),
    ];
  }),
  corrected('table-2/ranking', ranking),
];

// An accuracy table beside its re-run, on a line or in the plane.
import type { Comparison, Figure, Level } from '../../../harness/result.ts';
import type { AccuracyTable, Row } from '../../../references/published/li-2024-two-stage-hermite/table.ts';
import { compare, type Tolerance } from '../compare.ts';

/** The errors are those of u, or of the density. */
export interface AccuracyRun {
  readonly level: Level;
  readonly steps: number;
  readonly l1: number;
  readonly linf: number;
}

const courantLabel = (courant: number): string => `Courant ${Number(courant.toFixed(3))}`;

export const rowLabel = ({ cells, courant }: Row): string => `${cells} cells, ${courantLabel(courant)}`;

export const orderBetween = (coarse: AccuracyRun, fine: AccuracyRun): number =>
  Math.log(coarse.l1 / fine.l1) / Math.log(coarse.level.h / fine.level.h);

/** For the rows that were run. An error with no tolerance is only shown. */
export function tableEvidence(
  { number, rows }: AccuracyTable,
  runs: ReadonlyMap<Row, AccuracyRun>,
  steps: Tolerance,
  tolerance: (row: Row, index: number, norm: 'l1' | 'linf') => Tolerance | undefined,
): { comparisons: Comparison[]; figures?: Figure[] } {
  const comparisons = [...runs].flatMap(([row, run]): Comparison[] => {
    const label = rowLabel(row);
    const index = rows.indexOf(row);
    const before = runs.get(rows[index - 1]);
    return [
      compare(`${label}, steps`, row.steps, run.steps, steps),
      compare(`${label}, L1`, row.l1, run.l1, tolerance(row, index, 'l1')),
      compare(`${label}, max`, row.linf, run.linf, tolerance(row, index, 'linf')),
      ...(before && row.l1Order !== undefined
        ? [compare(`${label}, L1 order`, row.l1Order, orderBetween(before, run))]
        : []),
    ];
  });
  return { comparisons, figures: runs.size > 2 ? [figureOf(number, runs)] : undefined };
}

/** The rows at the first Courant number make one curve. The rest, whose number shrinks with h, make another. */
function figureOf(number: string, runs: ReadonlyMap<Row, AccuracyRun>): Figure {
  const [{ courant }] = runs.keys();
  const series = [true, false].flatMap((first): Figure['series'] => {
    const own = [...runs].filter(([row]) => (row.courant === courant) === first);
    if (own.length === 0) return [];
    const at = first ? courantLabel(courant) : 'shorter steps';
    return [
      { name: `computed, ${at}`, draw: 'line', points: own.map(([, run]) => [run.level.h, run.l1]) },
      { name: `printed, ${at}`, draw: 'dots', points: own.map(([row, run]) => [run.level.h, row.l1]) },
    ];
  });
  return {
    caption: `Table ${number}`,
    x: { label: 'h', log: true },
    y: { label: 'L1 error', log: true },
    series,
  };
}

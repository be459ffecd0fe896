// Profiles on a line: thinned, and drawn beside a reference.
import type { Figure } from '../../../harness/result.ts';
import type { Fields, Values } from '../../../harness/solver.ts';

export const PRIMITIVES = ['density', 'velocity', 'pressure'] as const;

export interface Drawn {
  readonly name: string;
  readonly x: Float64Array;
  readonly fields: Fields;
}

/** Fine averages on a grid whose count divides theirs: the mean over each cell, or over the fine cells at its centre. */
export function coarsen(fine: Float64Array, cells: number, values: Values = 'averages'): Float64Array {
  const ratio = fine.length / cells;
  if (!Number.isInteger(ratio)) throw new RangeError(`${cells} cells do not divide ${fine.length}`);
  const margin = values === 'points' ? Math.floor((ratio - 1) / 2) : 0;
  return Float64Array.from({ length: cells }, (_, i) => {
    const part = fine.subarray(i * ratio + margin, (i + 1) * ratio - margin);
    return part.reduce((sum, value) => sum + value / part.length, 0);
  });
}

/** A fine run on fewer cells, to keep a figure small. */
export function outline({ name, x, fields }: Drawn, cells: number): Drawn {
  const columns = Object.entries(fields).map(([variable, column]) => [variable, coarsen(column, cells)]);
  return { name, x: coarsen(x, cells), fields: Object.fromEntries(columns) };
}

/** The reference as a line, and the runs as dots. */
export function profileFigure(
  caption: string,
  variable: string,
  reference: Drawn,
  runs: readonly Drawn[],
): Figure {
  return {
    caption,
    x: { label: 'x' },
    y: { label: variable },
    series: [reference, ...runs].map(({ name, x, fields }, j) => ({
      name,
      draw: j === 0 ? 'line' : 'dots',
      points: Array.from(
        x,
        (at, i) => [Number(at.toPrecision(6)), Number(fields[variable][i].toPrecision(5))] as const,
      ),
    })),
  };
}

/** A figure for each of density, velocity and pressure, under the paper's `numbers`. */
export function primitiveFigures(
  numbers: readonly (number | string)[],
  what: string,
  reference: Drawn,
  runs: readonly Drawn[],
): Figure[] {
  return PRIMITIVES.map((variable, k) =>
    profileFigure(`Figure ${numbers[k]}: ${variable} of ${what}`, variable, reference, runs),
  );
}

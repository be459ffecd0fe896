// The form of the thesis's accuracy tables. Errors are those of cell averages, and L1 is the mean over the cells.

export interface Row {
  /** Exact, where the thesis rounds to three digits. */
  readonly courant: number;
  /** Along each axis. */
  readonly cells: number;
  readonly steps: number;
  readonly l1: number;
  readonly linf: number;
  /** From the row before. Tables of orders 6 and 8 come in pairs of rows, and only the second of a pair has them. */
  readonly l1Order?: number;
  readonly linfOrder?: number;
}

export interface AccuracyTable {
  /** As in "3.12". */
  readonly number: string;
  /** As in "WHC-8". */
  readonly scheme: string;
  /** As in "3.1-2". */
  readonly example: string;
  readonly rows: readonly Row[];
}

type Typed = readonly [
  courant: number,
  cells: number,
  steps: number,
  l1: number,
  linf: number,
  l1Order?: number,
  linfOrder?: number,
];

export function table(
  number: string,
  scheme: string,
  example: string,
  typed: readonly Typed[],
): AccuracyTable {
  const rows = typed.map(([courant, cells, steps, l1, linf, l1Order, linfOrder]) => ({
    ...{ courant, cells, steps },
    ...{ l1, linf, l1Order, linfOrder },
  }));
  return { number, scheme, example, rows };
}

// The rows of a command's output in two dimensions, which may come in any order, put in their cells.
import type { Printed } from '../files/precision.ts';
import type { Column, Table } from '../files/table.ts';
import type { PlaneRun } from '../solver.ts';
import { columnsOf } from './columns.ts';

export function placeRows(table: Table, run: PlaneRun, hint: string): Printed {
  const { x, y, _, ...state } = Object.fromEntries(
    columnsOf(table, run).map((name, j) => [name, table.columns[j]]),
  );
  if (!x || !y) throw new Error('{output} must have the columns x and y, by which its rows are placed.');
  const place = (row: number): string => (table.lines ? `line ${table.lines[row]}` : `row ${row + 1}`);
  const rows = rowsByCell({ x, y }, run, place, hint);
  const each = <T>(of: (column: Column) => T): Record<string, T> =>
    Object.fromEntries(Object.entries(state).map(([name, column]) => [name, of(column)]));
  for (const [name, { values }] of Object.entries(state)) {
    const row = values.findIndex((value) => !Number.isFinite(value));
    if (row >= 0) throw new Error(`${place(row)} of {output} has ${name} = ${values[row]}.`);
  }
  return {
    fields: each(({ values }) => Float64Array.from(rows, (row) => values[row])),
    resolution: each(({ resolution }) => resolution),
  };
}

/** How far a printed centre may be off. Faces are half a cell off; x printed to three places is not to blame for its rounding. */
export const centreTolerance = (length: number, cells: number, resolution: number): number =>
  length / cells / 8 + Math.min(resolution, 1e-3 * length) / 2;

/** The one row that stands at each cell's centre. */
function rowsByCell(
  centres: Readonly<Record<'x' | 'y', Column>>,
  run: PlaneRun,
  place: (row: number) => string,
  hint: string,
): Int32Array {
  const [nx, ny] = run.shape;
  const count = centres.x.values.length;
  const tally = count === nx * ny ? '' : ` It has ${count} rows for ${nx} by ${ny} cells.`;

  function indexAlong(axis: 0 | 1, row: number): number {
    const name = axis === 0 ? 'x' : 'y';
    const [low, high, cells] = [run.domain[2 * axis], run.domain[2 * axis + 1], run.shape[axis]];
    const [at, h] = [centres[name].values[row], (high - low) / cells];
    const index = Math.min(cells - 1, Math.max(0, Math.floor((at - low) / h)));
    const centre = low + (index + 0.5) * h;
    if (Math.abs(at - centre) <= centreTolerance(high - low, cells, centres[name].resolution)) return index;
    const why =
      at >= low && at <= high
        ? `and the nearest centre of a cell has ${name} = ${centre}.${tally} Write the centres, with x before y.`
        : `outside [${low}, ${high}].${tally} Write x before y, and no ghost cells.`;
    throw new Error(`${place(row)} of {output} has ${name} = ${at}, ${why}${hint}`);
  }

  const cellAt = (cell: number): string => `the cell at x = ${run.x[cell]}, y = ${run.y[cell]}`;
  const rows = new Int32Array(nx * ny).fill(-1);
  for (let row = 0; row < count; row++) {
    const cell = indexAlong(0, row) + nx * indexAlong(1, row);
    if (rows[cell] >= 0) {
      throw new Error(
        `${place(rows[cell])} and ${place(row)} of {output} both hold ${cellAt(cell)}.${tally} Write one row a cell, at the final time only.`,
      );
    }
    rows[cell] = row;
  }
  const missing = rows.indexOf(-1);
  if (missing >= 0)
    throw new Error(`{output} has no row for ${cellAt(missing)}.${tally} Write one row a cell.`);
  return rows;
}

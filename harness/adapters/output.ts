// From the file that a command wrote to a solution. Whatever is wrong with it is the solver's failure.
import { statSync } from 'node:fs';
import { InputError } from '../../references/input-error.ts';
import { adding, believable, type Printed } from '../files/precision.ts';
import { readTable } from '../files/read.ts';
import { type Snapshot, snapshotOf } from '../files/snapshot.ts';
import type { Table } from '../files/table.ts';
import type { Run, Solution } from '../solver.ts';
import { type AnyRun, isPlane, lawOf } from './any-run.ts';
import { columnsOf } from './columns.ts';
import { centreTolerance, placeRows } from './plane-output.ts';

export async function readOutput(file: string, run: AnyRun, gridHint = ''): Promise<Solution> {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats?.isFile()) throw new Error('it ended without writing {output}.');
  if (stats.size === 0) throw new Error('it left {output} empty.');
  let printed: Printed;
  try {
    const table = await readTable(file);
    printed = isPlane(run) ? placeRows(table, run, gridHint) : alongLine(table, run, gridHint);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // The reader's advice, after its first sentence, is for someone who named a file.
    throw new Error(error.message.replaceAll(file, '{output}').replace(/(?<=\.) [A-Z].*/s, ''));
  }

  const law = lawOf(run);
  const { fields, resolution } = adding('conserved', printed, law, run.parameters);
  const each = <T>(of: (name: string) => T): Record<string, T> =>
    Object.fromEntries(law.conserved.map((name) => [name, of(name)]));
  return {
    fields: each((name) => fields[name]),
    resolution: each((name) => believable(resolution[name], fields[name])),
  };
}

function alongLine(table: Table, run: Run, gridHint: string): Snapshot {
  const snapshot = snapshotOf(table, { equation: run.equation }, columnsOf(table, run));
  if (snapshot.breakdown) throw new Error(snapshot.breakdown.replace(table.file, '{output}'));
  checkGrid(snapshot, run, gridHint);
  for (const [name, values] of Object.entries(snapshot.fields)) {
    const i = values.findIndex((value) => !Number.isFinite(value));
    if (i >= 0) throw new Error(`row ${i + 1} of {output} has ${name} = ${values[i]}.`);
  }
  return snapshot;
}

function checkGrid({ x, rows, resolution }: Snapshot, run: Run, hint: string): void {
  if (rows !== run.cells) {
    throw new Error(
      `{output} has ${rows} rows for ${run.cells} cells. Write one row a cell, and no ghost cells.${hint}`,
    );
  }
  if (!x) return;
  const tolerance = centreTolerance(run.domain[1] - run.domain[0], run.cells, resolution.x);
  const i = x.findIndex((value, j) => !(Math.abs(value - run.x[j]) <= tolerance));
  if (i < 0) return;
  throw new Error(
    `row ${i + 1} of {output} has x = ${x[i]}, and the centre of that cell is ${run.x[i]}.${hint}`,
  );
}

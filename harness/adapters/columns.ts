// What each column of a command's output holds.
import { matchColumns } from '../files/names.ts';
import type { Table } from '../files/table.ts';
import { type AnyRun, centresOf, isPlane, lawOf } from './any-run.ts';

/**
 * A name for each column, with `_` for one to leave out: by the file's names if they give a whole state; else in the
 * usual order, unless a name contradicts it.
 */
export function columnsOf({ file, names = [], columns, cells, equation: own }: Table, run: AnyRun): string[] {
  const { conserved, primitive } = lawOf(run);
  const axes = Object.keys(centresOf(run));
  const header = { file, names, equation: own, certain: Boolean(own) };
  const { x, y, columns: found } = matchColumns(header, { equation: run.equation, plane: isPlane(run) });
  const named: Readonly<Record<string, number | undefined>> = { x, y, ...found };
  const state = [conserved, primitive].find((set) => set.every((name) => name in found));
  if (state) {
    const isFree = (j: number): boolean => !cells && !Object.values(named).includes(j);
    // A coordinate under a name of the user's own stands in its usual place.
    const nameOf = (j: number): string | undefined =>
      [...axes, ...state].find((name) => named[name] === j) ??
      (named[axes[j]] === undefined && isFree(j) ? axes[j] : undefined);
    return names.map((_, j) => nameOf(j) ?? '_');
  }
  const usual = [...axes, ...conserved];
  const telling = isPlane(run) ? named : found;
  if (Object.entries(telling).some(([name, j]) => j !== undefined && usual[j] !== name)) {
    throw new Error(
      `{output} has the columns ${names.join(', ')}. Name them ${usual.join(', ')}; or ${[...axes, ...primitive].join(', ')}.`,
    );
  }
  if (columns.length >= usual.length) return usual;
  throw new Error(
    `{output} needs the ${usual.length} columns ${usual.join(', ')}, and has ${columns.length}.`,
  );
}

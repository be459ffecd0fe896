// From the file that a command wrote to a solution. Whatever is wrong with it is the solver's failure.
import { statSync } from 'node:fs';
import { InputError } from '../../references/input-error.ts';
import { LAWS } from '../../references/laws.ts';
import { readSnapshot, type Snapshot } from '../files/snapshot.ts';
import type { Table } from '../files/table.ts';
import { readText } from '../files/text.ts';
import { fieldsOf, stateAt } from '../mesh.ts';
import type { Run, Solution } from '../solver.ts';

export function readOutput(file: string, run: Run, gridHint = ''): Solution {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats?.isFile()) throw new Error('it ended without writing {output}.');
  if (stats.size === 0) throw new Error('it left {output} empty.');
  let snapshot: Snapshot;
  try {
    const table = readText(file);
    snapshot = byName(table, run) ?? byPlace(table, run);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // The reader's advice, after its first sentence, is for someone who named a file.
    throw new Error(error.message.replaceAll(file, '{output}').replace(/(?<=\.) [A-Z].*/s, ''));
  }
  checkGrid(snapshot, run, gridHint);
  for (const [name, values] of Object.entries(snapshot.fields)) {
    const i = values.findIndex((value) => !Number.isFinite(value));
    if (i >= 0) throw new Error(`row ${i + 1} of {output} has ${name} = ${values[i]}.`);
  }

  const { conserved } = LAWS[run.equation];
  const { fields, resolution } = has(snapshot, conserved) ? snapshot : fromPrimitives(snapshot, run);
  return {
    fields,
    resolution: Object.fromEntries(
      conserved.map((name) => [name, believable(resolution[name], fields[name])]),
    ),
  };
}

const has = ({ fields }: Snapshot, names: readonly string[]): boolean =>
  names.every((name) => name in fields);

/** Nothing, if the words above the numbers are a title, or names that agree with the usual order as far as known. */
function byName({ file, names, columns }: Table, { equation }: Run): Snapshot | undefined {
  if (!names) return undefined;
  const { conserved, primitive } = LAWS[equation];
  const read = (header?: readonly string[]): Snapshot | undefined => {
    try {
      return readSnapshot(file, [...new Set([...conserved, ...primitive])], header);
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  };
  const snapshot = read() ?? read(['x', ...names.slice(1)]);
  if (!snapshot || has(snapshot, conserved) || has(snapshot, primitive)) return snapshot;
  const inPlace = ([name, values]: [string, Float64Array]): boolean =>
    values.every((value, i) => value === columns[1 + conserved.indexOf(name)]?.values[i]);
  if (Object.entries(snapshot.fields).every(inPlace)) return undefined;
  throw new Error(
    `{output} has the columns ${names.join(', ')}. Name them x, ${conserved.join(', ')}; or x, ${primitive.join(', ')}.`,
  );
}

function byPlace({ file, columns }: Table, { equation }: Run): Snapshot {
  const names = ['x', ...LAWS[equation].conserved];
  if (columns.length < names.length) {
    throw new Error(
      `{output} needs the ${names.length} columns ${names.join(', ')}, and has ${columns.length}.`,
    );
  }
  const { x, ...fields } = Object.fromEntries(names.map((name, j) => [name, columns[j].values]));
  return {
    file,
    x,
    fields,
    resolution: Object.fromEntries(names.map((name, j) => [name, columns[j].resolution])),
  };
}

function checkGrid({ x, resolution }: Snapshot, run: Run, hint: string): void {
  if (x.length !== run.cells) {
    throw new Error(
      `{output} has ${x.length} rows for ${run.cells} cells. Write one row a cell, and no ghost cells.${hint}`,
    );
  }
  const length = run.domain[1] - run.domain[0];
  // Faces in place of centres are half a cell off; x printed to three places is not to blame for its rounding.
  const tolerance = length / run.cells / 8 + Math.min(resolution.x, 1e-3 * length) / 2;
  const i = x.findIndex((value, j) => !(Math.abs(value - run.x[j]) <= tolerance));
  if (i < 0) return;
  throw new Error(
    `row ${i + 1} of {output} has x = ${x[i]}, and the centre of that cell is ${run.x[i]}.${hint}`,
  );
}

/** The last printed digit of each primitive variable is carried through the conversion too. */
function fromPrimitives(snapshot: Snapshot, { equation, parameters, cells }: Run): Snapshot {
  const { conserved, primitive, toConserved } = LAWS[equation];
  const converted = (nudged?: string): Snapshot['fields'] =>
    fieldsOf(conserved, cells, (i) => {
      const w = stateAt(snapshot.fields, primitive, i);
      return toConserved(
        w.map((value, k) => value + (primitive[k] === nudged ? digits[k] : 0)),
        parameters,
      );
    });
  const digits = primitive.map((name) => believable(snapshot.resolution[name], snapshot.fields[name]));
  const fields = converted();
  const changes = primitive.map(converted);
  const spread = (name: string): number =>
    changes.reduce((sum, other) => sum + largest(other[name].map((q, i) => q - fields[name][i])), 0);
  return {
    ...snapshot,
    fields,
    resolution: Object.fromEntries(conserved.map((name) => [name, spread(name)])),
  };
}

/**
 * A column of a few round numbers, such as 1 and 0.125, says nothing of the format, and a last digit of that size
 * would excuse any error. It is taken to have the six digits of C's %g.
 */
function believable(resolution: number, values: Float64Array): number {
  const ceiling = 1e-5 * largest(values);
  return resolution > ceiling && new Set(values).size <= 4 ? ceiling : resolution;
}

const largest = (values: Float64Array): number => values.reduce((most, v) => Math.max(most, Math.abs(v)), 0);

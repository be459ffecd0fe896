// From tables to solutions in the plane, whose rows are still in the files' order.
import { dirname } from 'node:path';
import { InputError } from '../../../references/input-error.ts';
import type { Shape } from '../../plane/mesh.ts';
import { groups, withVariablesOf } from '../join.ts';
import { plain, type Wanted } from '../names.ts';
import { chooseColumns, type Snapshot } from '../snapshot.ts';
import type { Elements, Table } from '../table.ts';

export interface Cloud extends Omit<Snapshot, 'cells'> {
  readonly y?: Float64Array;
  /** Of an array with no coordinates. */
  readonly shape?: Shape;
  readonly elements?: Elements;
  /** Where a column gives the size of each row's cell. */
  readonly area?: Float64Array;
}

export function cloudOf(table: Table, wanted: Wanted, columns?: readonly string[]): Cloud {
  const { names, match, facts } = chooseColumns(table, { ...wanted, plane: true }, columns);
  const [x, y] = [match.x, match.y].map((j) => table.columns[j ?? -1]);
  if (!(x && y) && !table.shape) {
    throw new InputError(
      `${table.file} has no column ${x ? 'y' : 'x'}, and the exact solution is in x and y. Name the columns in order, as in --columns x,y,${Object.keys(match.columns)[0]}.`,
    );
  }
  const bad = x?.values.findIndex((value, i) => !Number.isFinite(value + y.values[i])) ?? -1;
  if (bad >= 0)
    throw new InputError(
      `${table.file}: row ${bad + 1} stands at (${x.values[bad]}, ${y.values[bad]}). Mend the file, or check --columns.`,
    );
  const fields = Object.entries(match.columns).map(([name, j]) => [name, table.columns[j].values]);
  return {
    ...{ ...facts, x: x?.values, y: y?.values, shape: table.shape, elements: table.elements?.() },
    rows: table.columns[0].values.length,
    fields: Object.fromEntries(fields),
    area: table.columns[names.findIndex((name) => /^(cell)?(area|volume)$/.test(plain(name)))]?.values,
  };
}

/** One cloud a grid, coarsest first: a solver may split one solution by region or by variable. */
export function joinClouds(files: readonly Cloud[]): Cloud[] {
  const wholes = groups(files, areBlocks).map((blocks) => blocks.reduce(joinBlocks));
  return groups(wholes, (a, b) => a.rows === b.rows)
    .map((parts) => parts.reduce(joinVariables))
    .sort((a, b) => a.rows - b.rows);
}

export function extent(values: Float64Array): [number, number] {
  return [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
}

/** Files of one folder, with the same variables, that lie side by side. */
function areBlocks(a: Cloud, b: Cloud): boolean {
  const apart = (p?: Float64Array, q?: Float64Array): boolean =>
    Boolean(p && q && (extent(p)[1] < extent(q)[0] || extent(q)[1] < extent(p)[0]));
  const alike =
    dirname(a.file) === dirname(b.file) && `${Object.keys(a.fields)}` === `${Object.keys(b.fields)}`;
  return alike && (apart(a.x, b.x) || apart(a.y, b.y));
}

function joinBlocks(a: Cloud, b: Cloud, count: number): Cloud {
  const chain = (p: Float64Array, q: Float64Array): Float64Array => {
    const both = new Float64Array(p.length + q.length);
    both.set(p);
    both.set(q, p.length);
    return both;
  };
  const each = <T>(names: object, of: (name: string) => T): Record<string, T> =>
    Object.fromEntries(Object.keys(names).map((name) => [name, of(name)]));
  const [x, y, area] = (['x', 'y', 'area'] as const).map((key) => a[key] && b[key] && chain(a[key], b[key]));
  return {
    ...{ ...a, x, y, area, rows: a.rows + b.rows, elements: undefined },
    file: count === 1 ? `${a.file} and its other blocks` : a.file,
    fields: each(a.fields, (name) => chain(a.fields[name], b.fields[name])),
    resolution: each(a.resolution, (name) => Math.max(a.resolution[name], b.resolution[name])),
  };
}

function joinVariables(a: Cloud, b: Cloud): Cloud {
  const apart = (['x', 'y'] as const).some((axis) =>
    a[axis] ? a[axis].some((value, i) => value !== b[axis]?.[i]) : b[axis] || `${a.shape}` !== `${b.shape}`,
  );
  return withVariablesOf(a, b, apart);
}

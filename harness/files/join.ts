// From files to grids: a solver may split one solution by region or by variable.
import { basename, dirname } from 'node:path';
import { InputError } from '../../references/input-error.ts';
import type { Snapshot } from './snapshot.ts';

/** One snapshot a grid, coarsest first. */
export function joinGrids(files: readonly Snapshot[]): Snapshot[] {
  const wholes = groups(files, areBlocks).map(joinBlocks);
  const grids = groups(wholes, (a, b) => a.rows === b.rows).map((parts) => parts.reduce(joinVariables));
  return grids.sort((a, b) => a.rows - b.rows);
}

export function groups<T>(items: readonly T[], belong: (a: T, b: T) => boolean): T[][] {
  const found: T[][] = [];
  for (const item of items) {
    const group = found.find((members) => members.every((member) => belong(member, item)));
    if (group) group.push(item);
    else found.push([item]);
  }
  return found;
}

/** Files of one folder that cover different ranges of x, and are numbered blocks of one run or have one spacing. */
function areBlocks(a: Snapshot, b: Snapshot): boolean {
  if (!a.x || !b.x || dirname(a.file) !== dirname(b.file)) return false;
  if (`${Object.keys(a.fields)}` !== `${Object.keys(b.fields)}`) return false;
  if (a.x[0] <= b.x[b.rows - 1] && b.x[0] <= a.x[a.rows - 1]) return false;
  const run = ({ file }: Snapshot): string => file.replace(/block\d+(?!.*block)/, '');
  const step = (x: Float64Array): number => (x[x.length - 1] - x[0]) / (x.length - 1);
  return run(a) === run(b) || Math.abs(step(a.x) / step(b.x) - 1) < 0.01;
}

function joinBlocks(unsorted: readonly Snapshot[]): Snapshot {
  if (unsorted.length === 1) return unsorted[0];
  const blocks = unsorted.toSorted((a, b) => (a.x?.[0] ?? 0) - (b.x?.[0] ?? 0));
  const [first] = blocks;
  const rows = blocks.reduce((sum, block) => sum + block.rows, 0);
  const chain = (of: (block: Snapshot) => Float64Array | undefined): Float64Array => {
    const whole = new Float64Array(rows);
    let start = 0;
    for (const block of blocks) {
      whole.set(of(block) ?? [], start);
      start += block.rows;
    }
    return whole;
  };
  const each = <T>(names: object, of: (name: string) => T): Record<string, T> =>
    Object.fromEntries(Object.keys(names).map((name) => [name, of(name)]));
  // A block of constant values may print "1" where its neighbour prints "0.426319".
  const digits = (name: string): number => {
    const varied = blocks.filter(({ fields }) => fields[name]?.some((v, _, [one]) => v !== one) ?? true);
    return Math.max(...(varied.length > 0 ? varied : blocks).map(({ resolution }) => resolution[name]));
  };
  return {
    ...first,
    rows,
    file: `${first.file} and ${blocks.length - 1} more ${blocks.length > 2 ? 'blocks' : 'block'}`,
    x: chain(({ x }) => x),
    fields: each(first.fields, (name) => chain(({ fields }) => fields[name])),
    resolution: each(first.resolution, digits),
    cells: blocks.every(({ cells }) => cells)
      ? { west: chain(({ cells }) => cells?.west), east: chain(({ cells }) => cells?.east) }
      : undefined,
  };
}

function joinVariables(a: Snapshot, b: Snapshot): Snapshot {
  const tolerance = Math.max(a.resolution.x, b.resolution.x);
  const apart = a.x?.some((x, i) => Math.abs(x - (b.x?.[i] ?? x)) > tolerance);
  return withVariablesOf(a, b, Boolean(apart));
}

/** Two files with as many rows, unless those stand `apart`. */
export function withVariablesOf<S extends Snapshot>(a: S, b: S, apart: boolean): S {
  if (apart || Object.keys(b.fields).some((name) => name in a.fields)) {
    throw new InputError(
      `${a.file} and ${b.file} have the same ${apart ? 'number of rows' : 'grid'}. Give each grid once.`,
    );
  }
  const located = a.x ? a : b;
  return {
    ...located,
    file: `${a.file} and ${dirname(a.file) === dirname(b.file) ? basename(b.file) : b.file}`,
    fields: { ...a.fields, ...b.fields },
    resolution: { ...a.resolution, ...b.resolution, x: Math.max(a.resolution.x, b.resolution.x) },
    sources: { ...a.sources, ...b.sources },
    notes: [...a.notes, ...b.notes],
  };
}

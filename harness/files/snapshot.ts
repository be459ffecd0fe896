import { InputError } from '../../references/input-error.ts';
import type { Fields } from '../solver.ts';
import { readText } from './text.ts';

/** A solution at one time, as a file holds it. */
export interface Snapshot {
  readonly file: string;
  readonly x: Float64Array;
  readonly fields: Fields;
  /** The size of the last printed digit, of `x` and of each field. */
  readonly resolution: Readonly<Record<string, number>>;
}

const ALIASES: Readonly<Record<string, readonly string[]>> = {
  x: ['x1v'],
  density: ['rho', 'dens'],
  momentum: ['mom', 'mom1'],
  energy: ['etot'],
  velocity: ['u', 'vel1'],
  pressure: ['p', 'press'],
  depth: ['h'],
  discharge: ['q', 'hu'],
};

/** Reads the columns that hold `variables`. `columns` names them in order, with `_` for one to leave out. */
export function readSnapshot(
  file: string,
  variables: readonly string[],
  columns?: readonly string[],
): Snapshot {
  const table = readText(file);
  const names = columns ?? table.names;
  const example = `--columns x,${variables[0]}, with _ for a column to leave out`;
  if (!names)
    throw new InputError(`${file} does not name its ${table.columns.length} columns. Name them: ${example}.`);
  if (names.length > table.columns.length) {
    throw new InputError(`--columns names ${names.length} columns, and ${file} has ${table.columns.length}.`);
  }
  const lower = names.map((name) => name.toLowerCase());
  const found = ['x', ...variables].flatMap((variable) => {
    const index = [variable.toLowerCase(), ...(ALIASES[variable] ?? [])]
      .map((name) => lower.indexOf(name))
      .find((j) => j >= 0);
    return index === undefined ? [] : [{ variable, ...table.columns[index] }];
  });
  if (found[0]?.variable !== 'x' || found.length < 2) {
    throw new InputError(
      `${file} needs x and one of ${variables.join(', ')}, and has ${names.join(', ')}. Name the columns: ${example}.`,
    );
  }
  return {
    file,
    x: found[0].values,
    fields: Object.fromEntries(found.slice(1).map(({ variable, values }) => [variable, values])),
    resolution: Object.fromEntries(found.map(({ variable, resolution }) => [variable, resolution])),
  };
}

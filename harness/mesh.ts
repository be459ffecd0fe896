import { InputError } from '../references/input-error.ts';
import type { State } from '../references/laws.ts';
import type { Profile } from '../references/profile.ts';
import type { Domain } from './problem.ts';
import type { Fields, Values } from './solver.ts';

/** Where the values of a solution stand. */
export interface Mesh {
  readonly x: Float64Array;
  /** Value i stands for the interval from `faces[i]` to `faces[i + 1]`. */
  readonly faces: Float64Array;
  /** The domain's measure. On nodes that include both ends it is one spacing less than the faces span. */
  readonly length: number;
  /** The mean spacing. */
  readonly h: number;
}

/** The cells along x, or along each axis. */
export type Cells = number | readonly number[];

/** One count, or one for each of the problem's dimensions. */
export function countsOf(id: string, cells: Cells, dimensions: number): readonly number[] {
  const counts = [cells].flat();
  if (counts.length === 1 || counts.length === dimensions) return counts;
  const example = ['64', '48', '32'].slice(0, dimensions).join('x');
  throw new InputError(
    `${id} is in ${dimensions}D, and the cells are ${counts.join('x')}. Write them as in --cells ${example}.`,
  );
}

export function uniformMesh([a, b]: Domain, cells: number): Mesh {
  return {
    x: Float64Array.from({ length: cells }, (_, i) => a + ((b - a) * (i + 0.5)) / cells),
    faces: Float64Array.from({ length: cells + 1 }, (_, i) => a + ((b - a) * i) / cells),
    length: b - a,
    h: (b - a) / cells,
  };
}

/** The components of a profile on a mesh, under the given names. */
export function sampleFields(
  profile: Profile,
  names: readonly string[],
  { x, faces }: Mesh,
  values: Values,
): Fields {
  return fieldsOf(names, x.length, (i) =>
    values === 'points' ? profile.at(x[i]) : profile.average(faces[i], faces[i + 1]),
  );
}

export function fieldsOf(names: readonly string[], cells: number, stateOf: (i: number) => State): Fields {
  const columns = names.map(() => new Float64Array(cells));
  for (let i = 0; i < cells; i++) {
    const state = stateOf(i);
    for (let k = 0; k < columns.length; k++) columns[k][i] = state[k];
  }
  return Object.fromEntries(names.map((name, k) => [name, columns[k]]));
}

export function stateAt(fields: Fields, names: readonly string[], i: number): State {
  return names.map((name) => fields[name][i]);
}

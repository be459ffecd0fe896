// A problem in an equation of its own, which one paper studies. The harness has no battery for it, but `solve` and
// `exact` run it, and the paper's checks judge it.
import { type Cells, countsOf, type Mesh, sampleFields, uniformMesh } from '../../harness/mesh.ts';
import type { Fields, Values } from '../../harness/solver.ts';
import { InputError, lookUp } from '../../references/input-error.ts';
import type { Profile } from '../../references/profile.ts';
import { type Basics, type Settings, settle } from '../problems/family.ts';

/** The key under which a method on triangles returns them. A symbol, so that it is no column. */
export const TRIANGLES = Symbol('triangles');

export type WithCells = Fields & {
  /** `corners` has three indices into x and y for each. */
  readonly [TRIANGLES]?: { readonly x: Float64Array; readonly y: Float64Array; readonly corners: Int32Array };
};

export interface Method<Own, Grid = Mesh> {
  readonly id: string;
  readonly description: string;
  readonly values: Values;
  /** It can split a run over threads. */
  readonly threaded?: boolean;
  /** The variables at the final time, and `x` if they stand elsewhere than at the centres of `mesh`. */
  solve(settings: Own, mesh: Grid, courant?: number, threads?: number): WithCells;
}

export interface Definition<Own, Grid = Mesh, Exact = Profile> {
  readonly id: string;
  /** With the equation. */
  readonly title: string;
  readonly variables: readonly string[];
  readonly defaults: Own;
  /** Throws InputError for settings that the equation does not allow. */
  check?(settings: Own): void;
  /** In place of a uniform one. */
  mesh?(settings: Own, cells: number): Mesh;
  /** At the final time. */
  exact?(settings: Own): Exact;
  readonly methods: readonly Method<Own, Grid>[];
}

export interface Model {
  readonly id: string;
  readonly title: string;
  readonly defaults: Settings;
  readonly dimensions: number;
  /** It has an exact solution. */
  readonly solved: boolean;
  /** With the default settings, the cells along x must be a multiple of this. */
  readonly cellMultiple?: number;
  readonly methods: readonly Omit<Method<never>, 'solve'>[];
  exact(cells: Cells, values: Values, set?: Settings): Fields;
  solve(method: string, cells: Cells, set?: Settings, courant?: number, threads?: number): Fields;
}

/** What differs between the line and the plane. */
interface Geometry<Own, Grid, Exact> {
  readonly dimensions: number;
  meshOf(settings: Own, cells: Cells): Grid;
  /** The columns x, y and z. */
  places(mesh: Grid): Fields;
  sample(exact: Exact, names: readonly string[], mesh: Grid, values: Values): Fields;
}

export function model<Own extends Basics>(definition: Definition<Own>): Model {
  return modelOn(definition, {
    dimensions: 1,
    meshOf(settings, cells) {
      const [count] = countsOf(definition.id, cells, 1);
      return definition.mesh?.(settings, count) ?? uniformMesh(settings.domain, count);
    },
    places: ({ x }) => ({ x }),
    sample: sampleFields,
  });
}

export function modelOn<Own extends Settings, Grid, Exact>(
  definition: Definition<Own, Grid, Exact>,
  { dimensions, meshOf, places, sample }: Geometry<Own, Grid, Exact>,
): Model {
  const { id, title, variables, defaults, check, exact, methods } = definition;
  const settingsOf = (set: Settings = {}): Own => {
    const settings = settle(id, defaults, set);
    check?.(settings);
    return settings;
  };
  return {
    ...{ id, title, defaults, methods, dimensions },
    solved: exact !== undefined,
    exact(cells, values, set) {
      if (!exact) throw new InputError(`${id} has no exact solution. Use: fluxcheck solve ${id}`);
      const settings = settingsOf(set);
      const mesh = meshOf(settings, cells);
      return { ...places(mesh), ...sample(exact(settings), variables, mesh, values) };
    },
    solve(method, cells, set, courant, threads) {
      const settings = settingsOf(set);
      const mesh = meshOf(settings, cells);
      const { solve } = lookUp(`solver of ${id}`, method, methods, (candidate) => candidate.id);
      return { ...places(mesh), ...solve(settings, mesh, courant, threads) };
    },
  };
}

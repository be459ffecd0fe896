// A problem in an equation of its own, which one paper studies. The harness has no battery for it, but `solve` and
// `exact` run it, and the paper's checks judge it.
import { type Mesh, sampleFields, uniformMesh } from '../../harness/mesh.ts';
import type { Fields, Values } from '../../harness/solver.ts';
import { InputError, lookUp } from '../../references/input-error.ts';
import type { Profile } from '../../references/profile.ts';
import { type Basics, type Settings, settle } from '../problems/family.ts';

export interface Method<Own> {
  readonly id: string;
  readonly description: string;
  readonly values: Values;
  /** The variables at the final time, and `x` if they stand elsewhere than at the centres of `mesh`. */
  solve(settings: Own, mesh: Mesh, courant?: number): Fields;
}

interface Definition<Own> {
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
  exact?(settings: Own): Profile;
  readonly methods: readonly Method<Own>[];
}

export interface Model {
  readonly id: string;
  readonly title: string;
  readonly defaults: Settings;
  /** It has an exact solution. */
  readonly solved: boolean;
  readonly methods: readonly Omit<Method<never>, 'solve'>[];
  exact(cells: number, values: Values, set?: Settings): Fields;
  solve(method: string, cells: number, set?: Settings, courant?: number): Fields;
}

export function model<Own extends Basics>(definition: Definition<Own>): Model {
  const { id, title, variables, defaults, check, exact, methods } = definition;
  const settingsOf = (set: Settings = {}): Own => {
    const settings = settle(id, defaults, set);
    check?.(settings);
    return settings;
  };
  const meshOf = (settings: Own, cells: number): Mesh =>
    definition.mesh?.(settings, cells) ?? uniformMesh(settings.domain, cells);
  return {
    ...{ id, title, defaults, methods },
    solved: exact !== undefined,
    exact(cells, values, set) {
      if (!exact) throw new InputError(`${id} has no exact solution. Use: fluxcheck solve ${id}`);
      const settings = settingsOf(set);
      const mesh = meshOf(settings, cells);
      return { x: mesh.x, ...sampleFields(exact(settings), variables, mesh, values) };
    },
    solve(method, cells, set, courant) {
      const settings = settingsOf(set);
      const mesh = meshOf(settings, cells);
      const { solve } = lookUp(`solver of ${id}`, method, methods, (candidate) => candidate.id);
      return { x: mesh.x, ...solve(settings, mesh, courant) };
    },
  };
}

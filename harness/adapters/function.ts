// A JavaScript function behind the interface Solver. The exported types are what a module's author sees.
import { InputError, lookUp } from '../../references/input-error.ts';
import { EXTENSIONS, isExtension } from '../extensions.ts';
import type { Feature, Solution, Solver, Values } from '../solver.ts';
import { type AnyRun, isPlane, lawOf } from './any-run.ts';
import { messageOf } from './failure.ts';
import { inputOf, type PlaneInput, planeInputOf, type SolverInput } from './input.ts';

/** Returns the conserved variables at the final time, by name. */
export type SolveFunction = (input: SolverInput) => SolverOutput | Promise<SolverOutput>;
export type PlaneSolveFunction = (input: PlaneInput) => SolverOutput | Promise<SolverOutput>;
export type SolverOutput = Readonly<Record<string, ArrayLike<number>>>;

interface Traits {
  /** `averages`, if absent. */
  readonly values?: Values;
  /** What it honours beyond periodic ends, default parameters and its own steps. A check that needs more is skipped. */
  readonly features?: readonly Feature[];
}

export interface SolverObject extends Traits {
  readonly solve: SolveFunction;
  readonly solvePlane?: PlaneSolveFunction;
}

/** A solver of two dimensions only. */
export interface PlaneSolverObject extends Traits {
  readonly solve?: undefined;
  readonly solvePlane: PlaneSolveFunction;
}

export type AnySolverObject = SolverObject | PlaneSolverObject;

/** Whether a solver is given as itself, and not by a name or a path. */
export const isInProcess = (solver: unknown): solver is SolveFunction | AnySolverObject =>
  typeof solver === 'function' || (solver instanceof Object && ('solve' in solver || 'solvePlane' in solver));

/** All of a solver that can cross to another thread. */
export interface Declaration extends Traits {
  readonly line: boolean;
  readonly plane: boolean;
}

export function declarationOf({ values, features, solve, solvePlane }: AnySolverObject): Declaration {
  return { values, features, line: typeof solve === 'function', plane: typeof solvePlane === 'function' };
}

const FEATURES: readonly Feature[] = [
  ...EXTENSIONS,
  'dt',
  'boundary',
  'prescribed',
  'source',
  'gamma',
  'gravity',
  'epsilon',
  'b',
  'speed',
  'speed_y',
  'sound',
  'stiffness',
  'flux',
];

export function functionSolver(id: string, given: SolveFunction | AnySolverObject, values?: Values): Solver {
  const object = typeof given === 'function' ? { ...given, solve: given } : given;
  return declaredSolver(id, declarationOf(object), (run) => solveWith(object, run), values);
}

/** The solver that a declaration, which no compiler need have seen, describes. */
export function declaredSolver(
  id: string,
  { values, features = [], line, plane }: Declaration,
  solve: (run: AnyRun) => Promise<Solution>,
  asked?: Values,
): Solver {
  if (!Array.isArray(features))
    throw new InputError("The solver's features must be a list, such as ['dt', 'source'].");
  for (const feature of features) lookUp('feature', String(feature), FEATURES, String);
  if (values !== undefined) lookUp('kind of values', String(values), ['averages', 'points'], String);
  if (values && asked && values !== asked) {
    throw new InputError(`The solver declares that its values are ${values}. Leave out --values ${asked}.`);
  }
  const refusing = (message: string) => () => Promise.reject(new InputError(message));
  return {
    id,
    solve: line
      ? solve
      : refusing(
          'The solver has only solvePlane, and the problem has one dimension. Add a function named solve; or, for the battery in two, give --dimensions 2 (in a config, dimensions: 2).',
        ),
    solvePlane: plane
      ? solve
      : refusing(
          'The problem has two dimensions, and the solver has no solvePlane. Export a function of that name (in code, give { solvePlane }), or leave out --dimensions 2.',
        ),
    values: values ?? asked ?? 'averages',
    extensions: features.filter(isExtension),
    lacks: (feature) =>
      features.includes(feature) ? undefined : `add '${feature}' to the solver's features`,
  };
}

export async function solveWith(object: AnySolverObject, run: AnyRun): Promise<Solution> {
  let returned: SolverOutput | undefined;
  try {
    returned = await (isPlane(run) ? object.solvePlane?.(planeInputOf(run)) : object.solve?.(inputOf(run)));
  } catch (error) {
    const place = error instanceof Error ? /^\s+(at .*)$/m.exec(error.stack ?? '')?.[1] : undefined;
    throw new Error(`it threw "${messageOf(error)}"${place ? ` ${place}` : ''}`);
  }
  const output = returned ?? {};
  const names = lawOf(run).conserved;
  if (!names.every((name) => typeof output[name]?.length === 'number')) {
    throw new Error(`it must return { ${names.join(', ')} }, with an array for each`);
  }
  const column = (name: string): Float64Array =>
    Float64Array.from(output[name], (value) => (typeof value === 'number' ? value : NaN));
  // Single precision has a floor of its own, as print has.
  const lastDigit = (name: string): number =>
    output[name] instanceof Float32Array
      ? 2 ** -23 * output[name].reduce((a, b) => Math.max(a, Math.abs(b)), 0)
      : 0;
  return {
    fields: Object.fromEntries(names.map((name) => [name, column(name)])),
    resolution: Object.fromEntries(names.map((name) => [name, lastDigit(name)])),
  };
}

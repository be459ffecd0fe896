// A JavaScript function behind the interface Solver. The exported types are what a module's author sees.
import { InputError, lookUp } from '../../references/input-error.ts';
import { type EquationName, LAWS, type Parameters } from '../../references/laws.ts';
import type { Terms } from '../../references/terms.ts';
import { EXTENSIONS, isExtension } from '../extensions.ts';
import type { Boundary, Ends } from '../problem.ts';
import type { Feature, Fields, Run, Solution, Solver, TimeSeries, Values } from '../solver.ts';
import { sumSeries } from '../time-series.ts';
import { messageOf } from './failure.ts';

/** A problem on a uniform grid, to be solved from t = 0 to `time`. */
export interface SolverInput {
  readonly equation: EquationName;
  /** For the equation `scalar`: an expression in u. */
  readonly flux?: string;
  readonly parameters: Parameters;
  readonly cells: number;
  readonly xmin: number;
  readonly xmax: number;
  readonly dx: number;
  /** The centres of the cells. */
  readonly x: Float64Array;
  readonly time: number;
  /** A fixed step that divides `time`; or 0, for the solver to choose its steps and land on `time`. */
  readonly dt: number;
  readonly boundary: Boundary;
  /** In place of `boundary`, for a solver with the feature `ends`. */
  readonly ends?: Ends;
  /** Only those among the solver's features. */
  readonly terms: Terms;
  /** The conserved variables by name. The solver may work in these arrays. */
  readonly initial: Fields;
  /** The bed in the cells and at their faces; zero but for shallow water. */
  readonly bed: { readonly cells: Float64Array; readonly faces: Float64Array };
  /** What to add to the right-hand side at time `t`, by variable and cell; zero if the problem has no forcing. */
  source(t: number): Fields;
  /** At prescribed ends, the ghost cells at time `t` from west to east, half of them at each end. */
  ghosts(t: number): Fields;
}

/** Returns the conserved variables at the final time, by name. */
export type SolveFunction = (input: SolverInput) => SolverOutput | Promise<SolverOutput>;
export type SolverOutput = Readonly<Record<string, ArrayLike<number>>>;

export interface SolverObject {
  /** `averages`, if absent. */
  readonly values?: Values;
  /** What it honours beyond periodic ends, default parameters and its own steps. A check that needs more is skipped. */
  readonly features?: readonly Feature[];
  readonly solve: SolveFunction;
}

export type Declaration = Omit<SolverObject, 'solve'>;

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
  'sound',
  'stiffness',
  'flux',
];

export function functionSolver(id: string, given: SolveFunction | SolverObject, values?: Values): Solver {
  const object = typeof given === 'function' ? { ...given, solve: given } : given;
  return { id, ...declared(object, values), solve: (run) => solveWith(object, run) };
}

/** What a declaration, which no compiler need have seen, tells the harness. */
export function declared(
  { values, features = [] }: Declaration,
  asked?: Values,
): Pick<Solver, 'values' | 'extensions' | 'lacks'> {
  if (!Array.isArray(features))
    throw new InputError("The solver's features must be a list, such as ['dt', 'source'].");
  for (const feature of features) lookUp('feature', String(feature), FEATURES, String);
  if (values !== undefined) lookUp('kind of values', String(values), ['averages', 'points'], String);
  if (values && asked && values !== asked) {
    throw new InputError(`The solver declares that its values are ${values}. Leave out --values ${asked}.`);
  }
  return {
    values: values ?? asked ?? 'averages',
    extensions: features.filter(isExtension),
    lacks: (feature) =>
      features.includes(feature) ? undefined : `add '${feature}' to the solver's features`,
  };
}

export async function solveWith(object: SolverObject, run: Run): Promise<Solution> {
  let output: SolverOutput;
  try {
    output = await object.solve(inputOf(run));
  } catch (error) {
    const place = error instanceof Error ? /^\s+(at .*)$/m.exec(error.stack ?? '')?.[1] : undefined;
    throw new Error(`it threw "${messageOf(error)}"${place ? ` ${place}` : ''}`);
  }
  const names = LAWS[run.equation].conserved;
  if (!names.every((name) => typeof output?.[name]?.length === 'number')) {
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

function inputOf(run: Run): SolverInput {
  const { equation, cells, time, dt, boundary, initial } = run;
  const [xmin, xmax] = run.domain;
  const names = LAWS[equation].conserved;
  const summed = (series: TimeSeries | undefined, otherwise: number) => (t: number) => {
    const rows = series ? series.coefficients.length / (series.terms * names.length) : otherwise;
    const columns = names.map((name, k): [string, Float64Array] => {
      const column = new Float64Array(rows);
      if (series)
        for (let i = 0; i < rows; i++)
          column[i] = sumSeries(series, i * names.length + k, (2 * t) / time - 1);
      return [name, column];
    });
    return Object.fromEntries(columns);
  };
  const flat = { cells: new Float64Array(cells), faces: new Float64Array(cells + 1) };
  return {
    ...{ equation, cells, xmin, xmax, dx: (xmax - xmin) / cells, time, dt, boundary, initial },
    flux: run.flux,
    // Copies, for the harness measures with the originals.
    ...structuredClone({
      parameters: run.parameters,
      x: run.x,
      bed: run.bed ?? flat,
      ends: run.ends,
      terms: run.terms ?? {},
    }),
    source: summed(run.source, cells),
    ghosts: summed(run.ghosts, 0),
  };
}

// From a problem to a run, through a solver, and back to fields that are known to be whole.
import { InputError } from '../references/input-error.ts';
import { LAWS, type State } from '../references/laws.ts';
import { lobatto } from '../references/profile.ts';
import { SolverFailure, Unsupported } from './check.ts';
import { type Extension, extensionsOf, isExtension } from './extensions.ts';
import { gradientOn } from './gradients.ts';
import { type Mesh, sampleFields, uniformMesh } from './mesh.ts';
import { isPrescribed, type Problem } from './problem.ts';
import type { Feature, Fields, Run, Solution, Solver, TimeSeries, Values } from './solver.ts';
import { noteSolver } from './subject.ts';
import { fitTimeSeries } from './time-series.ts';
import { bedOn, scalesOf } from './variables.ts';

export interface Resolution {
  readonly cells: number;
  /** This many equal steps; if absent, the solver chooses. */
  readonly steps?: number;
  readonly courant?: number;
}

export interface Simulation extends Solution {
  readonly run: Run;
  readonly mesh: Mesh;
  readonly seconds: number;
}

/** Ghost cells offered at each prescribed end. */
const GHOSTS = 4;

export async function simulate(
  solver: Solver,
  problem: Problem,
  resolution: Resolution,
): Promise<Simulation> {
  demand(solver, [...featuresOf(problem), ...(resolution.steps ? (['dt'] as const) : [])]);
  return execute(solver, runFor(solver, problem, resolution));
}

/** These laws have the columns of others. A solver shows that it knows one by taking what sets it apart. */
const MARKS: Partial<Record<Problem['equation'], Feature>> = {
  isothermal: 'sound',
  'stiffened-gas': 'stiffness',
  scalar: 'flux',
};

export function featuresOf(problem: Problem): Feature[] {
  const { equation, parameters, boundary, ends, source } = problem;
  const { defaults } = LAWS[equation];
  const features = Object.keys(defaults).filter((name) => parameters[name] !== defaults[name]) as Feature[];
  const mark = MARKS[equation];
  if (mark && !features.includes(mark)) features.push(mark);
  if (isPrescribed(problem)) features.push('prescribed');
  else if (boundary !== 'periodic' && !ends) features.push('boundary');
  features.push(...extensionsOf(problem));
  return source ? [...features, 'source'] : features;
}

/** If the solver has not declared the extension, how to get one that has. */
function undeclared(solver: Solver, extension: Extension): string | undefined {
  if (solver.extensions?.includes(extension)) return undefined;
  return solver.lacks?.(extension) ?? `use a solver that has "${extension}", such as minmod+hll+ssprk2`;
}

/** What the solver must gain to have all the features. */
export function mendsFor(solver: Solver, features: readonly Feature[]): string[] {
  // Whatever brings prescribed boundaries brings the rest, but for the extensions.
  const prescribed = features.includes('prescribed') ? solver.lacks?.('prescribed') : undefined;
  const mends = features.flatMap(
    (feature) =>
      (isExtension(feature) ? undeclared(solver, feature) : (prescribed ?? solver.lacks?.(feature))) ?? [],
  );
  return [...new Set(mends)];
}

export function demand(solver: Solver, features: readonly Feature[]): void {
  noteSolver(solver.id);
  const mends = mendsFor(solver, features);
  if (mends.length > 0) throw new Unsupported(`To run this check, ${mends.join(' and ')}.`);
}

/** The fewest equal steps that keep the Courant number at or below `courant`. */
export function stepsAt(problem: Problem, cells: number, courant: number): number {
  const h = (problem.domain[1] - problem.domain[0]) / cells;
  // Explicit diffusion acts as a speed of 2ν/h at second order, and of 3ν/h at sixth.
  const speed = scalesOf(problem).speed + (3 * (problem.terms?.viscosity ?? 0)) / h;
  return Math.max(1, Math.ceil((problem.time * speed) / (courant * h)));
}

/** The run as this solver takes it. */
export function runFor({ values, hermite }: Solver, problem: Problem, resolution: Resolution): Run {
  const run = runOf(problem, resolution, values);
  if (!hermite) return run;
  const mesh = uniformMesh(run.domain, run.cells);
  return { ...run, gradients: [gradientOn(problem.initial.at, LAWS[run.equation].conserved, mesh, values)] };
}

export function runOf(problem: Problem, { cells, steps, courant }: Resolution, values: Values): Run {
  const { equation, parameters, domain, time, boundary, bed, source, exact, expressions } = problem;
  const mesh = uniformMesh(domain, cells);
  const series = (indices: readonly number[], at: (x: number, t: number) => State): TimeSeries =>
    fitTimeSeries(indices.length, time, (row, t) => {
      const west = domain[0] + indices[row] * mesh.h;
      return values === 'points' ? at(west + mesh.h / 2, t) : lobatto((x) => at(x, t), west, west + mesh.h);
    });
  const outside = Array.from({ length: 2 * GHOSTS }, (_, j) =>
    j < GHOSTS ? j - GHOSTS : cells + j - GHOSTS,
  );

  return {
    ...{ equation, parameters, cells, domain, time, boundary, courant, expressions },
    ends: problem.ends,
    terms: problem.terms,
    flux: problem.flux,
    dt: steps ? time / steps : 0,
    x: mesh.x,
    initial: sampleFields(problem.initial, LAWS[equation].conserved, mesh, values),
    bed:
      equation === 'shallow-water'
        ? { cells: bedOn(problem, mesh, values), faces: mesh.faces.map((x) => bed?.at(x)[0] ?? 0) }
        : undefined,
    source: source && series([...mesh.x.keys()], source),
    ghosts: isPrescribed(problem) && exact ? series(outside, (x, t) => exact(t).at(x)) : undefined,
  };
}

export async function execute(solver: Solver, run: Run): Promise<Simulation> {
  demand(solver, extensionsOf(run));
  const solution = await guarded((initial) => solver.solve({ ...run, initial }), run.initial, {
    names: LAWS[run.equation].conserved,
    grid: String(run.cells),
    cells: run.cells,
    place: (i) => `x = ${run.x[i].toPrecision(4)}`,
  });
  return { ...solution, run, mesh: uniformMesh(run.domain, run.cells) };
}

/** What a solution must hold, and the words for where it does not. */
interface Expected {
  readonly names: readonly string[];
  readonly cells: number;
  readonly grid: string;
  place(cell: number): string;
}

/** Times a solver, and turns whatever is not a whole, finite solution into a `SolverFailure`. */
export async function guarded(
  solve: (initial: Fields) => Solution | Promise<Solution>,
  data: Fields,
  { names, cells, grid, place }: Expected,
): Promise<Solution & { readonly seconds: number }> {
  const fail = (reason: string): SolverFailure =>
    new SolverFailure(
      `On ${grid} cells the solver failed: ${reason}${/[.\n]/.test(reason.slice(-1)) ? '' : '.'}`,
    );
  // A solver may work in place, and the harness still needs the initial data afterwards.
  const initial = Object.fromEntries(Object.entries(data).map(([name, column]) => [name, column.slice()]));
  const start = performance.now();
  let solution: Solution;
  try {
    solution = await solve(initial);
  } catch (error) {
    if (error instanceof InputError || error instanceof Unsupported) throw error;
    throw fail(error instanceof Error ? error.message : String(error));
  }
  const seconds = (performance.now() - start) / 1000;

  const fields: Record<string, Float64Array> = {};
  for (const name of names) {
    const column = solution?.fields?.[name];
    if (column?.length !== cells) throw fail(`it returned ${column?.length ?? 'no'} values of ${name}`);
    const bad = column.findIndex((value) => !Number.isFinite(value));
    if (bad >= 0) throw fail(`${name} is ${column[bad]} at ${place(bad)}`);
    fields[name] = Float64Array.from(column);
  }
  return { ...solution, fields, seconds };
}

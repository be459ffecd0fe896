import { MOST_CELLS } from '../cases/models/box.ts';
import { modelNamed } from '../cases/models/catalogue.ts';
import { type Model, TRIANGLES, type WithCells } from '../cases/models/model.ts';
import { isPlane, PLANE_PROBLEMS, planeProblemNamed } from '../cases/plane/catalogue.ts';
import { PROBLEMS, problemNamed } from '../cases/problems/catalogue.ts';
import type { Settings } from '../cases/problems/family.ts';
import { solverNamed } from '../cases/solvers/catalogue.ts';
import { SolverFailure, Unsupported } from '../harness/check.ts';
import { type Cells, countsOf, uniformMesh } from '../harness/mesh.ts';
import { cartesianMesh, type Shape, shapeOf } from '../harness/plane/mesh.ts';
import type { PlaneProblem } from '../harness/plane/problem.ts';
import { simulatePlane } from '../harness/plane/simulate.ts';
import { planeExact, planeVariables } from '../harness/plane/variables.ts';
import { simulate } from '../harness/simulate.ts';
import type { Fields, Solver, Values } from '../harness/solver.ts';
import { allVariables, exactFields } from '../harness/variables.ts';
import { InputError, lookUp } from '../references/input-error.ts';
import type { Snapshot } from '../reports/vtk/grid.ts';
import { PARTS } from '../src/threads/board.ts';
import { LostThread } from '../src/threads/team.ts';
import { Breakdown } from '../src/time/march.ts';

export interface GridOptions {
  /** Along x, or along each axis. */
  readonly cells: Cells;
  readonly set?: Settings;
  readonly values?: Values;
}

export interface SolveOptions extends GridOptions {
  /** The id of a core solver. */
  readonly solver: string;
  readonly courant?: number;
  /** Threads that share the run, for a solver that can split one. The result does not depend on them. */
  readonly jobs?: number;
}

export function checkCells(cells: Cells, least: number): void {
  const counts = [cells].flat();
  const total = counts.reduce((a, b) => a * b, 1);
  if (counts.every((count) => Number.isInteger(count) && count >= least) && total <= MOST_CELLS) return;
  throw new InputError(
    `The number of cells must be a whole number from ${least} to ${MOST_CELLS}; it is ${counts.join('x')}.`,
  );
}

function shapeFor({ id, domain }: PlaneProblem, cells: Cells, least: number): Shape {
  const shape = shapeOf(domain, countsOf(id, cells, 2));
  checkCells(shape, least);
  return shape;
}

/** The exact solution of a problem: x, the conserved variables, and those computed from them. Points by default. */
export function exact(id: string, { cells, set, values = 'points' }: GridOptions): Fields {
  checkCells(cells, 1);
  const model = modelNamed(id);
  if (model) return model.exact(cells, values, set);
  if (isPlane(id)) {
    const plane = planeProblemNamed(id, set);
    const mesh = cartesianMesh(plane.domain, shapeFor(plane, cells, 1));
    return { x: mesh.x, y: mesh.y, ...planeExact(plane, mesh, values) };
  }
  const problem = problemNamed(id, set);
  const mesh = uniformMesh(problem.domain, countsOf(id, cells, 1)[0]);
  return { x: mesh.x, ...exactFields(problem, mesh, values) };
}

/** The same columns from a solver of the core, in its own kind of values. */
export async function solve(id: string, options: SolveOptions): Promise<Fields> {
  const { cells, values } = options;
  checkCells(cells, 3);
  const model = modelNamed(id);
  checkJobs(model, options);
  if (model) {
    checkValues(
      lookUp(`solver of ${id}`, options.solver, model.methods, (method) => method.id),
      values,
    );
    return solveModel(model, options);
  }
  try {
    return await (isPlane(id) ? solveInPlane : solveOnLine)(id, options);
  } catch (error) {
    // A battery skips what a solver cannot do. Asked for by name, it is bad input.
    throw error instanceof Unsupported ? new InputError(error.message) : error;
  }
}

/** With the defaults. They are checked when the problem is made. */
export function settingsOf(id: string, set?: Settings): Settings {
  const family = modelNamed(id) ?? [...PROBLEMS, ...PLANE_PROBLEMS].find((problem) => problem.id === id);
  return { ...family?.defaults, ...set };
}

export function exactSnapshot(id: string, options: GridOptions): Snapshot {
  return { fields: exact(id, options), values: options.values ?? 'points', ...extentOf(id, options) };
}

export async function solvedSnapshot(id: string, options: SolveOptions): Promise<Snapshot> {
  const { [TRIANGLES]: triangles, ...fields }: WithCells = await solve(id, options);
  const { values } =
    modelNamed(id)?.methods.find((method) => method.id === options.solver) ?? solverFor(options);
  return { fields, values, triangles, ...extentOf(id, options) };
}

function extentOf(id: string, { set }: GridOptions): Pick<Snapshot, 'time' | 'domain'> {
  if (!modelNamed(id)) {
    const { time, domain } = (isPlane(id) ? planeProblemNamed : problemNamed)(id, set);
    return { time, domain };
  }
  const { time, domain } = settingsOf(id, set);
  return {
    time: typeof time === 'number' ? time : undefined,
    domain: Array.isArray(domain) ? domain : undefined,
  };
}

async function solveOnLine(id: string, options: SolveOptions): Promise<Fields> {
  const problem = problemNamed(id, options.set);
  const solver = solverFor(options);
  const [cells] = countsOf(id, options.cells, 1);
  const { mesh, fields } = await simulate(solver, problem, { cells, courant: options.courant });
  return { x: mesh.x, ...allVariables(problem, fields, mesh, solver.values) };
}

async function solveInPlane(id: string, options: SolveOptions): Promise<Fields> {
  const problem = planeProblemNamed(id, options.set);
  const solver = solverFor(options);
  const shape = shapeFor(problem, options.cells, 3);
  const { mesh, fields } = await simulatePlane(solver, problem, { shape, courant: options.courant });
  return { x: mesh.x, y: mesh.y, ...planeVariables(problem, fields, mesh, solver.values) };
}

function solverFor({ solver: id, values }: SolveOptions): Solver {
  const solver = solverNamed(id);
  checkValues(solver, values);
  return solver;
}

function checkJobs(model: Model | undefined, { solver, jobs = 1 }: SolveOptions): void {
  if (!(Number.isInteger(jobs) && jobs >= 1 && jobs <= PARTS))
    throw new InputError(`--jobs must be a whole number from 1 to ${PARTS}; it is ${jobs}.`);
  if (jobs > 1 && !model?.methods.some(({ threaded }) => threaded))
    throw new InputError(`${solver} runs on one thread. Leave out --jobs.`);
}

function checkValues(solver: Pick<Solver, 'id' | 'values'>, values?: Values): void {
  if (values && values !== solver.values)
    throw new InputError(`${solver.id} computes ${solver.values}. Leave out --values.`);
}

/** No error of a stable scheme is this many times the size of the solution. */
const BLOW_UP = 1e3;

/** Infinite or NaN if any value is. */
const sizeOf = ({ x: _x, y: _y, z: _z, ...variables }: Fields): number =>
  Math.max(
    ...Object.values(variables).map((column) =>
      column.reduce((most, value) => Math.max(most, Math.abs(value)), 0),
    ),
  );

/** A breakdown is a result of the scheme, as it is for every other solver. */
function solveModel(model: Model, { solver, cells, set, courant, jobs }: SolveOptions): Fields {
  try {
    const fields = model.solve(solver, cells, set, courant, jobs);
    const size = sizeOf(fields);
    if (!Number.isFinite(size)) throw new Breakdown('the solution blew up');
    // The yardstick may be dear, so only large values are held against it.
    if (size <= BLOW_UP) return fields;
    const expected = model.solved
      ? model.exact(cells, 'points', set)
      : model.solve(solver, cells, { ...set, time: 0 }, courant);
    if (size <= BLOW_UP * sizeOf(expected)) return fields;
    throw new Breakdown(`the solution blew up, to ${size.toExponential(1)}`);
  } catch (error) {
    throw error instanceof Breakdown || error instanceof LostThread
      ? new SolverFailure(`On ${[cells].flat().join(' by ')} cells the solver failed: ${error.message}.`)
      : error;
  }
}

import { modelNamed } from '../cases/models/catalogue.ts';
import type { Model } from '../cases/models/model.ts';
import { problemNamed } from '../cases/problems/catalogue.ts';
import type { Settings } from '../cases/problems/family.ts';
import { solverNamed } from '../cases/solvers/catalogue.ts';
import { SolverFailure, Unsupported } from '../harness/check.ts';
import { uniformMesh } from '../harness/mesh.ts';
import { simulate } from '../harness/simulate.ts';
import type { Fields, Solver, Values } from '../harness/solver.ts';
import { allVariables, exactFields } from '../harness/variables.ts';
import { InputError, lookUp } from '../references/input-error.ts';
import { Breakdown } from '../src/time/march.ts';

export interface GridOptions {
  readonly cells: number;
  readonly set?: Settings;
  readonly values?: Values;
}

export interface SolveOptions extends GridOptions {
  /** The id of a core solver. */
  readonly solver: string;
  readonly courant?: number;
}

const MOST_CELLS = 1e7;

export function checkCells(cells: number, least: number): void {
  if (Number.isInteger(cells) && cells >= least && cells <= MOST_CELLS) return;
  throw new InputError(
    `The number of cells must be a whole number from ${least} to ${MOST_CELLS}; it is ${cells}.`,
  );
}

/** The exact solution of a problem: x, the conserved variables, and those computed from them. Points by default. */
export function exact(id: string, { cells, set, values = 'points' }: GridOptions): Fields {
  checkCells(cells, 1);
  const model = modelNamed(id);
  if (model) return model.exact(cells, values, set);
  const problem = problemNamed(id, set);
  const mesh = uniformMesh(problem.domain, cells);
  return { x: mesh.x, ...exactFields(problem, mesh, values) };
}

/** The same columns from a solver of the core, in its own kind of values. */
export async function solve(id: string, options: SolveOptions): Promise<Fields> {
  const { cells, set, courant, values } = options;
  checkCells(cells, 3);
  const model = modelNamed(id);
  if (model) {
    checkValues(
      lookUp(`solver of ${id}`, options.solver, model.methods, (method) => method.id),
      values,
    );
    return solveModel(model, options);
  }
  const problem = problemNamed(id, set);
  const solver = solverNamed(options.solver);
  checkValues(solver, values);
  const { mesh, fields } = await simulate(solver, problem, { cells, courant }).catch((error: unknown) => {
    // A battery skips what a solver cannot do. Asked for by name, it is bad input.
    throw error instanceof Unsupported ? new InputError(error.message) : error;
  });
  return { x: mesh.x, ...allVariables(problem, fields, mesh, solver.values) };
}

function checkValues(solver: Pick<Solver, 'id' | 'values'>, values?: Values): void {
  if (values && values !== solver.values)
    throw new InputError(`${solver.id} computes ${solver.values}. Leave out --values.`);
}

/** A breakdown is a result of the scheme, as it is for every other solver. */
function solveModel(model: Model, { solver, cells, set, courant }: SolveOptions): Fields {
  try {
    const fields = model.solve(solver, cells, set, courant);
    if (Object.values(fields).every((column) => column.every(Number.isFinite))) return fields;
    throw new Breakdown('the solution blew up');
  } catch (error) {
    throw error instanceof Breakdown
      ? new SolverFailure(`On ${cells} cells the solver failed: ${error.message}.`)
      : error;
  }
}

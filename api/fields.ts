import { problemNamed } from '../cases/problems/catalogue.ts';
import type { Settings } from '../cases/problems/family.ts';
import { solverNamed } from '../cases/solvers/catalogue.ts';
import { uniformMesh } from '../harness/mesh.ts';
import { simulate } from '../harness/simulate.ts';
import type { Fields, Values } from '../harness/solver.ts';
import { allVariables, exactFields } from '../harness/variables.ts';
import { InputError } from '../references/input-error.ts';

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
  const problem = problemNamed(id, set);
  const mesh = uniformMesh(problem.domain, cells);
  return { x: mesh.x, ...exactFields(problem, mesh, values) };
}

/** The same columns from a solver of the core, in its own kind of values. */
export async function solve(id: string, options: SolveOptions): Promise<Fields> {
  const { cells, set, courant, values } = options;
  checkCells(cells, 3);
  const problem = problemNamed(id, set);
  const solver = solverNamed(options.solver);
  if (values && values !== solver.values)
    throw new InputError(`${solver.id} computes ${solver.values}. Leave out --values.`);
  const { mesh, fields } = await simulate(solver, problem, { cells, courant });
  return { x: mesh.x, ...allVariables(problem, fields, mesh, solver.values) };
}

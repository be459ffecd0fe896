import { readFileSync } from 'node:fs';
import { type SolverSpec, solverOf } from '../cases/solvers/spec.ts';
import { type AnyRun, centresOf, isPlane } from '../harness/adapters/any-run.ts';
import { messageOf } from '../harness/adapters/failure.ts';
import { functionSolver } from '../harness/adapters/function.ts';
import { importSolver } from '../harness/adapters/load.ts';
import { type Request, runOfRequest } from '../harness/adapters/request.ts';
import { executePlane } from '../harness/plane/simulate.ts';
import { execute } from '../harness/simulate.ts';
import type { Fields, Values } from '../harness/solver.ts';
import { InputError } from '../references/input-error.ts';

/** Repeats a kept run. A module runs in this thread, where its printing shows and a debugger can reach it. */
export async function replay(spec: SolverSpec, file: string): Promise<Fields> {
  const { run, values } = readRequest(file);
  const solver =
    'module' in spec
      ? functionSolver('solver', await importSolver(spec.module), values)
      : await solverOf({ ...spec, values });
  const { fields } = await (isPlane(run) ? executePlane(solver, run) : execute(solver, run));
  return { ...centresOf(run), ...fields };
}

function readRequest(file: string): { run: AnyRun; values: Values } {
  try {
    const request = JSON.parse(readFileSync(file, 'utf8')) as Request;
    if (request.format !== 1 || request.x.length !== request.cells) throw new Error('it is not a request');
    return { run: runOfRequest(request), values: request.values };
  } catch (error) {
    throw new InputError(`Cannot replay ${file} (${messageOf(error)}). Give the request.json of a kept run.`);
  }
}

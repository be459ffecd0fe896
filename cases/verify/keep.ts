import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AnyRun } from '../../harness/adapters/any-run.ts';
import { commandSolver } from '../../harness/adapters/command.ts';
import { shellLine } from '../../harness/adapters/paths.ts';
import { fill } from '../../harness/adapters/placeholders.ts';
import type { Solver } from '../../harness/solver.ts';
import { InputError } from '../../references/input-error.ts';
import { type SolverSpec, segment } from '../solvers/spec.ts';

const FLUXCHECK = fileURLToPath(new URL('../../bin/fluxcheck.js', import.meta.url));

/** Writes the files of a run below `out`, an absolute path, and returns the shell command that repeats it. */
export function keepRun(
  spec: SolverSpec,
  { id, values }: Solver,
  run: AnyRun,
  checkId: string,
  out: string,
): string {
  const folder = join(out, 'runs', segment(checkId));
  try {
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new InputError(`Cannot write ${folder} (${code}). Choose another place with --out.`);
  }
  const [request] = fill(['{request}', '{initial}'], { run, values, folder });
  if ('command' in spec) {
    return `(${shellLine(['cd', folder])} && ${shellLine(commandSolver(id, spec).stage(run, folder))})`;
  }
  const solver = 'core' in spec ? ['--solver', spec.core] : ['--module', spec.module];
  return shellLine(['node', FLUXCHECK, 'verify', ...solver, '--replay', request]);
}

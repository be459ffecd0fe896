// A solver as plain data, which can cross to a thread or stand in a config.
import { basename, parse } from 'node:path';
import { type CommandOptions, commandSolver } from '../../harness/adapters/command.ts';
import { type ModuleOptions, moduleSolver } from '../../harness/adapters/module.ts';
import type { Solver, Values } from '../../harness/solver.ts';
import { InputError } from '../../references/input-error.ts';
import { solverNamed } from './catalogue.ts';
import { withTableauFile } from './integrator.ts';

interface CoreOptions {
  readonly core: string;
  readonly values?: Values;
}

/** Its paths are absolute. `name` tells it from the others of a config. */
export type SolverSpec = (CoreOptions | ModuleOptions | CommandOptions) & {
  readonly name?: string;
  /** Files, folders or globs: all that it reads besides the files that it names. Without them it is not cached. */
  readonly inputs?: readonly string[];
};

export async function solverOf(spec: SolverSpec): Promise<Solver> {
  const id = nameOf(spec);
  if ('command' in spec) return commandSolver(id, spec);
  if ('module' in spec) return moduleSolver(id, spec);
  const solver = solverNamed(spec.core);
  if (spec.values && spec.values !== solver.values) {
    throw new InputError(
      `The core solver ${spec.core} works in ${solver.values}. Leave out --values ${spec.values}.`,
    );
  }
  return { ...solver, id };
}

export function nameOf(spec: SolverSpec): string {
  if (spec.name !== undefined) return spec.name;
  if ('core' in spec) return withTableauFile(spec.core, (file) => segment(basename(file)));
  if ('module' in spec) return segment(parse(spec.module).name);
  // In `python3 solver.py`, the script is the solver.
  const [program, first = ''] = spec.command;
  return segment(
    /^[\w./-]+\.[a-z]+$/i.test(first) && !program.includes('/') ? parse(first).name : basename(program),
  );
}

/** Text that is safe as the name of a file and as a segment of an id. */
export function segment(text: string): string {
  return text.replace(/[^\w.+=-]+/g, '_').replace(/^\.*$/, 'solver');
}

// Any program behind the interface Solver.
import { join } from 'node:path';
import { EXTENSIONS, isExtension } from '../extensions.ts';
import { inScratch, launch } from '../run/host.ts';
import type { Feature, Solution, Solver, Values } from '../solver.ts';
import { type AnyRun, isPlane } from './any-run.ts';
import { placeholdersFor, requestDeclarations } from './declarations.ts';
import { cannotStart, failureOf, messageOf, reasonOf } from './failure.ts';
import { braced, checkConsistent, checkFit, isForPlane } from './fit.ts';
import { readOutput } from './output.ts';
import { anchored, checkStartable, link, mentioned } from './paths.ts';
import { DEFAULT_TIMEOUT, Patience } from './patience.ts';
import { fill, OUTPUT, placeholdersOf } from './placeholders.ts';

export interface CommandOptions {
  readonly command: readonly string[];
  /** The absolute path of the folder for which the command is written. */
  readonly cwd: string;
  readonly values?: Values;
  readonly timeout?: number;
}

export interface CommandSolver extends Solver {
  /** Writes the files of a run into `folder`, and returns the arguments to run there. */
  stage(run: AnyRun, folder: string): string[];
}

export function commandSolver(id: string, options: CommandOptions): CommandSolver {
  const { cwd, values = 'averages', timeout = DEFAULT_TIMEOUT } = options;
  checkStartable(options.command, cwd);
  const { words, requested } = requestDeclarations(options.command);
  const used = placeholdersOf(words);
  checkConsistent(used);
  const extensions = EXTENSIONS.filter(
    (name) => requested.includes(name) || placeholdersFor(name).every((word) => used.has(word)),
  );
  const command = anchored(words, cwd);
  const links = mentioned(command, cwd);
  const patience = new Patience(timeout);
  const knows = (name: string): boolean => used.has(name) || used.has('request');

  function gridHint(run: AnyRun): string {
    const grid = isPlane(run) ? ['xmin', 'xmax', 'ymin', 'ymax'] : ['cells', 'xmin', 'xmax'];
    const untold = grid.filter((name) => !knows(name));
    return untold.length > 0 ? ` Take the grid from {initial}, or add ${braced(untold)}.` : '';
  }

  function lacks(feature: Feature): string | undefined {
    if (isExtension(feature)) {
      if (extensions.includes(feature)) return undefined;
      if (used.has('request')) return `add +${feature} to {request}, as in {request+${feature}}`;
      return `add ${braced(placeholdersFor(feature))}`;
    }
    if (feature === 'boundary' && isForPlane(used) && !knows('boundary'))
      return used.has('boundary_x') ? undefined : 'add the placeholders {boundary_x} {boundary_y}';
    const name = feature === 'prescribed' ? 'request' : feature;
    return knows(name) ? undefined : `add the placeholder {${name}}`;
  }

  function stage(run: AnyRun, folder: string): string[] {
    const filled = fill(command, { run, values, folder });
    link(links, cwd, folder);
    return filled;
  }

  const solve = async (run: AnyRun): Promise<Solution> => {
    checkFit(used, run);
    return patience.wait((seconds, timedOut) =>
      inScratch(async (folder) => {
        const output = join(folder, OUTPUT);
        const exit = await launch({ command: stage(run, folder), cwd: folder, seconds, output });
        if (exit.how === 'no-start') throw cannotStart(options.command[0], exit.code);
        try {
          if (exit.how === 'exit' && exit.status === 0) return await readOutput(output, run, gridHint(run));
          throw new Error(exit.how === 'time-out' ? timedOut() : reasonOf(exit));
        } catch (error) {
          throw failureOf(messageOf(error), exit);
        }
      }),
    );
  };

  return { id, values, extensions, lacks, solve, solvePlane: solve, stage };
}

// Any program behind the interface Solver.
import { join } from 'node:path';
import { InputError } from '../../references/input-error.ts';
import { inScratch, launch } from '../run/host.ts';
import { type Ending, FLOOD_BYTES } from '../run/process.ts';
import type { Feature, Run, Solution, Solver, Values } from '../solver.ts';
import { failure, messageOf } from './failure.ts';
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
  stage(run: Run, folder: string): string[];
}

export function commandSolver(id: string, options: CommandOptions): CommandSolver {
  const { cwd, values = 'averages', timeout = DEFAULT_TIMEOUT } = options;
  checkStartable(options.command, cwd);
  const used = placeholdersOf(options.command);
  const command = anchored(options.command, cwd);
  const links = mentioned(command, cwd);
  const patience = new Patience(timeout);
  const knows = (name: string): boolean => used.has(name) || used.has('request');
  const untold = ['cells', 'xmin', 'xmax'].filter((name) => !knows(name)).map((name) => `{${name}}`);
  const gridHint = untold.length > 0 ? ` Take the grid from {initial}, or add ${untold.join(' ')}.` : '';

  function lacks(feature: Feature): string | undefined {
    const name = feature === 'prescribed' ? 'request' : feature;
    return knows(name) ? undefined : `add the placeholder {${name}}`;
  }

  function stage(run: Run, folder: string): string[] {
    const filled = fill(command, { run, values, folder });
    link(links, cwd, folder);
    return filled;
  }

  const solve = (run: Run): Promise<Solution> =>
    patience.wait((seconds, timedOut) =>
      inScratch(async (folder) => {
        const output = join(folder, OUTPUT);
        const exit = await launch({ command: stage(run, folder), cwd: folder, seconds, output });
        if (exit.how === 'no-start') {
          throw new InputError(
            `Cannot start ${options.command[0]} (${exit.code}). Check that it is built for this machine, or that the interpreter on its first line exists.`,
          );
        }
        try {
          if (exit.how === 'exit' && exit.status === 0) return readOutput(output, run, gridHint);
          throw new Error(exit.how === 'time-out' ? timedOut() : reasonOf(exit));
        } catch (error) {
          throw exit.stderr.trim() === ''
            ? failure(messageOf(error), 'standard output', exit.stdout)
            : failure(messageOf(error), 'standard error', exit.stderr);
        }
      }),
    );

  return { id, values, lacks, solve, stage };
}

function reasonOf(ending: Exclude<Ending, { how: 'time-out' | 'no-start' }>): string {
  if (ending.how === 'exit') return `it exited with status ${ending.status}.`;
  if (ending.how === 'signal') return `it was ended by ${ending.signal}.`;
  return `it flooded its ${ending.what} with over ${FLOOD_BYTES / 2 ** 20} MB.`;
}

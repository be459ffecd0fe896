import { resolve } from 'node:path';
import type { Command } from 'commander';
import type { SolveOptions } from '../../api/fields.ts';
import { InputError } from '../../references/input-error.ts';
import { deliveryTo, outputOption } from '../deliver.ts';
import { cellsOption, positiveNumber, setOption, valuesOption, wholeNumber } from '../options.ts';
import { STATUS } from '../status.ts';

interface Flags extends SolveOptions {
  readonly output?: string;
  readonly checkpoint?: string;
  readonly checkpointEvery?: number;
}

const SECONDS_BETWEEN_SAVES = 30;

export function solveCommand(program: Command): void {
  program
    .command('solve')
    .description('solve a problem with the core, and print CSV or write VTK')
    .argument('<problem>', 'see: fluxcheck list problems')
    .requiredOption('--solver <id>', 'RECONSTRUCTION+FLUX+INTEGRATOR, such as weno5+hllc+ssprk3')
    .addOption(cellsOption())
    .option('--courant <number>', 'the Courant number (default: 0.4)', positiveNumber)
    .option(
      '--jobs <n>',
      'threads that share the run, for the chemotaxis models (default: 1)',
      wholeNumber(1),
    )
    .addOption(setOption())
    .addOption(valuesOption())
    .addOption(outputOption())
    .option('--checkpoint <file>', 'save the run there as it goes and on Ctrl-C; the same command resumes it')
    .option(
      '--checkpoint-every <seconds>',
      `the time between saves (default: ${SECONDS_BETWEEN_SAVES})`,
      positiveNumber,
    )
    .action(solve);
}

async function solve(problem: string, flags: Flags): Promise<void> {
  const { output, checkpoint: file, checkpointEvery, ...options } = flags;
  const deliver = await deliveryTo(output);
  if (file === undefined) {
    if (checkpointEvery)
      throw new InputError('--checkpoint-every has nowhere to save. Add --checkpoint FILE.');
    const { solveWatched } = await import('../../api/solving/watched.ts');
    return deliver(await solveWatched(problem, options, process.stderr));
  }
  if (output && resolve(output) === resolve(file))
    throw new InputError('--output and --checkpoint name the same file. Give each its own.');
  const { solveResumably } = await import('../../api/solving/resumable.ts');
  const stop = new AbortController();
  // Not `once`: npm and a terminal may each pass on the same Ctrl-C, and the second must not cut the saving short.
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => stop.abort());
  const job = { problem, options, file, seconds: checkpointEvery ?? SECONDS_BETWEEN_SAVES };
  if (!(await solveResumably(job, process.stderr, stop.signal, deliver)))
    process.exitCode = STATUS.inconclusive;
}

// The flags with which `order` runs a solver itself.
import type { Command } from 'commander';
import type { DriveOptions } from '../api/drive.ts';
import { InputError } from '../references/input-error.ts';
import { positiveNumber, repeated, wholeNumber, words } from './options.ts';

export type DriveFlags = Partial<Pick<DriveOptions, 'cells' | 'read' | 'template' | 'timeout' | 'jobs'>>;

const HELP = `
To run a solver on each grid, give its command after --. Placeholders in the command, the templates and the glob:
{cells} {level} {dx} {xmin} {xmax} {length} {time} {jump} {left.density} ... {gamma} ... {initial} {output} {deck},
in two dimensions {nx} {ny} {dy} {ymin} {ymax}, and any name given by --set.

Example:
  fluxcheck order --problem sod --cells 64,128,256 --template sod.in --read 'out/*.dat' -- ./solver {deck}`;

export function withDriveFlags(command: Command): Command {
  return command
    .option(
      '--cells <n,...>',
      'the grids on which to run the command; in two dimensions as 32x24,64x48',
      (text) => words(text).map((grid) => grid.split('x').map(wholeNumber(1))),
    )
    .option('--read <glob>', 'the files that a run writes, relative to its folder (default: {output})')
    .option('--template <path>', 'an input deck to fill in, or a folder of them; repeatable', repeated)
    .option('--timeout <seconds>', 'for one run of the solver (default: 600)', positiveNumber)
    .option('--jobs <n>', 'grids to run at once (default: 1)', wholeNumber(1))
    .addHelpText('after', HELP);
}

/** The solver to run, or undefined if the operands are files to read. Commander drops the `--`, so `argv` tells. */
export function driveOf(
  operands: readonly string[],
  { cells, read, template, timeout, jobs }: DriveFlags,
  argv: readonly string[] = process.argv,
): DriveOptions | undefined {
  if (!cells && read === undefined && !template) return undefined;
  const command = argv.includes('--') ? argv.slice(argv.indexOf('--') + 1) : [];
  if (command.length === 0)
    throw new InputError(
      '--cells, --read and --template are for running a solver. Give its command after --.',
    );
  if (operands.length > command.length)
    throw new InputError(
      `Give files or a command, not both: ${operands[0]} stands before --. If the shell expanded the glob of --read, put it in quotes.`,
    );
  if (!cells) throw new InputError('Give the grids on which to run the command, as in --cells 64,128,256.');
  if (read === undefined && !template && !command.some((word) => word.includes('{output}')))
    throw new InputError(
      "Name the files that the solver writes, as in --read 'out/*.dat', or pass it {output}.",
    );
  return { command, cells, read: read ?? '{output}', template, timeout, jobs };
}

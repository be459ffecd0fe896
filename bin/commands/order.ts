import { type Command, Option } from 'commander';
import type { OrderOptions } from '../../api/order.ts';
import { conclude } from '../conclude.ts';
import { type DriveFlags, driveOf, withDriveFlags } from '../drive-flags.ts';
import {
  assignments,
  positiveNumber,
  type ReportFlags,
  setOption,
  valuesOption,
  withReportFlags,
  words,
} from '../options.ts';

export function orderCommand(program: Command): void {
  const command = program
    .command('order')
    .description("measure the errors and the order of a solver's output files")
    .argument('[file...]', 'the files of every grid; or, after --, a command that writes them')
    .option('--problem <name>', 'the problem that they solve; see: fluxcheck list problems')
    .option(
      '--exact <name=expression>',
      'or the exact solution of a variable, in x and t; repeatable. With neither, the grids are compared with each other',
      assignments,
    )
    .option('--claim <order>', 'the order to gate on (default: convergence itself)', positiveNumber)
    .addOption(setOption())
    .addOption(valuesOption())
    .option('--columns <names>', 'the columns in order, with _ for one to leave out: _,x,density', words)
    .option('--encoding <name>', 'of text files, such as utf-16le or windows-1252')
    .option('--delimiter <text>', 'what separates the columns')
    .addOption(new Option('--decimal <mark>', 'the decimal mark').choices(['.', ',']))
    .addOption(
      new Option('--layout <kind>', 'whether variables are columns or rows').choices(['columns', 'rows']),
    );
  withReportFlags(withDriveFlags(command)).action(
    async (operands: string[], flags: ReportFlags & DriveFlags & OrderOptions) => {
      const driven = driveOf(operands, flags);
      await conclude(flags, async ({ signal }) =>
        driven
          ? (await import('../../api/order-driven.ts')).orderDriven({
              ...flags,
              ...driven,
              problem: flags.problem,
              signal,
            })
          : (await import('../../api/order.ts')).order(operands, flags),
      );
    },
  );
}

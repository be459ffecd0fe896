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
  withReadFlags,
  withReportFlags,
} from '../options.ts';

export function orderCommand(program: Command): void {
  const command = program
    .command('order')
    .description("measure the errors and the order of a solver's output files")
    .argument('[file...]', 'the files of every grid; or, after --, a command that writes them')
    .option('--problem <name>', 'the problem that they solve; see: fluxcheck list problems')
    .option(
      '--exact <name=expression>',
      'or the exact solution of a variable, in x, y and t; repeatable. With neither, the grids are compared with each other',
      assignments,
    )
    .option('--claim <order>', 'the order to gate on (default: convergence itself)', positiveNumber)
    .addOption(
      new Option('--axes <order>', 'of arrays in two dimensions: xy for q[i, j], yx for q[j, i]').choices([
        'xy',
        'yx',
      ]),
    )
    .addOption(setOption())
    .addOption(valuesOption());
  withReportFlags(withDriveFlags(withReadFlags(command))).action(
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

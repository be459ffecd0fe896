import type { Command } from 'commander';
import type { OrderOptions } from '../../api/order.ts';
import { conclude } from '../conclude.ts';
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
    .argument('<file...>', 'one file a grid')
    .option('--problem <name>', 'the problem that they solve; see: fluxcheck list problems')
    .option(
      '--exact <name=expression>',
      'or the exact solution of a variable, in x and t; repeatable',
      assignments,
    )
    .option('--claim <order>', 'the order to gate on', positiveNumber)
    .option('--columns <names>', 'the columns in order, with _ for one to leave out: _,x,density', words)
    .addOption(setOption())
    .addOption(valuesOption());
  withReportFlags(command).action(async (files: string[], flags: ReportFlags & OrderOptions) => {
    const { order } = await import('../../api/order.ts');
    await conclude(flags, () => order(files, flags));
  });
}

import type { Command } from 'commander';
import type { TableauOptions } from '../../api/tableau.ts';
import { conclude } from '../conclude.ts';
import { positiveNumber, type ReportFlags, wholeNumber, withReportFlags } from '../options.ts';

export function tableauCommand(program: Command): void {
  const command = program
    .command('tableau')
    .description('analyse a Runge-Kutta or IMEX tableau: order, stability, order over epsilon')
    .argument('<name-or-file>', 'a built-in integrator, or a file: JSON, YAML, a Butcher array or CSV')
    .option('--claim <order>', 'the order to gate on', positiveNumber)
    .option('--digits <n>', 'the decimals to trust, where the file gives more', wholeNumber(1));
  withReportFlags(command).action(async (source: string, flags: ReportFlags & TableauOptions) => {
    const { tableau } = await import('../../api/tableau.ts');
    await conclude(flags, async () => tableau(source, flags));
  });
}

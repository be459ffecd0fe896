import type { Command } from 'commander';
import type { GridOptions } from '../../api/fields.ts';
import { deliveryTo, outputOption } from '../deliver.ts';
import { cellsOption, setOption, valuesOption } from '../options.ts';

export function exactCommand(program: Command): void {
  program
    .command('exact')
    .description('print the exact solution of a problem as CSV, or write it as VTK')
    .argument('<problem>', 'see: fluxcheck list problems')
    .addOption(cellsOption())
    .addOption(setOption())
    .addOption(valuesOption().default('points'))
    .addOption(outputOption())
    .action(async (problem: string, flags: GridOptions & { output?: string }) => {
      const deliver = await deliveryTo(flags.output);
      const { exactSnapshot } = await import('../../api/fields.ts');
      await deliver(exactSnapshot(problem, flags));
    });
}

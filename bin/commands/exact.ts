import type { Command } from 'commander';
import type { GridOptions } from '../../api/fields.ts';
import { csvOfFields } from '../../reports/csv.ts';
import { cellsOption, setOption, valuesOption } from '../options.ts';
import { print } from '../print.ts';

export function exactCommand(program: Command): void {
  program
    .command('exact')
    .description('print the exact solution of a problem as CSV')
    .argument('<problem>', 'see: fluxcheck list problems')
    .addOption(cellsOption())
    .addOption(setOption())
    .addOption(valuesOption().default('points'))
    .action(async (problem: string, flags: GridOptions) => {
      const { exact } = await import('../../api/fields.ts');
      await print(csvOfFields(exact(problem, flags)));
    });
}

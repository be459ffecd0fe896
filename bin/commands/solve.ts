import type { Command } from 'commander';
import type { SolveOptions } from '../../api/fields.ts';
import { csvOfFields } from '../../reports/csv.ts';
import { cellsOption, positiveNumber, setOption, valuesOption } from '../options.ts';
import { print } from '../print.ts';

export function solveCommand(program: Command): void {
  program
    .command('solve')
    .description('solve a problem with the core, and print CSV')
    .argument('<problem>', 'see: fluxcheck list problems')
    .requiredOption('--solver <id>', 'RECONSTRUCTION+FLUX+INTEGRATOR, such as weno5+hllc+ssprk3')
    .addOption(cellsOption())
    .option('--courant <number>', 'the Courant number (default: 0.4)', positiveNumber)
    .addOption(setOption())
    .addOption(valuesOption())
    .action(async (problem: string, flags: SolveOptions) => {
      const { solve } = await import('../../api/fields.ts');
      await print(csvOfFields(await solve(problem, flags)));
    });
}

import type { Command } from 'commander';
import type { BenchOptions } from '../../api/bench.ts';
import { conclude } from '../conclude.ts';
import {
  positiveNumber,
  type ReportFlags,
  setOption,
  valuesOption,
  wholeNumber,
  withReportFlags,
  words,
} from '../options.ts';

interface Flags extends BenchOptions, ReportFlags {
  readonly problem: string;
  readonly solver?: readonly string[];
  readonly module?: readonly string[];
}

const HELP = `
A command takes the placeholders of verify, and gets its Courant number through {dt}.
The reference of a gate is the first solver, counting --solver, then --module, then the command.

Example:
  fluxcheck bench --problem sod --solver constant+hllc+euler weno5+hllc+ssprk3 --cells 50,100,200,400`;

const listOf =
  <T>(parse: (text: string) => T) =>
  (text: string, earlier: readonly T[] = []): T[] => [...earlier, ...words(text).map(parse)];

export function benchCommand(program: Command): void {
  const command = program
    .command('bench')
    .description('measure error against cost, and say which solver is cheapest')
    .usage(
      '--problem <name> --cells <n,...> [options] [--solver <id...>] [--module <file...>] [-- command...]',
    )
    .argument('[command...]', 'a program and its arguments, with placeholders')
    .requiredOption('--problem <name>', 'see: fluxcheck list problems')
    .requiredOption('--cells <n,...>', 'the grids', listOf(wholeNumber(1)))
    .option('--solver <id...>', 'core solvers, or names from the config', listOf(String))
    .option('--module <file...>', 'TypeScript or JavaScript modules')
    .option('--courant <c,...>', 'Courant numbers (default: shares of each limit)', listOf(positiveNumber))
    .option('--error <e>', 'the L1 error to price (default: the smallest that all reach)', positiveNumber)
    .option('--variable <name>', 'whose error counts (default: the first conserved one)')
    .option('--gate', 'fail if the second of two solvers is slower than the first')
    .option('--effect <share>', 'the least slowdown that fails the gate (default: 0.1)', positiveNumber)
    .option('--budget <seconds>', 'for an undecided gate to sample on (default: 60)', positiveNumber)
    .addOption(setOption())
    .addOption(valuesOption())
    .option('--config <file>', "a config to use (default: this folder's)")
    .option('--timeout <seconds>', 'for one run of a command or module (default: 30)', positiveNumber)
    .addHelpText('after', HELP);
  withReportFlags(command).action(async (argv: string[], flags: Flags) => {
    const { bench } = await import('../../api/bench.ts');
    const { findConfig } = await import('../../cases/config/load.ts');
    const solvers = [
      ...(flags.solver ?? []),
      ...(flags.module ?? []).map((module) => ({ module })),
      ...(argv.length > 0 ? [{ command: argv }] : []),
    ];
    const config = flags.config ?? findConfig('.');
    await conclude(flags, (watch) => bench(flags.problem, { ...flags, ...watch, solvers, config }));
  });
}

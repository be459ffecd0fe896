#!/usr/bin/env node
// Commands import the library only when they run, so that --help starts at once.
import { Command, CommanderError } from 'commander';
import { SolverFailure } from '../harness/check.ts';
import { VERSION } from '../harness/version.ts';
import { InputError } from '../references/input-error.ts';
import { benchCommand } from './commands/bench.ts';
import { compareCommand } from './commands/compare.ts';
import { exactCommand } from './commands/exact.ts';
import { initCommand } from './commands/init.ts';
import { listCommand } from './commands/list.ts';
import { mmsCommand } from './commands/mms.ts';
import { orderCommand } from './commands/order.ts';
import { reportCommand } from './commands/report.ts';
import { residualsCommand } from './commands/residuals.ts';
import { runCommand } from './commands/run.ts';
import { solveCommand } from './commands/solve.ts';
import { tableCommand } from './commands/table.ts';
import { tableauCommand } from './commands/tableau.ts';
import { verifyCommand } from './commands/verify.ts';
import { STATUS } from './status.ts';

const program = new Command('fluxcheck')
  .description('Verifies and benchmarks solvers of hyperbolic conservation and balance laws.')
  .version(VERSION)
  .addHelpText(
    'after',
    '\nExit status: 0 passed, 1 failed, 2 bad input, 3 inconclusive, 70 a bug in fluxcheck.',
  )
  .exitOverride();

for (const addCommand of [
  verifyCommand,
  initCommand,
  runCommand,
  listCommand,
  exactCommand,
  solveCommand,
  orderCommand,
  residualsCommand,
  tableCommand,
  tableauCommand,
  benchCommand,
  mmsCommand,
  compareCommand,
  reportCommand,
])
  addCommand(program);

function statusOf(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? STATUS.pass : STATUS.badInput;
  if (error instanceof InputError || error instanceof SolverFailure) {
    console.error(`fluxcheck: ${error.message}`);
    return error instanceof InputError ? STATUS.badInput : STATUS.fail;
  }
  console.error('fluxcheck: this is a bug in fluxcheck. Please report it with the lines below.\n', error);
  return STATUS.bug;
}

// A reader that has seen enough, such as head, is no error.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE')
    process.exit(statusOf(new InputError(`Cannot write the output (${error.code}).`)));
});
process.on('uncaughtException', (error) => process.exit(statusOf(error)));

await program.parseAsync().catch((error: unknown) => {
  process.exitCode = statusOf(error);
});

import { type Command, Option } from 'commander';
import type { FileOptions, SolverOptions } from '../../api/residuals.ts';
import type { Results } from '../../harness/result.ts';
import { InputError } from '../../references/input-error.ts';
import { conclude } from '../conclude.ts';
import {
  positiveNumber,
  type ReportFlags,
  setOption,
  spell,
  valuesOption,
  wholeNumber,
  withOutputFlags,
  withReadFlags,
} from '../options.ts';
import { STATUS } from '../status.ts';

interface Flags extends FileOptions, SolverOptions, ReportFlags {
  readonly solver?: string;
  readonly module?: string;
  readonly timeout?: number;
}

const BED_SOURCES = ['balanced', 'naive'] satisfies Flags['bedSource'][];
const SHORE_RULES = ['capped', 'levelled', 'none'] satisfies Flags['shore'][];

const FOR_FILES = ['equation', 'dt', 'columns', 'encoding', 'delimiter', 'decimal', 'layout'] as const;
const FOR_SOLVERS = ['cells', 'courant', 'timeout'] as const;

const HELP = `
A command takes the placeholders of verify, and must honour {dt}. Residuals give no verdict: the exit status is 0
once they are computed.

Examples:
  fluxcheck residuals step099.csv step100.csv step101.csv --equation euler --dt 0.002
  fluxcheck residuals --problem double-dam-break --cells 800 --solver hydrostatic-minmod`;

export function residualsCommand(program: Command): void {
  const command = program
    .command('residuals')
    .description("draw the weak local residuals of a solver's time levels under its profile")
    .argument('[file...]', 'two or three files at successive times; or, after --, a command to run')
    .option('--problem <name>', 'the problem that is solved; see: fluxcheck list problems')
    .addOption(setOption())
    .addOption(valuesOption())
    .option('--equation <name>', 'of the files, in place of a problem')
    .option('--dt <step>', 'between the files (default: from their times)', positiveNumber)
    .option('--solver <id>', 'a core solver to run; see: fluxcheck list solvers')
    .option('--module <file>', 'a TypeScript or JavaScript module to run')
    .option('--cells <n>', 'the grid on which to run the solver', wholeNumber(3))
    .option('--courant <number>', 'the Courant number of its fixed step (default: 0.4)', positiveNumber)
    .option('--timeout <seconds>', 'for one run of the solver (default: 30)', positiveNumber)
    .addOption(new Option('--bed-source <kind>', 'of shallow water (default: balanced)').choices(BED_SOURCES))
    .addOption(new Option('--shore <rule>', 'where wet meets dry (default: capped)').choices(SHORE_RULES))
    .option('--dry <depth>', 'up to which a cell is dry (default: 1e-8)', positiveNumber)
    .addHelpText('after', HELP);
  withOutputFlags(withReadFlags(command)).action(async (operands: string[], flags: Flags) => {
    const results = await residuals(operands, flags);
    await conclude(flags, async () => results);
    // As with solve and exact, nothing was asked that could be left open.
    process.exitCode = STATUS.pass;
  });
}

async function residuals(operands: readonly string[], flags: Flags): Promise<Results> {
  const { residualsOfFiles, residualsOfSolver } = await import('../../api/residuals.ts');
  // Commander drops the `--`.
  const dashes = process.argv.indexOf('--');
  const command = dashes < 0 ? undefined : process.argv.slice(dashes + 1);
  const runs = (command ?? flags.solver ?? flags.module) !== undefined;
  if (runs && operands.length > (command?.length ?? 0))
    throw new InputError(`Give files or a solver, not both: ${operands[0]} is taken for a file.`);
  const stray = (runs ? FOR_FILES : FOR_SOLVERS).find((key) => flags[key] !== undefined);
  if (stray) {
    const use = runs ? 'reading files' : 'running a solver: --solver ID, --module FILE or -- COMMAND';
    throw new InputError(`--${stray} is for ${use}. Leave it out, or see: fluxcheck residuals --help`);
  }
  if (!runs) return residualsOfFiles(operands, flags);
  const { specOf } = await import('../../cases/config/subject.ts');
  return residualsOfSolver(specOf({ ...flags, core: flags.solver, command }, '.', spell), flags);
}

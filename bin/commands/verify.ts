import type { Command } from 'commander';
import type { VerifyOptions } from '../../api/verify.ts';
import { csvOfFields } from '../../reports/csv.ts';
import { conclude } from '../conclude.ts';
import {
  positiveNumber,
  type ReportFlags,
  repeated,
  spell,
  valuesOption,
  withPoolFlags,
  withReportFlags,
  words,
} from '../options.ts';
import { print } from '../print.ts';
import { onSubmit, withScaleFlags } from '../scale-flags.ts';

interface Flags extends VerifyOptions, Omit<ReportFlags, 'out'> {
  readonly out: string;
  readonly solver?: string;
  readonly module?: string;
  readonly replay?: string;
}

const HELP = `
Placeholders: {initial} {time} {output}, and as many as the solver honours of {cells} {xmin} {xmax} {dt}
{boundary} {gamma} {gravity} {epsilon} {b} {speed} {source} {bed}; or {request} for all of it as JSON.
With --dimensions 2: {nx} {ny} in place of {cells}, and also {ymin} {ymax} {boundary_x} {boundary_y} {speed_y}.

Example:
  fluxcheck verify --equation euler --order 2 -- ./solver {cells} {xmin} {xmax} {time} {initial} {output}`;

export function verifyCommand(program: Command): void {
  const command = program
    .command('verify')
    .description('judge a solver in any language against what is claimed of it')
    .usage('--equation <name> --order <p> [options] (--solver <id> | --module <file> | -- command...)')
    .argument('[command...]', 'a program and its arguments, with placeholders')
    .option('--equation <name>', 'advection, burgers, euler, shallow-water or relaxation')
    .option('--dimensions <n>', '1 or 2 (default: 1)', positiveNumber)
    .option('--order <p>', 'the order claimed in space', positiveNumber)
    .option('--time-order <q>', 'the order claimed in time (default: as in space)', positiveNumber)
    .option(
      '--claims <names>',
      'of positive, well-balanced, wet-dry, moving-water, hydrostatic, asymptotic-preserving, uniformly-accurate, tvd',
      (text, earlier: string[] = []) => [...earlier, ...words(text)],
    )
    .option('--max-courant <c>', 'the largest Courant number of a fixed step (default: 0.4)', positiveNumber)
    .addOption(valuesOption())
    .option('--solver <id>', 'a core solver; see: fluxcheck list solvers')
    .option('--module <file>', 'a TypeScript or JavaScript module')
    .option('--timeout <seconds>', 'for one run of the solver (default: 30)', positiveNumber)
    .option(
      '--inputs <glob>',
      'all the files that the solver reads, which lets it be cached; repeatable',
      repeated,
    )
    .option('--only <glob>', 'the checks to run; repeatable', repeated)
    .option('--replay <request>', 'repeat one kept run, and print its solution as CSV')
    .addHelpText('after', HELP);
  withReportFlags(withScaleFlags(withPoolFlags(command))).action(async (argv: string[], flags: Flags) => {
    const { claimsOf, specOf } = await import('../../cases/config/subject.ts');
    const spec = specOf(
      { ...flags, core: flags.solver, command: argv.length > 0 ? argv : undefined },
      '.',
      spell,
    );
    if (flags.replay !== undefined) {
      const { replay } = await import('../../api/replay.ts');
      return print(csvOfFields(await replay(spec, flags.replay)));
    }
    const claims = claimsOf({ ...flags }, spell);
    const { verify } = await import('../../api/verify.ts');
    await conclude(flags, (watch) => verify(spec, { ...flags, ...claims, ...watch, onSubmit }));
  });
}

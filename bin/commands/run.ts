import { type Command, Option } from 'commander';
import { TIERS, type Tier } from '../../harness/check.ts';
import { conclude } from '../conclude.ts';
import { type PoolFlags, type ReportFlags, withPoolFlags, withReportFlags } from '../options.ts';
import { onSubmit, withScaleFlags } from '../scale-flags.ts';

interface Flags extends ReportFlags, PoolFlags {
  readonly tier?: Tier;
  readonly config?: string;
  readonly builtIn?: boolean;
}

export function runCommand(program: Command): void {
  const command = program
    .command('run')
    .description("run the checks of this folder's fluxcheck.config, or else the built-in ones")
    .argument('[glob...]', "patterns of check ids, such as 'riemann/**'")
    .addOption(
      new Option(
        '--tier <tier>',
        'how much to run (default: quick, or the lowest that a glob matches)',
      ).choices(TIERS),
    )
    .option('--config <file>', 'a config to use')
    .addOption(
      new Option('--built-in', 'run the built-in checks even if there is a config').conflicts('config'),
    );
  withReportFlags(withScaleFlags(withPoolFlags(command))).action(async (globs: string[], flags: Flags) => {
    const { run } = await import('../../api/run.ts');
    const { findConfig } = await import('../../cases/config/load.ts');
    const config = flags.builtIn ? undefined : (flags.config ?? findConfig('.'));
    if (config)
      process.stderr.write(`Running the checks of ${config}. For the built-in checks, add --built-in.\n`);
    await conclude(flags, (watch) => run({ ...flags, ...watch, onSubmit, globs, config }));
  });
}

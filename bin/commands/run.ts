import { type Command, Option } from 'commander';
import { TIERS, type Tier } from '../../harness/check.ts';
import { conclude } from '../conclude.ts';
import { type PoolFlags, type ReportFlags, withPoolFlags, withReportFlags } from '../options.ts';

export function runCommand(program: Command): void {
  const command = program
    .command('run')
    .description('run the built-in checks')
    .argument('[glob...]', "patterns of check ids, such as 'riemann/**'")
    .addOption(new Option('--tier <tier>', 'how much to run').choices(TIERS).default('quick'));
  withReportFlags(withPoolFlags(command)).action(
    async (globs: string[], flags: ReportFlags & PoolFlags & { tier: Tier }) => {
      const { run } = await import('../../api/run.ts');
      await conclude(flags, (watch) => run({ ...flags, ...watch, globs }));
    },
  );
}

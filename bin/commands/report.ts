import type { Command } from 'commander';
import { conclude } from '../conclude.ts';
import { type ReportFlags, withReportFlags } from '../options.ts';

export function reportCommand(program: Command): void {
  const command = program
    .command('report')
    .description('merge shards or runs into one report; for runs of the same checks, show the trend')
    .argument('<file...>', 'results documents');
  withReportFlags(command).action(async (files: string[], flags: ReportFlags) => {
    const { report } = await import('../../api/merge.ts');
    // All is read before anything is written, so a file may lie in the folder of --out.
    const results = report(files);
    await conclude(flags, async () => results);
  });
}

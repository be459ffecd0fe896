import type { Command } from 'commander';
import { conclude } from '../conclude.ts';
import { type ReportFlags, withGateFlags, withOutputFlags } from '../options.ts';

export function compareCommand(program: Command): void {
  const command = program
    .command('compare')
    .description('gate one results document on another')
    .argument('<old>', 'the baseline, or an earlier results.json')
    .argument('<new>', 'the results.json to judge');
  withOutputFlags(withGateFlags(command)).action(
    async (baseline: string, candidate: string, flags: ReportFlags) => {
      const { readResults } = await import('../../harness/documents/read.ts');
      const results = readResults(candidate);
      await conclude({ ...flags, baseline, candidate }, async () => results);
    },
  );
}

import type { Command } from 'commander';
import type { Entry, Topic } from '../../api/list.ts';
import { print } from '../print.ts';

export function listCommand(program: Command): void {
  program
    .command('list')
    .description('list what there is')
    .argument('[topic]', 'checks, problems, solvers or papers', 'checks')
    .option('--json', 'print a JSON array')
    .action(async (topic: Topic, flags: { json?: boolean }) => {
      const entries = (await import('../../api/list.ts')).list(topic);
      const width = Math.max(...entries.map(({ id }) => id.length));
      const lines = entries.map(
        (entry) => `${entry.id.padEnd(width)}  ${entry.description}\n${detailsOf(entry)}`,
      );
      await print(flags.json ? [`${JSON.stringify(entries)}\n`] : lines);
    });
}

function detailsOf({ checks, solve = [] }: Entry): string {
  if (!checks) return '';
  const counts = Object.entries(checks).map(([tier, count]) => `${count} ${tier}`);
  const runs = solve.map(
    ({ problems, solvers }) => `  solve:  ${problems.join(', ')}\n    with  ${solvers.join(', ')}\n`,
  );
  return `  checks: ${counts.join(', ')}\n${runs.join('')}\n`;
}

import type { Command } from 'commander';
import type { Topic } from '../../api/list.ts';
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
      const lines = entries.map(({ id, description }) => `${id.padEnd(width)}  ${description}\n`);
      await print(flags.json ? [`${JSON.stringify(entries)}\n`] : lines);
    });
}

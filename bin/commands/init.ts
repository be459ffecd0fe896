import type { Command } from 'commander';

export function initCommand(program: Command): void {
  program
    .command('init')
    .description('write a config and a working solver to start from')
    .argument('[dir]', 'where to write them', '.')
    .option('--language <name>', 'c, fortran, python or typescript', 'typescript')
    .action(async (folder: string, { language }: { language: string }) => {
      const { init } = await import('../../api/init.ts');
      const { files, next } = init(language, folder);
      process.stdout.write(`Wrote ${files.join(' and ')}. Next:\n\n  ${next}\n`);
    });
}

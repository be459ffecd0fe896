import { type Command, Option } from 'commander';

export function initCommand(program: Command): void {
  program
    .command('init')
    .description('write a config and a working solver to start from')
    .argument('[dir]', 'where to write them', '.')
    .option('--language <name>', 'c, fortran, python or typescript', 'typescript')
    .addOption(
      new Option('--dimensions <n>', 'of the solver; 2 for c and typescript')
        .choices(['1', '2'])
        .default('1'),
    )
    .action(async (folder: string, { language, dimensions }: { language: string; dimensions: string }) => {
      const { init } = await import('../../api/init.ts');
      const { files, next } = init(language, folder, dimensions === '2' ? 2 : 1);
      process.stdout.write(`Wrote ${files.join(' and ')}. Next:\n\n  ${next}\n`);
    });
}

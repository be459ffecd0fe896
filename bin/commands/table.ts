import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { type Command, Option } from 'commander';
import type { TableOptions } from '../../api/table.ts';
import { InputError } from '../../references/input-error.ts';
import { conclude } from '../conclude.ts';
import { positiveNumber, type ReportFlags, wholeNumber, withReportFlags, words } from '../options.ts';

export function tableCommand(program: Command): void {
  const command = program
    .command('table')
    .description('judge a typed table of errors, or of a quantity, against h or N')
    .argument('[file]', 'the table, in plain text, CSV, Markdown or LaTeX; - for standard input', '-')
    .option('--claim <order>', 'the order to gate on', positiveNumber)
    .option('--columns <names>', 'the columns in order, with _ for one to leave out: N,error,order', words)
    .addOption(new Option('--kind <kind>', 'what the columns hold').choices(['errors', 'quantity']))
    .option('--dimensions <d>', 'N counts all the cells of a grid in this many dimensions', wholeNumber(1));
  withReportFlags(command).action(async (file: string, flags: ReportFlags & TableOptions) => {
    const { table } = await import('../../api/table.ts');
    const text = await textOf(file);
    await conclude(flags, async () => table(text, flags));
  });
}

async function textOf(file: string): Promise<string> {
  if (file === '-' && process.stdin.isTTY) process.stderr.write('Paste the table, then press Ctrl-D.\n');
  const bytes = await (file === '-' ? buffer(process.stdin) : readFile(file)).catch(
    (error: NodeJS.ErrnoException) => {
      throw new InputError(`Cannot read ${file} (${error.code}). Check the path.`);
    },
  );
  const { textOfBytes } = await import('../../harness/files/text/source.ts');
  return textOfBytes(bytes);
}

import type { Results } from '../harness/result.ts';
import type { PoolOptions } from '../harness/run/pool.ts';
import { InputError } from '../references/input-error.ts';
import type { ReportFlags } from './options.ts';
import { statusOfResults } from './status.ts';

/** Does a command's work with progress and Ctrl-C, then writes its report, its summary and its exit status. */
export async function conclude(
  flags: ReportFlags,
  work: (watch: PoolOptions) => Promise<Results>,
): Promise<void> {
  const { prepareFolder, writeReport } = await import('../api/report.ts');
  const { exportAs } = await import('../reports/export.ts');
  const { progress } = await import('../reports/progress.ts');
  const { summary } = await import('../reports/terminal.ts');
  if (flags.baseline === undefined && (flags.accept || flags.margin !== undefined))
    throw new InputError('--accept and --margin need a baseline. Add --baseline FILE.');
  const gate =
    flags.baseline === undefined ? undefined : (await import('./gate.ts')).openGate(flags.baseline, flags);
  prepareFolder(flags.out);

  const interruption = new AbortController();
  const interrupt = (): void => interruption.abort();
  // npm passes on a signal that the terminal has sent already, so a second one must not end the process.
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, interrupt);
  const found = await work({
    signal: interruption.signal,
    onResult: progress(process.stderr),
    onWarning: (message) => process.stderr.write(`${message}\n`),
  });
  // A document that is only shown or merged keeps the command that made it.
  const command = found.command ?? ['fluxcheck', ...process.argv.slice(2)];
  const results = { ...(gate ? gate.judge(found) : found), command };

  const colour = Boolean(process.stdout.isTTY) && process.stdout.hasColors();
  const format = flags.format === 'terminal' ? undefined : flags.format;
  const forPeople = flags.json || format ? process.stderr : process.stdout;
  if (format) process.stdout.write(exportAs(results, format));
  if (flags.json) process.stdout.write(`${JSON.stringify(results)}\n`);
  else forPeople.write(summary(results, colour && !format));
  const page = await writeReport(results, flags.out, { tables: flags.tables, document: gate?.document });
  forPeople.write(`Report: ${page}\n`);
  process.exitCode = statusOfResults(results);
}

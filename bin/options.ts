// The flags that commands share, and the parsers of their values.
import { join } from 'node:path';
import { type Command, InvalidArgumentError, Option } from 'commander';
import type { Settings } from '../cases/problems/family.ts';
import type { Format, TableFormat } from '../reports/export.ts';

const FORMATS: readonly TableFormat[] = ['latex', 'markdown', 'csv'];

export interface GateFlags {
  readonly baseline?: string;
  readonly margin?: number;
  readonly accept?: boolean;
  /** The stored document that `compare` judges, in place of a run. */
  readonly candidate?: string;
}

export interface ReportFlags extends GateFlags {
  readonly tables?: readonly TableFormat[];
  readonly format?: Format | 'terminal';
  readonly out: string;
  readonly json?: boolean;
}

export interface PoolFlags {
  readonly jobs?: number;
  readonly seed?: number;
  readonly cache?: string | false;
}

export function withReportFlags(command: Command): Command {
  return withGateFlags(
    withOutputFlags(command).option('--baseline <file>', 'fail on a regression against this file'),
  );
}

export function withGateFlags(command: Command): Command {
  return command
    .option('--margin <share>', 'by how much an error may grow, as 10% or 0.1 (default: 10%)', share)
    .option('--accept', 'write these results into the baseline');
}

/** A bare 10 is refused: read as 1000%, it would let any error pass. */
function share(text: string): number {
  const inPercent = text.endsWith('%');
  const value = inPercent ? number(text.slice(0, -1)) / 100 : number(text);
  if (value >= 0 && (inPercent || value < 1)) return value;
  throw new InvalidArgumentError('Give a percentage such as 25%, or a share below 1 such as 0.25.');
}

export function withOutputFlags(command: Command): Command {
  return command
    .option('--out <dir>', 'where index.html, results.json, junit.xml and summary.md go', 'fluxcheck-report')
    .option('--json', 'print the results document, and nothing else, on standard output')
    .option(
      '--tables <formats>',
      'also write the tables beside the report, as any of latex,markdown,csv',
      tableFormats,
    )
    .addOption(
      new Option(
        '--format <format>',
        'print JUnit XML, a Markdown summary or the tables, and nothing else, on standard output',
      )
        .choices(['terminal', 'junit', 'summary', ...FORMATS])
        .conflicts('json'),
    );
}

function tableFormats(text: string, earlier: readonly TableFormat[] = []): TableFormat[] {
  const formats = words(text).map((word) => {
    const format = FORMATS.find((known) => known === word);
    if (format) return format;
    throw new InvalidArgumentError(`Choose from ${FORMATS.join(', ')}, with commas between.`);
  });
  return [...earlier, ...formats];
}

export function withPoolFlags(command: Command): Command {
  return command
    .option('--jobs <n>', 'checks to run at once (default: one a processor)', wholeNumber(1))
    .option(
      '--cache <dir>',
      'where finished checks are kept for a rerun (default: cache in the --out folder)',
    )
    .option('--no-cache', 'neither read nor write the cache')
    .hook('preAction', (self) => {
      const { cache, out } = self.opts<PoolFlags & ReportFlags>();
      self.setOptionValue('cache', cache ?? join(out, 'cache'));
    })
    .option('--seed <n>', 'seed of the property checks (default: 1)', wholeNumber(0));
}

/** How to read a solver's files. */
export function withReadFlags(command: Command): Command {
  return command
    .option('--columns <names>', 'the columns in order, with _ for one to leave out: _,x,density', words)
    .option('--encoding <name>', 'of text files, such as utf-16le or windows-1252')
    .option('--delimiter <text>', 'what separates the columns')
    .addOption(new Option('--decimal <mark>', 'the decimal mark').choices(['.', ',']))
    .addOption(
      new Option('--layout <kind>', 'whether variables are columns or rows').choices(['columns', 'rows']),
    );
}

const SPELLINGS: Readonly<Record<string, string>> = {
  core: '--solver ID',
  module: '--module FILE',
  command: '-- COMMAND',
};

/** The flag that gives a key of a solver's description. */
export const spell = (key: string): string =>
  SPELLINGS[key] ?? `--${key.replace(/[A-Z]/, '-$&').toLowerCase()}`;

export const setOption = (): Option =>
  new Option(
    '--set <key=value>',
    'a setting of the problem, such as time=0.2, left=1,0,1 or flux=u^3; repeatable',
  ).argParser(setting);

export const valuesOption = (): Option =>
  new Option('--values <kind>', 'cell averages or point values').choices(['averages', 'points']);

export const cellsOption = (): Option =>
  new Option('--cells <n>', 'the number of cells along x, or along each axis, as in 64x48')
    .argParser((text) => text.split('x').map(wholeNumber(1)))
    .makeOptionMandatory();

export function wholeNumber(least: number): (text: string) => number {
  return (text) => {
    const value = text.trim() === '' ? NaN : Number(text);
    if (Number.isSafeInteger(value) && value >= least) return value;
    throw new InvalidArgumentError(`Give a whole number, ${least} or more.`);
  };
}

/** A decimal, a fraction such as 5/3, or a multiple of pi such as 2pi; NaN for other text. */
function numberIn(text: string): number {
  const factor = (part: string): number => {
    const [, times, pi] = /^(.*?)\*?(pi)?$/.exec(part.trim()) ?? [];
    if (pi) return Math.PI * (/^[+-]?$/.test(times) ? Number(`${times}1`) : Number(times));
    return part.trim() === '' ? NaN : Number(part);
  };
  const [above, below = '1', ...extra] = text.split('/');
  return extra.length === 0 ? factor(above) / factor(below) : NaN;
}

export function number(text: string): number {
  const value = numberIn(text);
  if (Number.isFinite(value)) return value;
  throw new InvalidArgumentError(`"${text}" is not a number. Write one like 1.4, 5/3 or 2pi.`);
}

export function positiveNumber(text: string): number {
  if (number(text) > 0) return number(text);
  throw new InvalidArgumentError('Give a number above 0.');
}

export function words(text: string): string[] {
  return text.split(',').map((word) => word.trim());
}

export const repeated = (text: string, earlier: readonly string[] = []): string[] => [...earlier, text];

/** Collects the repeats of a flag that takes NAME=TEXT. */
export function assignments(
  text: string,
  earlier: Readonly<Record<string, string>> = {},
): Record<string, string> {
  const [, name, value] = /^\s*([^=\s]+)\s*=(.+)$/s.exec(text) ?? [];
  if (!name) throw new InvalidArgumentError('Write it as NAME=VALUE.');
  return { ...earlier, [name]: value };
}

function setting(text: string, earlier: Settings = {}): Settings {
  const [[key, value]] = Object.entries(assignments(text));
  const numbers = words(value).map(numberIn);
  // Only the problem knows which of its settings take an expression.
  if (!numbers.every(Number.isFinite)) return { ...earlier, [key]: value.trim() };
  return { ...earlier, [key]: numbers.length === 1 ? numbers[0] : numbers };
}

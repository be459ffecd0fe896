import { createWriteStream } from 'node:fs';
import { extname } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { type Command, InvalidArgumentError, Option } from 'commander';
import type { MmsLanguage } from '../../api/mms.ts';
import type { MmsOptions } from '../../api/mms-system.ts';
import type { Values } from '../../harness/solver.ts';
import { InputError } from '../../references/input-error.ts';
import { csvOfFields } from '../../reports/csv.ts';
import { assignments, number, setOption, valuesOption, wholeNumber, words } from '../options.ts';
import { print } from '../print.ts';

type Format = MmsLanguage | 'csv';

interface Flags extends MmsOptions {
  readonly field?: MmsOptions['fields'];
  readonly language?: Format;
  readonly output?: string;
  readonly cells?: number;
  readonly values?: Values;
  readonly at?: readonly number[][];
}

const EXTENSIONS: Readonly<Record<Format, readonly string[]>> = {
  c: ['.c', '.h'],
  fortran: ['.f90'],
  python: ['.py'],
  julia: ['.jl'],
  typescript: ['.ts'],
  csv: ['.csv'],
};
const FORMATS = Object.keys(EXTENSIONS) as Format[];

/** Collects NAME=EXPR, or NAME=EXPR;EXPR with an expression an axis. */
function fluxes(text: string, earlier: MmsOptions['flux'] = {}): MmsOptions['flux'] {
  const [[name, list]] = Object.entries(assignments(text));
  if (Object.hasOwn(earlier, name))
    throw new InvalidArgumentError(`Give ${name} once, with ; between the axes.`);
  return { ...earlier, [name]: list.split(';') };
}

const points = (text: string, earlier: number[][] = []): number[][] => [...earlier, words(text).map(number)];

export function mmsCommand(program: Command): void {
  program
    .command('mms')
    .description('write a manufactured solution and its source, as code or numbers')
    .option('--equation <name>', 'advection, burgers, euler, shallow-water or relaxation')
    .option('--dimensions <n>', '1, 2 or 3 (default: as many as the fields or fluxes use)', wholeNumber(1))
    .option('--field <name=expr>', 'a field in x, y, z and t; repeatable', assignments)
    .addOption(setOption())
    .option('--law <file>', 'a law of your own, in YAML or JSON')
    .option(
      '--conserved <name=expr>',
      'q in q_t + div f = div d + s; repeatable, as are the next four',
      assignments,
    )
    .option('--flux <name=expr>', 'f, with ; between the axes', fluxes)
    .option('--diffusion <name=expr>', 'd, such as u=nu*u_x', fluxes)
    .option('--source <name=expr>', 's', assignments)
    .option('--define <name=expr>', 'a name for use in other expressions', assignments)
    .option('--positive <names>', 'fields and definitions that must stay above 0', words)
    .addOption(
      new Option('--language <name>', 'what to write (default: by the name of --output)').choices(FORMATS),
    )
    .option('--output <file>', 'where to write it (default: standard output)')
    .option('--cells <n>', 'CSV on a grid, at the time of --set time=T', wholeNumber(1))
    .addOption(valuesOption())
    .addOption(
      new Option('--at <x,t>', 'CSV at a point; repeatable').argParser(points).conflicts(['cells', 'values']),
    )
    .action(async (flags: Flags) => {
      const { field, language: _, output, cells, values, at, ...options } = flags;
      const { mms } = await import('../../api/mms.ts');
      const solution = mms({ ...options, fields: field });
      const format = formatOf(flags);
      const chunks =
        format === 'csv'
          ? csvOfFields(cells ? solution.grid(cells, values) : solution.at(at ?? []))
          : [solution.code(format)];
      for (const warning of solution.warnings) console.error(`fluxcheck: warning: ${warning}`);
      if (output === undefined) return print(chunks);
      await pipeline(chunks, createWriteStream(output)).catch((error: NodeJS.ErrnoException) => {
        throw new InputError(`Cannot write ${output} (${error.code}). Choose another place with --output.`);
      });
    });
}

function formatOf({ language, output = '', cells, values, at }: Flags): Format {
  const named = FORMATS.find((format) => EXTENSIONS[format].includes(extname(output).toLowerCase()));
  const format = language ?? named ?? (cells || at ? 'csv' : undefined);
  if (!format) throw new InputError(`Choose what to write with --language: ${FORMATS.join(', ')}.`);
  if (format === 'csv' && !cells && !at) throw new InputError('CSV needs points: add --cells N or --at x,t.');
  if (format !== 'csv' && (cells || at || values))
    throw new InputError(`--cells, --values and --at are for CSV. Leave them out to write ${format}.`);
  return format;
}

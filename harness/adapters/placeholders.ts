// What each placeholder of a command stands for.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError, unknownName } from '../../references/input-error.ts';
import { LAWS } from '../../references/laws.ts';
import type { Run, Values } from '../solver.ts';
import { EXTENSION_WORDS } from './declarations.ts';
import { chunks, requestOf } from './request.ts';

export const INITIAL = 'initial.txt';
export const OUTPUT = 'output.txt';

/** A run, and the folder for its files. */
export interface Stage {
  readonly run: Run;
  readonly values: Values;
  readonly folder: string;
}

type Filler = (stage: Stage) => string | number;

const row = (numbers: readonly number[]): string => `${numbers.map((v) => v.toExponential(16)).join(' ')}\n`;

function file(name: string, textOf: (stage: Stage) => string): Filler {
  return (stage) => {
    writeFileSync(join(stage.folder, name), textOf(stage));
    return join(stage.folder, name);
  };
}

/** A command that serves several equations gets the default for a parameter of another one. */
const PARAMETERS = Object.values(LAWS)
  .flatMap(({ defaults }) => Object.entries(defaults))
  .map(([name, fallback]): [string, Filler] => [name, ({ run }) => run.parameters[name] ?? fallback]);

const FILLERS: Readonly<Record<string, Filler>> = {
  cells: ({ run }) => run.cells,
  xmin: ({ run }) => run.domain[0],
  xmax: ({ run }) => run.domain[1],
  time: ({ run }) => run.time,
  dt: ({ run }) => run.dt,
  boundary: ({ run }) => run.boundary,
  ...Object.fromEntries(PARAMETERS),
  flux: ({ run }) => run.flux ?? (run.equation === 'burgers' ? 'u^2/2' : `${run.parameters.speed ?? 0}*u`),
  ...Object.fromEntries(
    Object.entries(EXTENSION_WORDS).map(([name, word]): [string, Filler] => [name, ({ run }) => word(run)]),
  ),
  initial: file(INITIAL, ({ run: { equation, x, initial, bed } }) => {
    const columns = [x, ...LAWS[equation].conserved.map((name) => initial[name])];
    if (equation === 'shallow-water') columns.push(bed?.cells ?? new Float64Array(x.length));
    return Array.from(x, (_, i) => row(columns.map((column) => column[i]))).join('');
  }),
  source: file('source.txt', ({ run: { source, cells } }) => {
    if (!source) return '0\n';
    const rows = chunks([...source.coefficients], source.coefficients.length / cells);
    return `${source.terms}\n${rows.map(row).join('')}`;
  }),
  bed: file('bed.txt', ({ run: { bed, cells } }) =>
    Array.from(bed?.faces ?? new Float64Array(cells + 1), (z) => row([z])).join(''),
  ),
  request: file('request.json', ({ run, values, folder }) =>
    JSON.stringify(requestOf(run, values, join(folder, OUTPUT))),
  ),
  output: ({ folder }) => join(folder, OUTPUT),
};

/** `{name}`, or `{{name}}` for that text itself. A shell's variable, with `$` before the brace, is neither. */
export const PLACEHOLDER = /\{(\{[a-z][\w-]*\})\}|(?<!\$)\{([a-z][\w-]*)\}/gi;

/** The placeholders of a command, which must be known ones and enough to state a problem. */
export function placeholdersOf(command: readonly string[]): Set<string> {
  const used = new Set(
    command.flatMap((word) => [...word.matchAll(PLACEHOLDER)].flatMap(([, , name]) => name ?? [])),
  );
  for (const name of used) {
    if (Object.hasOwn(FILLERS, name)) continue;
    const { message } = unknownName('placeholder', name, Object.keys(FILLERS));
    throw new InputError(`${message} For the text {${name}} itself, write {{${name}}}.`);
  }
  const missing = Object.entries({
    initial: '{initial}, the file to start from',
    time: '{time}, the final time',
    output: '{output}, the file to write',
  }).flatMap(([name, what]) => (used.has(name) || used.has('request') ? [] : [what]));
  if (missing.length === 0) return used;
  throw new InputError(
    `The command needs ${missing.join('; and ')}. Or give it {request}, which holds everything. For example: ./solver {cells} {xmin} {xmax} {time} {initial} {output}`,
  );
}

/** Writes the files that the command asks for, and returns its arguments. */
export function fill(command: readonly string[], stage: Stage): string[] {
  return command.map((word) =>
    word.replace(PLACEHOLDER, (_, literal?: string, name = '') => literal ?? String(FILLERS[name](stage))),
  );
}

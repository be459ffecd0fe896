// What each placeholder of a command stands for.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError, unknownName } from '../../references/input-error.ts';
import { LAWS, type Parameters } from '../../references/laws.ts';
import { PLANE_LAWS } from '../../references/plane/laws.ts';
import type { PlaneRun, Run, Values } from '../solver.ts';
import { type AnyRun, centresOf, cornersOf, isPlane, lawOf } from './any-run.ts';
import { EXTENSION_WORDS } from './declarations.ts';
import { chunks, requestOf } from './request.ts';

export const INITIAL = 'initial.txt';
export const OUTPUT = 'output.txt';

/** A run, and the folder for its files. */
export interface Stage<R extends AnyRun = AnyRun> {
  readonly run: R;
  readonly values: Values;
  readonly folder: string;
}

type Filler<R extends AnyRun> = (stage: Stage<R>) => string | number;
type Fillers<R extends AnyRun> = Readonly<Record<string, Filler<R>>>;

const row = (numbers: readonly number[]): string => `${numbers.map((v) => v.toExponential(16)).join(' ')}\n`;

const column = (numbers: Float64Array): string => Array.from(numbers, (v) => row([v])).join('');

function file<R extends AnyRun>(name: string, textOf: (stage: Stage<R>) => string): Filler<R> {
  return (stage) => {
    writeFileSync(join(stage.folder, name), textOf(stage));
    return join(stage.folder, name);
  };
}

/** A command that serves several equations gets the default for a parameter of another one. */
function parametersOf(laws: Readonly<Record<string, { readonly defaults: Parameters }>>): Fillers<AnyRun> {
  return Object.fromEntries(
    Object.values(laws)
      .flatMap(({ defaults }) => Object.entries(defaults))
      .map(([name, fallback]): [string, Filler<AnyRun>] => [
        name,
        ({ run }) => run.parameters[name] ?? fallback,
      ]),
  );
}

const SHARED: Fillers<AnyRun> = {
  xmin: ({ run }) => run.domain[0],
  xmax: ({ run }) => run.domain[1],
  time: ({ run }) => run.time,
  dt: ({ run }) => run.dt,
  initial: file(INITIAL, ({ run }) => {
    const { equation, x, initial, bed } = run;
    const columns = [...Object.values(centresOf(run)), ...lawOf(run).conserved.map((name) => initial[name])];
    if (equation === 'shallow-water') columns.push(bed?.cells ?? new Float64Array(x.length));
    return Array.from(x, (_, i) => row(columns.map((values) => values[i]))).join('');
  }),
  source: file('source.txt', ({ run: { source, x } }) => {
    if (!source) return '0\n';
    const rows = chunks([...source.coefficients], source.coefficients.length / x.length);
    return `${source.terms}\n${rows.map(row).join('')}`;
  }),
  request: file('request.json', ({ run, values, folder }) =>
    JSON.stringify(requestOf(run, values, join(folder, OUTPUT))),
  ),
  output: ({ folder }) => join(folder, OUTPUT),
};

const LINE: Fillers<Run> = {
  cells: ({ run }) => run.cells,
  ...SHARED,
  boundary: ({ run }) => run.boundary,
  ...parametersOf(LAWS),
  flux: ({ run }) => run.flux ?? (run.equation === 'burgers' ? 'u^2/2' : `${run.parameters.speed ?? 0}*u`),
  ...Object.fromEntries(
    Object.entries(EXTENSION_WORDS).map(([name, word]): [string, Filler<Run>] => [
      name,
      ({ run }) => word(run),
    ]),
  ),
  bed: file('bed.txt', ({ run }) => column(run.bed?.faces ?? new Float64Array(run.cells + 1))),
};

const PLANE: Fillers<PlaneRun> = {
  nx: ({ run }) => run.shape[0],
  ny: ({ run }) => run.shape[1],
  ...SHARED,
  ymin: ({ run }) => run.domain[2],
  ymax: ({ run }) => run.domain[3],
  boundary: ({ run }) => run.boundary[0],
  boundary_x: ({ run }) => run.boundary[0],
  boundary_y: ({ run }) => run.boundary[1],
  ...parametersOf(PLANE_LAWS),
  bed: file('bed.txt', ({ run }) => column(run.bed?.corners ?? new Float64Array(cornersOf(run)))),
};

/** The placeholders that have a meaning in one dimension, and in two. */
export const MEANINGFUL = { 1: Object.keys(LINE), 2: Object.keys(PLANE) } as const;
const KNOWN = [...new Set([...MEANINGFUL[1], ...MEANINGFUL[2]])];

/** `{name}`, or `{{name}}` for that text itself. A shell's variable, with `$` before the brace, is neither. */
export const PLACEHOLDER = /\{(\{[a-z][\w-]*\})\}|(?<!\$)\{([a-z][\w-]*)\}/gi;

/** The placeholders of a command, which must be known ones and enough to state a problem. */
export function placeholdersOf(command: readonly string[]): Set<string> {
  const used = new Set(
    command.flatMap((word) => [...word.matchAll(PLACEHOLDER)].flatMap(([, , name]) => name ?? [])),
  );
  for (const name of used) {
    if (KNOWN.includes(name)) continue;
    const { message } = unknownName('placeholder', name, KNOWN);
    throw new InputError(`${message} For the text {${name}} itself, write {{${name}}}.`);
  }
  const missing = Object.entries({
    initial: '{initial}, the file to start from',
    time: '{time}, the final time',
    output: '{output}, the file to write',
  }).flatMap(([name, what]) => (used.has(name) || used.has('request') ? [] : [what]));
  if (missing.length === 0) return used;
  const grid = used.has('nx') ? '{nx} {ny} {xmin} {xmax} {ymin} {ymax}' : '{cells} {xmin} {xmax}';
  throw new InputError(
    `The command needs ${missing.join('; and ')}. Or give it {request}, which holds everything. For example: ./solver ${grid} {time} {initial} {output}`,
  );
}

/** Writes the files that the command asks for, and returns its arguments. */
export function fill(command: readonly string[], stage: Stage): string[] {
  const { run } = stage;
  const wordFor = (name: string): string =>
    String(isPlane(run) ? PLANE[name]({ ...stage, run }) : LINE[name]({ ...stage, run }));
  return command.map((word) =>
    word.replace(PLACEHOLDER, (_, literal?: string, name = '') => literal ?? wordFor(name)),
  );
}

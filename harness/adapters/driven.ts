// An unmodified solver, run on one grid: its deck, its folder, and the files that it wrote.
import { readdirSync, statSync, utimesSync } from 'node:fs';
import { join, normalize } from 'node:path';
import picomatch from 'picomatch';
import { InputError } from '../../references/input-error.ts';
import type { PlaneProblem } from '../plane/problem.ts';
import { planeRunOf } from '../plane/simulate.ts';
import type { Problem } from '../problem.ts';
import { runOf } from '../simulate.ts';
import type { Values } from '../solver.ts';
import { bringMentioned, isCode, leavesFolder, redirected } from './bring.ts';
import { type Template, textOf, writeDeck } from './deck.ts';
import { checkSpelling, type Given, isPlaneProblem, namesIn, numbersOf, substitute } from './deck-values.ts';
import { fill, INITIAL, OUTPUT } from './placeholders.ts';

export type Counts = readonly number[];

export interface Study {
  readonly command: readonly string[];
  /** Of each grid, along each axis. */
  readonly cells: readonly Counts[];
  readonly read: string;
  readonly templates: readonly Template[];
  readonly problem?: Problem | PlaneProblem;
  readonly set: Given;
  readonly values: Values;
  /** Absolute paths: the user's folder, and the one that holds the runs. */
  readonly cwd: string;
  readonly out: string;
}

export interface Staged {
  readonly command: readonly string[];
  readonly glob: string;
  /** The files that the solver has made or changed, and those of them that match the glob. */
  written(): { readonly all: string[]; readonly matching: string[] };
}

const decksOf = ({ templates }: Pick<Study, 'templates'>): string[] =>
  templates.flatMap(({ files }) => files.map(textOf));

/** The names in braces that reach the solver. */
export function namesUsed(study: Pick<Study, 'command' | 'templates'>): Set<string> {
  return new Set([...study.command, ...decksOf(study)].flatMap(namesIn));
}

function valuesOf({ problem, set, templates }: Study, cells: Counts, folder: string): Map<string, string> {
  const values = numbersOf(cells, problem, set).set('output', join(folder, OUTPUT));
  if (problem) values.set('initial', join(folder, INITIAL));
  if (templates.length > 0)
    for (const name of ['deck', 'template']) values.set(name, join(folder, templates[0].name));
  return values;
}

/** Throws for all that can be known to be wrong before a run. */
export function checkStudy(study: Study): void {
  const { command, read, templates } = study;
  const cells = study.cells.map(([along]) => along);
  if (cells.length === 0 || !study.cells.flat().every((n) => Number.isSafeInteger(n) && n > 0))
    throw new InputError('Give the grids as whole numbers above 0, as in --cells 64,128,256.');
  if (new Set(cells).size < cells.length)
    throw new InputError(`--cells ${cells} repeats a grid. Give each once.`);
  if (read === '' || leavesFolder(read))
    throw new InputError(
      `--read "${read}" is not within the folder of a run. Each grid runs in a new folder: give the glob relative to it.`,
    );

  const known = [...valuesOf(study, study.cells[0], '.').keys()];
  checkSpelling(command.join(' '), known, () => 'In the command');
  checkSpelling(read, known, () => 'In --read');
  const files = templates.flatMap((template) => template.files);
  const names = new Set<string>();
  for (const file of files) {
    const text = textOf(file);
    checkSpelling(text, known, (index) => `${file.label}, line ${text.slice(0, index).split('\n').length}`);
    if (names.has(file.name))
      throw new InputError(
        `Two templates would both be written as ${file.name}. Rename one, or give their folder.`,
      );
    names.add(file.name);
  }

  const used = namesUsed(study);
  if (!['cells', 'nx', 'dx', 'level', 'initial'].some((name) => used.has(name)))
    throw new InputError(
      'Nothing tells the solver its grid, so every run would be the same. Put {cells}, {dx}, {level} or {initial} in the command or in a --template.',
    );
  const uneven = cells.find((n) => !Number.isInteger(Math.log2(n)));
  if (used.has('level') && uneven)
    throw new InputError(
      `{level} is log2 of the cells, and ${uneven} is no power of 2. Use --cells 64,128,256.`,
    );
}

/** Fills `folder`, which is new and empty, for the run on `cells`. */
export function stage(study: Study, cells: Counts, folder: string): Staged {
  const { templates, problem, cwd, out } = study;
  const values = valuesOf(study, cells, folder);
  const relativeValues = valuesOf(study, cells, '.');
  const glob = normalize(substitute(study.read, relativeValues));
  const matches = picomatch(glob);

  for (const template of templates) writeDeck(template, folder, values);
  if (problem && namesUsed(study).has('initial')) {
    const run = isPlaneProblem(problem)
      ? planeRunOf(problem, { shape: [cells[0], cells[1]] }, study.values)
      : runOf(problem, { cells: cells[0] }, study.values);
    fill(['{initial}'], { run, values: study.values, folder });
  }

  const isOutput = (path: string): boolean =>
    matches(path) && statSync(join(cwd, path)).isFile() && !isCode(join(cwd, path));
  const isLeft = (path: string): boolean => path === OUTPUT || join(cwd, path) === out || isOutput(path);
  const move = { cwd, folder, templates, isLeft };
  const command = redirected(
    study.command.map((word) => substitute(word, values)),
    move,
  );
  const decks = decksOf(study).map((text) => substitute(text, values));
  bringMentioned(command, decks, move);

  // A clock may not tick between our writing and the solver's, so ours is dated back.
  const then = new Date(Date.now() - 10_000);
  for (const path of filesIn(folder)) utimesSync(join(folder, path), then, then);
  const changedAt = (path: string): number => statSync(join(folder, path)).mtimeMs;
  const before = new Map(filesIn(folder).map((path) => [path, changedAt(path)]));
  const written = (): ReturnType<Staged['written']> => {
    const all = filesIn(folder).filter((path) => before.get(path) !== changedAt(path));
    return { all, matching: all.filter((path) => matches(path)) };
  };
  return { command, glob, written };
}

/** Links are not followed: what they lead to is listed in its own place, or is not the solver's work. */
function filesIn(folder: string, below = ''): string[] {
  return readdirSync(join(folder, below), { withFileTypes: true })
    .flatMap((entry) => {
      const path = join(below, entry.name);
      return entry.isDirectory() ? filesIn(folder, path) : entry.isFile() ? [path] : [];
    })
    .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
}

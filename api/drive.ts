import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import type { Settings } from '../cases/problems/family.ts';
import { readTemplate } from '../harness/adapters/deck.ts';
import {
  type Counts,
  checkStudy,
  namesUsed,
  type Staged,
  type Study,
  stage,
} from '../harness/adapters/driven.ts';
import { cannotStart, failureOf, reasonOf } from '../harness/adapters/failure.ts';
import { checkStartable, shellLine } from '../harness/adapters/paths.ts';
import type { Cells } from '../harness/mesh.ts';
import type { PlaneProblem } from '../harness/plane/problem.ts';
import type { Problem } from '../harness/problem.ts';
import type { Finding } from '../harness/result.ts';
import { runProcess } from '../harness/run/process.ts';
import type { Values } from '../harness/solver.ts';
import { InputError } from '../references/input-error.ts';

export interface DriveOptions {
  /** A program and its arguments, with placeholders. */
  readonly command: readonly string[];
  /** Of each grid: a count, or in two dimensions one along each axis. */
  readonly cells: readonly Cells[];
  /** A glob for the files that a run writes, relative to its folder. */
  readonly read: string;
  /** Input decks with placeholders: files, or folders of them. */
  readonly template?: string | readonly string[];
  readonly problem?: Problem | PlaneProblem;
  readonly set?: Settings;
  /** The kind of values in `{initial}`; averages if absent. */
  readonly values?: Values;
  /** Seconds for one run. */
  readonly timeout?: number;
  /** The runs go below this folder, or else among the temporary files. */
  readonly out?: string;
  /** Grids to run at once; one if absent, since a solver may take every processor itself. */
  readonly jobs?: number;
  readonly signal?: AbortSignal;
}

export interface DrivenRun {
  /** Along x. */
  readonly cells: number;
  readonly cellsAlongY?: number;
  /** Absolute paths of all that the solver wrote and the glob matches, of whatever time. */
  readonly files: string[];
  readonly seconds: number;
}

const DEFAULT_TIMEOUT = 600;
const LISTED_FILES = 12;

/** Runs a solver on each grid and lets `use` judge its files, coarsest first. They are kept unless it passes. */
export async function drive(
  options: DriveOptions,
  use: (runs: DrivenRun[]) => Promise<Finding>,
): Promise<Finding> {
  const study = studyOf(options);
  checkStudy(study);
  const [program, first = ''] = study.command;
  if (!program.includes('{')) checkStartable([program, first], study.cwd);

  const root = newFolder(options.out === undefined ? tmpdir() : join(study.out, 'runs'));
  const discard = (): void => rmSync(root, { recursive: true, force: true });
  const runs = await runAll(study, root, options).catch((error: unknown) => {
    discard();
    throw error;
  });
  if (options.signal?.aborted) {
    discard();
    return { verdict: 'inconclusive', message: 'Interrupted before every grid had run.' };
  }
  const finding = Array.isArray(runs) ? await use(runs) : runs;
  if (finding.verdict !== 'pass')
    return { ...finding, notes: [...(finding.notes ?? []), `The runs are kept in ${root}.`] };
  discard();
  return finding;
}

/** The names in braces in the command and the decks: a `--set` among them may be the solver's alone. */
export function placeholdersOfDrive(options: DriveOptions): Set<string> {
  return namesUsed(studyOf(options));
}

function studyOf(options: DriveOptions): Study {
  const { command, read, template = [], problem, set = {}, values = 'averages' } = options;
  if (command.length === 0) throw new InputError('No solver to run. Give its command after --.');
  const out = resolve(options.out ?? tmpdir());
  const templates = [template].flat().map((path) => readTemplate(path, out));
  const cells = options.cells.map((counts) => [counts].flat()).sort(([a], [b]) => a - b);
  return { command, cells, read, templates, problem, set, values, cwd: process.cwd(), out };
}

function newFolder(parent: string): string {
  try {
    mkdirSync(parent, { recursive: true });
    return mkdtempSync(join(parent, 'order-'));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new InputError(`Cannot write ${parent} (${code}). Choose another place with --out.`);
  }
}

/** Every run, or the first failure, which ends the others. */
async function runAll(study: Study, root: string, options: DriveOptions): Promise<DrivenRun[] | Finding> {
  const { jobs = 1, timeout = DEFAULT_TIMEOUT } = options;
  const failed = new AbortController();
  const signal = AbortSignal.any([failed.signal, ...(options.signal ? [options.signal] : [])]);
  const waiting = [...study.cells];
  const runs: DrivenRun[] = [];
  let failure: Finding | undefined;
  const work = async (): Promise<void> => {
    for (let cells = waiting.shift(); cells && !signal.aborted; cells = waiting.shift()) {
      const run = await runOne(study, cells, join(root, cells.join('x')), timeout, signal);
      if ('files' in run) runs.push(run);
      else {
        failure ??= run;
        failed.abort();
      }
    }
  };
  await Promise.all(waiting.slice(0, jobs).map(work)).finally(() => failed.abort());
  return failure ?? runs.sort((a, b) => a.cells - b.cells);
}

function staged(study: Study, cells: Counts, folder: string): Staged {
  try {
    mkdirSync(folder);
    return stage(study, cells, folder);
  } catch (error) {
    if (!(error instanceof Error && 'syscall' in error)) throw error;
    throw new InputError(
      `Cannot prepare the run on ${cells.join('x')} cells (${error.message}). Check that file, and the space in --out.`,
    );
  }
}

async function runOne(
  study: Study,
  cells: Counts,
  folder: string,
  timeout: number,
  signal: AbortSignal,
): Promise<DrivenRun | Finding> {
  const { command, glob, written } = staged(study, cells, folder);
  const start = performance.now();
  // A real solver may log without bound, and only the end is held.
  const exit = await runProcess({ command, cwd: folder, seconds: timeout }, signal);
  const seconds = (performance.now() - start) / 1000;
  if (exit.how === 'no-start') throw cannotStart(study.command[0], exit.code);

  const { all, matching } = written();
  const finished = exit.how === 'exit' && exit.status === 0;
  if (finished && matching.length > 0)
    return {
      cells: cells[0],
      cellsAlongY: cells[1],
      files: matching.map((path) => join(folder, path)),
      seconds,
    };

  const reason = finished
    ? `it wrote nothing that matches --read ${glob}.`
    : exit.how === 'time-out'
      ? `it did not end within ${timeout} s. If it needs longer, raise --timeout.`
      : reasonOf(exit);
  const more = all.length > LISTED_FILES ? ` and ${all.length - LISTED_FILES} more` : '';
  const files = `It wrote ${all.slice(0, LISTED_FILES).join(', ') || 'no file in its folder'}${more}.`;
  return {
    verdict: 'fail',
    cause: 'crash',
    message: failureOf(`On ${cells.join('x')} cells the solver failed: ${reason} ${files}`, exit).message,
    replay: `(${shellLine(['cd', folder])} && ${shellLine(command)})`,
  };
}

// What decides the behaviour of a solver, where that can be known.
import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { delimiter, resolve } from 'node:path';
import { isProgram, mentioned } from '../../harness/adapters/paths.ts';
import { digestOf, filesOf, stateOf } from '../../harness/cache/files.ts';
import type { Fingerprint, Inputs } from '../../harness/check.ts';
import { InputError } from '../../references/input-error.ts';
import { tableauFileOf } from './integrator.ts';
import { nameOf, type SolverSpec } from './spec.ts';

/** Variables that tell one shell, terminal or job from the next. Any other may steer a solver. */
const INCIDENTAL =
  /^(_|PWD|OLDPWD|SHLVL|HOSTNAME|COLUMNS|LINES|DISPLAY|WINDOWID|STY|GPG_TTY|INIT_CWD|INVOCATION_ID|JOURNAL_STREAM)$|^(TERM|ITERM|TMUX|SSH_|XDG_|DBUS_|GNOME_|WT_|VSCODE_|GITHUB_|RUNNER_|ACTIONS_|GITLAB_|CI_|SLURM|npm_)/;

/** For `Check.inputs`. The checks of a solver should share one. `extra` is plain data that decides them too. */
export function inputsOf(spec: SolverSpec, extra?: unknown): Inputs {
  return () => fingerprintOf(spec, extra);
}

export function fingerprintOf(spec: SolverSpec, extra?: unknown): Fingerprint {
  if ('core' in spec) return coreFingerprint(spec, extra);
  const uncached = `The solver ${nameOf(spec)} is not cached`;
  if (spec.inputs === undefined) {
    return {
      unknown: `${uncached}, since it could read any file. To allow it, list all that it reads with --inputs, or as inputs in a config.`,
    };
  }
  try {
    const named = 'command' in spec ? filesOfCommand(spec.command, spec.cwd) : [spec.module];
    const files = [...new Set([...named, ...spec.inputs.flatMap((input) => declared(input, spec))])];
    const states = files.map(stateOf);
    const environment = Object.entries(process.env).filter(([name]) => !INCIDENTAL.test(name));
    const contents = states.map(({ digest }) => digest);
    return {
      digest: digestOf(JSON.stringify([spec, extra, files, contents, environment.sort()])),
      stamp: states.map(({ stamp }) => stamp).join(' '),
    };
  } catch (error) {
    if (error instanceof InputError) throw error;
    return { unknown: `${uncached}, since its inputs cannot be read: ${(error as Error).message}` };
  }
}

function coreFingerprint(spec: { readonly core: string }, extra: unknown): Fingerprint {
  const file = tableauFileOf(spec.core);
  if (file === undefined) return { digest: digestOf(JSON.stringify([spec, extra])) };
  if (!isFile(file)) return { unknown: `The tableau ${file} is not a file, so its solver is not cached.` };
  const { digest, stamp } = stateOf(file);
  return { digest: digestOf(JSON.stringify([spec, extra, digest])), stamp };
}

/** A misspelt input would hide every change of the real one. */
function declared(input: string, spec: SolverSpec): string[] {
  const files = filesOf(input);
  if (files.length > 0) return files;
  throw new InputError(`The input ${input} of ${nameOf(spec)} matches no file. Check the path.`);
}

/** Each file or program that a word names, also inside `sh -c '...'`, and the interpreters of scripts. */
function filesOfCommand(command: readonly string[], cwd: string): string[] {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const filesNamed = (word: string): string[] => {
    const program = folders.map((folder) => resolve(cwd, folder, word)).find(isProgram);
    return [resolve(cwd, word), ...(program ? [program] : [])].filter(isFile);
  };
  const parts = (word: string): string[] => [
    word,
    word.replace(/^[\w-]+=|^-\w|^@/, ''),
    ...word.split(/[\s=,:;&|<>()'"]+/),
  ];
  const files = [...command.flatMap(parts), ...mentioned(command, cwd)].flatMap(filesNamed);
  return [...files, ...files.flatMap(interpreterOf).flatMap(filesNamed)];
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The words after `#!`. */
function interpreterOf(file: string): string[] {
  const head = Buffer.alloc(256);
  const descriptor = openSync(file, 'r');
  try {
    const text = head.toString('utf8', 0, readSync(descriptor, head));
    return /^#!\s*(.*)/.exec(text)?.[1].split(/\s+/) ?? [];
  } finally {
    closeSync(descriptor);
  }
}

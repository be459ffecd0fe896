// A command is written for the user's folder, and runs in a scratch folder.
import { accessSync, constants, existsSync, statSync, symlinkSync } from 'node:fs';
import { delimiter, isAbsolute, join, resolve } from 'node:path';
import { InputError } from '../../references/input-error.ts';
import { OUTPUT, PLACEHOLDER } from './placeholders.ts';

export const SCRIPT = /^[^-\s{][^\s{]*\.(py|jl|sh|[cm]?[jt]s|rb|pl|lua|R|jar)$/;

/** Throws if it is plain, without running it, that the command cannot start. */
export function checkStartable([program, first = '']: readonly string[], cwd: string): void {
  const refuse = (why: string): InputError => new InputError(`Cannot start ${program}: ${why}`);
  if (program.includes('/')) {
    const path = resolve(cwd, program);
    if (!existsSync(path)) throw refuse(`there is no ${path}. Build it, or check the path.`);
    if (!statSync(path).isFile()) throw refuse('it is not a file. Check the path.');
    if (!isProgram(path)) throw refuse('it is not executable. Use chmod +x, or name its interpreter first.');
  } else if (!onPath(program, cwd)) {
    if (/\s/.test(program))
      throw refuse('no program has that name. Give each argument as a word of its own.');
    throw refuse(
      `it is not on the PATH. ${existsSync(join(cwd, program)) ? `Write ./${program}.` : 'Check its name.'}`,
    );
  }
  if (SCRIPT.test(first) && !existsSync(resolve(cwd, first))) {
    throw new InputError(
      `Cannot start ${program} ${first}: there is no ${resolve(cwd, first)}. Check the path.`,
    );
  }
}

function onPath(program: string, cwd: string): boolean {
  return (process.env.PATH ?? '').split(delimiter).some((folder) => isProgram(resolve(cwd, folder, program)));
}

export function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Makes absolute each argument, or value after `=`, that looks like a path and leads to something. */
export function anchored(command: readonly string[], cwd: string): string[] {
  const anchor = (path: string): string | undefined => {
    const looksLikeOne = /[./]/.test(path) && !isAbsolute(path) && Number.isNaN(Number(path));
    if (!looksLikeOne || !existsSync(resolve(cwd, path))) return undefined;
    // Braces in the name of a folder are not placeholders.
    return resolve(cwd, path).replace(/\{[a-z][\w-]*\}/gi, '{$&}');
  };
  return command.map((word, j) => {
    if (j === 0 && !word.includes('/')) return word;
    const [, key = '', value = word] = /^([\w-]+=)(.*)$/s.exec(word) ?? [];
    return anchor(word) ?? key + (anchor(value) ?? value);
  });
}

/**
 * The entries of `cwd` that a command mentions where it cannot be rewritten: in `sh -c './a && ./b'`, in
 * `python3 -m solver`, or as a bare word, which may well be no path at all.
 */
export function mentioned(command: readonly string[], cwd: string): string[] {
  const words = command.flatMap((word) => word.replace(PLACEHOLDER, ' ').split(/[\s=,:;&|<>()'"]+/));
  const heads = words.map((word) => word.replace(/^(\.\/)+/, '').split('/')[0]);
  const names = new Set(heads.flatMap((head) => [head, head.split('.')[0], `${head}.py`]));
  return [...names].filter((name) => !['', '.', '..', OUTPUT].includes(name) && existsSync(join(cwd, name)));
}

export function link(names: readonly string[], cwd: string, folder: string): void {
  for (const name of names)
    if (!existsSync(join(folder, name))) symlinkSync(join(cwd, name), join(folder, name));
}

/** The words as one line for a POSIX shell. */
export function shellLine(words: readonly string[]): string {
  const isPlain = (word: string, j: number): boolean =>
    /^[\w@%+=:,./-]+$/.test(word) && !(j === 0 && word.includes('='));
  return words.map((word, j) => (isPlain(word, j) ? word : `'${word.replaceAll("'", "'\\''")}'`)).join(' ');
}

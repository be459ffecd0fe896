// An unmodified solver writes where it likes, so the user's files come to its folder as copies.
// Only the programs and scripts that the command names are linked, to find their libraries.
import {
  closeSync,
  constants,
  copyFileSync,
  existsSync,
  mkdirSync,
  openSync,
  readdirSync,
  readSync,
  statSync,
  symlinkSync,
} from 'node:fs';
import { basename, dirname, isAbsolute, join, normalize, relative, resolve } from 'node:path';
import type { Template } from './deck.ts';
import { isProgram, SCRIPT } from './paths.ts';

export interface Move {
  readonly cwd: string;
  readonly folder: string;
  readonly templates: readonly Template[];
  /** Whether a path, relative to `cwd`, is left behind: an earlier output, or a folder of ours. */
  readonly isLeft: (path: string) => boolean;
}

export const leavesFolder = (path: string): boolean =>
  isAbsolute(path) || /^\.\.(\/|$)/.test(normalize(path));

/** The filled twin of a path that leads to a template, or into one. */
function twinOf(path: string, { cwd, folder, templates }: Move): string | undefined {
  for (const { source, name } of templates) {
    const within = relative(source, resolve(cwd, path));
    if (!leavesFolder(within) && existsSync(join(folder, name, within))) return join(folder, name, within);
  }
  return undefined;
}

/** Redirects each argument, or value after `=`, that names a template or leads out of the user's folder. */
export function redirected(command: readonly string[], move: Move): string[] {
  const redirect = (path: string): string | undefined => {
    if (!leavesFolder(path) || !existsSync(resolve(move.cwd, path))) return undefined;
    return twinOf(path, move) ?? (isAbsolute(path) ? path : resolve(move.cwd, path));
  };
  return command.map((word) => {
    const [, key = '', value = word] = /^([\w-]+=)(.*)$/s.exec(word) ?? [];
    return redirect(word) ?? key + (redirect(value) ?? value);
  });
}

/** Brings what the command and the decks mention. A word of a deck is too weak a hint to copy a whole folder. */
export function bringMentioned(command: readonly string[], decks: readonly string[], move: Move): void {
  const wordsOf = (text: string): string[] => text.split(/[\s=,:;&|<>(){}'"]+/);
  const quotedIn = (text: string): string[] => [...text.matchAll(/(["'])([^"'\n]+)\1/g)].map((m) => m[2]);
  const pathsIn = (texts: readonly string[]): string[] =>
    texts.flatMap((text) => [...wordsOf(text), ...quotedIn(text)]);
  const named = [...command, ...command.map((word) => word.replace(/^[\w-]+=/, '')), ...pathsIn(command)];
  const modules = command.flatMap((word, j) =>
    command[j - 1] === '-m' ? [word.split('.')[0], `${word}.py`] : [],
  );

  for (const path of new Set([...named, ...modules])) bring(path, move, 'named');
  for (const path of new Set(pathsIn(decks))) bring(path, move, 'hinted');
}

function bring(mention: string, move: Move, how: 'named' | 'within' | 'hinted'): void {
  const path = normalize(mention).replace(/\/$/, '');
  if (path === '.' || leavesFolder(path)) return;
  const [from, to] = [join(move.cwd, path), join(move.folder, path)];
  // A solver may count on the folder of a file that it is going to write.
  if (existsSync(dirname(from))) bring(dirname(path), move, 'hinted');
  if (!existsSync(from) || !existsSync(dirname(to))) return;

  const twin = twinOf(path, move);
  const stats = statSync(from);
  if (!twin && move.isLeft(path)) return;
  if (twin) {
    if (!existsSync(to)) symlinkSync(twin, to);
  } else if (stats.isDirectory()) {
    if (!existsSync(to)) mkdirSync(to);
    if (how !== 'hinted') for (const entry of readdirSync(from)) bring(join(path, entry), move, 'within');
  } else if (stats.isFile() && !existsSync(to)) {
    if (how === 'named' && isCode(from)) symlinkSync(from, to);
    else copyFileSync(from, to, constants.COPYFILE_FICLONE);
  }
}

export function isCode(path: string): boolean {
  return SCRIPT.test(basename(path)) || (isProgram(path) && startsAsProgram(path));
}

/** On some file systems every file is executable, so the mode alone does not tell. ELF, Mach-O or `#!`. */
function startsAsProgram(path: string): boolean {
  const [file, head] = [openSync(path, 'r'), Buffer.alloc(4)];
  readSync(file, head);
  closeSync(file);
  return /^(7f454c46|cffaedfe|cafebabe|2321)/.test(head.toString('hex'));
}

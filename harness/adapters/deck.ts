// A template of an input deck: one file, or a folder of them.
import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { InputError } from '../../references/input-error.ts';
import { substitute, type Texts } from './deck-values.ts';

export interface Template {
  /** The absolute path of the user's original. */
  readonly source: string;
  /** Its name in the folder of a run. */
  readonly name: string;
  readonly folders: readonly string[];
  readonly files: readonly DeckFile[];
}

export interface DeckFile {
  /** As the user would write it. */
  readonly label: string;
  readonly name: string;
  readonly mode: number;
  readonly bytes: Buffer;
}

/** Not `.in`, which is the true ending of many decks. */
const SUFFIX = /(?<=.)\.(template|tmpl|tpl)$/i;

/** Reads through links, so that a run holds none to the originals. The folder `skipped` is our own. */
export function readTemplate(path: string, skipped: string): Template {
  const folders: string[] = [];
  const files: DeckFile[] = [];
  const visit = (label: string, name: string): void => {
    const stats = statSync(label);
    if (stats.isFile()) files.push({ label, name, mode: stats.mode, bytes: readFileSync(label) });
    if (!stats.isDirectory() || resolve(label) === skipped) return;
    folders.push(name);
    for (const entry of readdirSync(label)) visit(join(label, entry), join(name, entry.replace(SUFFIX, '')));
  };
  const name = basename(path) === '..' ? basename(resolve(path)) : basename(path).replace(SUFFIX, '');
  try {
    visit(path, name);
  } catch (error) {
    const { code, path: culprit = path } = error as NodeJS.ErrnoException;
    throw new InputError(`Cannot read the template ${culprit} (${code}). Check the path.`);
  }
  if (files.length === 0) throw new InputError(`The template ${path} holds no file. Check the path.`);
  // What was filled by hand from deck.template, and left beside it, is stale.
  const isStale = (file: DeckFile): boolean =>
    !SUFFIX.test(file.label) && files.some((other) => other !== file && other.name === file.name);
  return { source: resolve(path), name, folders, files: files.filter((file) => !isStale(file)) };
}

/** Latin-1 gives back every byte, whatever the true encoding. Binary files have none. */
function encodingOf(bytes: Buffer): 'latin1' | 'utf16le' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe && bytes.length % 2 === 0) return 'utf16le';
  return bytes.includes(0) ? undefined : 'latin1';
}

export function textOf({ bytes }: DeckFile): string {
  const encoding = encodingOf(bytes);
  return encoding ? bytes.toString(encoding) : '';
}

export function writeDeck({ folders, files }: Template, folder: string, values: Texts): void {
  const asBytes = new Map([...values].map(([name, text]) => [name, Buffer.from(text).toString('latin1')]));
  for (const name of folders) mkdirSync(join(folder, name), { recursive: true });
  for (const file of files) {
    const encoding = encodingOf(file.bytes);
    const filled = encoding
      ? Buffer.from(substitute(textOf(file), encoding === 'latin1' ? asBytes : values), encoding)
      : file.bytes;
    mkdirSync(dirname(join(folder, file.name)), { recursive: true });
    writeFileSync(join(folder, file.name), filled, { mode: file.mode | 0o600, flag: 'wx' });
  }
}

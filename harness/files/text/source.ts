// From bytes to text with plain line ends, spaces and minus signs.
import { isUtf8 } from 'node:buffer';
import { closeSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
import { InputError } from '../../../references/input-error.ts';
import type { ReadOptions } from '../table.ts';

export const LIMITS = { bytes: 500e6, line: 64e6, numbers: 50e6, columns: 10_000, remarks: 1e6 };

export interface Source {
  readonly file: string;
  readonly text: string;
  /** The start of the text, by which a dialect knows its files. */
  readonly head: string;
  /** Unless it is UTF-8. */
  readonly encoding?: string;
  readonly options: ReadOptions;
}

export function refusal({ file }: { readonly file: string }, line: number, message: string): InputError {
  return new InputError(`${file}, line ${line}: ${message}`);
}

export function loadSource(file: string, options: ReadOptions): Source {
  const start = firstBytes(file);
  const stated = options.encoding ?? wideEncoding(start);
  if (isBinary(decode(start, stated ?? 'latin1'))) {
    throw new InputError(
      `${file} holds binary data, not text. Write it as text, .npy, VTK or HDF5; or, if it is text, give --encoding.`,
    );
  }
  const bytes = start.length < PROBE ? start : readFileSync(file);
  // The legacy code pages agree on ASCII, so this guess can change a name and never a number.
  const encoding = stated ?? (isUtf8(bytes) ? undefined : 'windows-1252');
  const text = plain(decode(bytes, encoding ?? 'utf-8'));
  const zero = text.indexOf('\0');
  if (zero >= 0) {
    const cause = 'zero bytes, as a write that was broken off leaves them. Run the solver again.';
    throw refusal({ file }, lineAt(text, zero), cause);
  }
  return { file, text, head: text.slice(0, 4096), encoding: encoding?.toUpperCase(), options };
}

/** The text of bytes that may have come down a pipe. */
export function textOfBytes(bytes: Buffer): string {
  return plain(decode(bytes, wideEncoding(bytes) ?? (isUtf8(bytes) ? 'utf-8' : 'windows-1252')));
}

export function lineAt(text: string, position: number): number {
  let line = 1;
  for (let i = text.indexOf('\n'); i >= 0 && i < position; i = text.indexOf('\n', i + 1)) line++;
  return line;
}

const PROBE = 65_536;

function firstBytes(file: string): Buffer {
  try {
    const stats = statSync(file);
    if (!stats.isFile()) {
      const kind = stats.isDirectory() ? 'a folder' : 'a device or a pipe';
      throw new InputError(`${file} is ${kind}. Name the files that hold the solution.`);
    }
    if (stats.size === 0) throw new InputError(`${file} is empty. Run the solver again.`);
    if (stats.size > LIMITS.bytes) {
      throw new InputError(
        `${file} is over the limit of ${LIMITS.bytes / 1e6} MB for text. Write fewer columns.`,
      );
    }
    const bytes = Buffer.allocUnsafe(Math.min(stats.size, PROBE));
    const descriptor = openSync(file, 'r');
    try {
      return bytes.subarray(0, readSync(descriptor, bytes));
    } finally {
      closeSync(descriptor);
    }
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`Cannot read ${file} (${(error as NodeJS.ErrnoException).code}). Check the path.`);
  }
}

/** By the byte-order mark, or by the zero bytes that pad ASCII characters. */
function wideEncoding(bytes: Buffer): string | undefined {
  const mark = bytes.toString('hex', 0, 4);
  if (mark === 'fffe0000') return 'utf-32le';
  if (mark === '0000feff') return 'utf-32be';
  if (mark.startsWith('fffe')) return 'utf-16le';
  if (mark.startsWith('feff')) return 'utf-16be';
  if (!bytes.includes(0)) return undefined;
  const zeros = [0, 0, 0, 0];
  for (let i = 0; i < bytes.length; i++) if (bytes[i] === 0) zeros[i % 4]++;
  const pattern = zeros.map((count) => (count > bytes.length / 8 ? '0' : 'x')).join('');
  return { x0x0: 'utf-16le', '0x0x': 'utf-16be', x000: 'utf-32le', '000x': 'utf-32be' }[pattern];
}

function decode(bytes: Buffer, encoding: string): string {
  if (/^utf-?32/i.test(encoding)) {
    const big = /be$/i.test(encoding) || bytes.toString('hex', 0, 2) === '0000';
    const units = Uint16Array.from({ length: bytes.length >> 2 }, (_, i) =>
      Math.min(big ? bytes.readUInt32BE(4 * i) : bytes.readUInt32LE(4 * i), 0xfffd),
    );
    return new TextDecoder('utf-16le').decode(units);
  }
  if (encoding === 'utf-8' || encoding === 'latin1') return bytes.toString(encoding);
  const label = /^utf-?16$/i.test(encoding)
    ? (wideEncoding(bytes.subarray(0, PROBE)) ?? 'utf-16le')
    : encoding.replace(/^latin-/i, 'latin').replace(/^cp932$/i, 'shift_jis');
  try {
    return new TextDecoder(label).decode(bytes);
  } catch {
    throw new InputError(
      `Unknown encoding "${encoding}". Give --encoding a name such as utf-8, utf-16le, windows-1252 or shift_jis.`,
    );
  }
}

/** Control characters other than tabs, line and page ends, and a terminal's escapes. */
function isBinary(text: string): boolean {
  const length = Math.min(text.length, 2048);
  let controls = 0;
  for (let i = 0; i < length; i++) {
    const code = text.charCodeAt(i);
    if (code < 9 || (code > 13 && code < 26)) controls++;
  }
  return controls > length / 50;
}

const END_OF_FILE = '\x1a';
const GROUPING_SPACE =
  /(?<=(?:^|[\t;" \u2212-])\d{1,3}(?:[\u00a0\u202f]\d{3}){0,4})[\u00a0\u202f](?=\d{3}(?!\d))/gm;

function plain(raw: string): string {
  let text = raw.endsWith(END_OF_FILE) ? raw.slice(0, -1) : raw;
  if (text.includes('\r')) text = text.replace(/\r\r?\n|\r/g, '\n');
  if (!/[\u0080-\uffff]/.test(text)) return text;
  // Where tabs or semicolons part the fields, a no-break space inside a number groups its thousands.
  if (/\d[\t;] *[\d\u2212-]/.test(text)) text = text.replace(GROUPING_SPACE, '');
  return text
    .replace(/[\ufeff\u200b\u200e\u200f]/g, '')
    .replace(/[\u00a0\u2000-\u200a\u202f\u3000]/g, ' ')
    .replace(/[\u2212\u2010-\u2013\uff0d]/g, '-')
    .replace(/[\u2028\u2029]/g, '\n');
}

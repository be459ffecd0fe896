import {
  closeSync,
  mkdtempSync,
  openSync,
  readFileSync,
  readSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { InputError } from '../../references/input-error.ts';
import { type Contents, expand, LIMITS, refuse } from './binary/bytes.ts';
import type { ReadOptions, Table } from './table.ts';
import { readText } from './text.ts';

type Reader = (bytes: Buffer, options: ReadOptions) => Contents | Promise<Contents>;

/** Reads a solver's output file, whose format is told by its content and never by its name. */
export async function readTable(file: string, options: ReadOptions = {}): Promise<Table> {
  const { head, size } = peek(file);
  const read = await readerFor(head, file);
  if (!read) return readText(file, options);
  try {
    if (size > LIMITS.bytes)
      refuse(`it is over the limit of ${LIMITS.bytes / 1e6} MB. Save only what is to be judged`);
    return { ...(await read(readFileSync(file), options)), file };
  } catch (error) {
    if (!(error instanceof InputError) || error.message.includes(file)) throw error;
    throw new InputError(`${file}: ${error.message}`);
  }
}

async function readerFor(head: Buffer, file: string): Promise<Reader | undefined> {
  const start = head.toString('latin1');
  if (start.startsWith('\x93NUMPY')) return (await import('./binary/npy.ts')).readNpy;
  if (start.startsWith('PK\x03\x04')) return (await import('./binary/npz.ts')).readNpz;
  // MATLAB puts 512 bytes of its own first.
  if ([0, 512].some((at) => start.startsWith('\x89HDF\r\n', at))) {
    const { readHdf5 } = await import('./binary/hdf5.ts');
    return (_, options) => readHdf5(file, options);
  }
  if (start.startsWith('\x1f\x8b')) return (bytes, options) => readGzipped(file, bytes, options);
  if (/^(\xef\xbb\xbf)?\s*#\s*vtk DataFile/i.test(start))
    return (await import('./vtk/legacy.ts')).readLegacyVtk;
  if (/^(\xef\xbb\xbf)?\s*</.test(start) && start.includes('<VTKFile'))
    return (await import('./vtk/xml.ts')).readXmlVtk;
  // A short record's length has three zero bytes, or two together, which no UTF-8 or UTF-16 text has.
  if (start.slice(0, 4).includes('\0\0') && !isUtf32(head))
    return (await import('./binary/fortran.ts')).readRecords;
  return undefined;
}

function isUtf32(head: Buffer): boolean {
  if (head.length < 16) return false;
  const isCharacter = (code: number): boolean => code >= 9 && code <= 0xfeff;
  const starts = Array.from({ length: Math.min(16, head.length >> 2) }, (_, i) => 4 * i);
  return (
    starts.every((at) => isCharacter(head.readUInt32LE(at))) ||
    starts.every((at) => isCharacter(head.readUInt32BE(at)))
  );
}

/** The first bytes; none of what cannot be read, which the text reader reports. */
function peek(file: string): { head: Buffer; size: number } {
  const head = Buffer.alloc(4096);
  let descriptor: number | undefined;
  try {
    const { size } = statSync(file);
    // A pipe has no size, and opening it would wait for a writer.
    if (size === 0) return { head: head.subarray(0, 0), size };
    descriptor = openSync(file, 'r');
    return { head: head.subarray(0, readSync(descriptor, head, 0, head.length, 0)), size };
  } catch {
    return { head: head.subarray(0, 0), size: 0 };
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** Unpacks under the same name, which some dialects read. */
async function readGzipped(file: string, bytes: Buffer, options: ReadOptions): Promise<Contents> {
  const plain = expand('gzip', bytes, LIMITS.bytes);
  if (plain[0] === 0x1f && plain[1] === 0x8b) refuse('it is gzipped twice. Unpack it first');
  const folder = mkdtempSync(join(tmpdir(), 'fluxcheck-'));
  const copy = join(folder, basename(file).replace(/(?<=.)\.gz$/i, ''));
  try {
    writeFileSync(copy, plain);
    const table = await readTable(copy, options);
    return { ...table, format: `${table.format}, gzipped` };
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.message.replaceAll(copy, () => file)) : error;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

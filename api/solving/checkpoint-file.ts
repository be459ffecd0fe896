// The file of a checkpoint, as docs/solving.md describes it.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { InputError } from '../../references/input-error.ts';
import { bytesOf } from '../../reports/vtk/bytes.ts';
import type { Position } from '../../src/time/supervisor.ts';
import { writePieces } from '../write-whole.ts';

/** All that decides a run, under the names by which a refusal speaks of it. */
export type Identity = Readonly<Record<string, string>>;

export interface Header extends Position {
  readonly run: Identity;
  /** Which of the run's time loops, from 0. */
  readonly loop: number;
  /** Of the arrays. */
  readonly lengths: readonly number[];
  /** The digest of the arrays one step later. */
  readonly next: string;
}

export interface Checkpoint extends Header {
  readonly arrays: readonly Float64Array[];
}

const MAGIC = 'fluxcheck checkpoint ';
const FORMAT = '1';
const DIGEST_BYTES = 32;

export function sha256(pieces: readonly (string | Uint8Array | Float64Array)[]): Buffer {
  return pieces.reduce((hash, piece) => hash.update(piece), createHash('sha256')).digest();
}

export function refusal(file: string, fault: string, mend = 'To'): InputError {
  return new InputError(
    `${file} ${fault}, and is left as it is. ${mend} start afresh, delete it or give --checkpoint another file.`,
  );
}

export function writeCheckpoint(file: string, { arrays, ...header }: Checkpoint): void {
  const pieces = [`${MAGIC}${FORMAT}\n${JSON.stringify(header)}\n`, ...arrays.map(bytesOf)];
  writePieces(file, [...pieces, sha256(pieces)], '--checkpoint');
}

/** Undefined if there is no file. Any but a sound checkpoint of `run` is refused. */
export function readCheckpoint(file: string, run: Identity): Checkpoint | undefined {
  const bytes = bytesIn(file);
  if (!bytes) return undefined;
  const format = new RegExp(`^${MAGIC}(\\d+)\n`).exec(bytes.toString('latin1', 0, 40))?.[1];
  if (!format) throw refusal(file, 'is no checkpoint of fluxcheck, or is damaged');
  if (format !== FORMAT)
    throw refusal(
      file,
      `has format ${format}, not ${FORMAT}`,
      'Resume with the version that wrote it. Or, to',
    );
  const body = bytes.subarray(0, -DIGEST_BYTES);
  if (!sha256([body]).equals(bytes.subarray(-DIGEST_BYTES)))
    throw refusal(file, 'is damaged (its checksum is wrong)', 'Restore a copy of it. Or, to');

  const start = body.indexOf('\n') + 1;
  let at = body.indexOf('\n', start) + 1;
  const header = JSON.parse(body.toString('utf8', start, at)) as Header;
  const key = Object.keys({ ...run, ...header.run }).find((name) => header.run[name] !== run[name]);
  if (key) {
    const [theirs, ours] = [header.run, run].map((identity) => identity[key] ?? 'not given');
    const fault = `is of another run (its ${key} is ${theirs}; here it is ${ours})`;
    throw refusal(file, fault, `Resume with the same ${key}. Or, to`);
  }
  const arrays = header.lengths.map((length) => {
    const array = new Float64Array(length);
    at += body.copy(bytesOf(array), 0, at);
    return array;
  });
  return { ...header, arrays };
}

function bytesIn(file: string): Buffer | undefined {
  try {
    return readFileSync(file);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT') return undefined;
    throw refusal(file, `cannot be read (${code})`);
  }
}

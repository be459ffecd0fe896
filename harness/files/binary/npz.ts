// NumPy's .npz: a zip archive of .npy files (PKWARE's APPNOTE, section 4.3).
import type { ReadOptions } from '../table.ts';
import { tableOfArrays } from './arrays.ts';
import { budget, type Contents, damaged, expand, LIMITS, refuse, slice } from './bytes.ts';
import type { NamedArray } from './named-array.ts';
import { arraysOfNpy } from './npy.ts';

export function readNpz(bytes: Buffer, options: ReadOptions): Contents {
  const claim = budget();
  const arrays: NamedArray[] = [];
  const notes: string[] = [];
  for (const { name, data } of members(bytes)) {
    const found = arraysOfNpy(data, name.replace(/\.npy$/, ''), claim);
    if (typeof found === 'string') notes.push(`Left out ${name}, which holds ${found}.`);
    else arrays.push(...found);
  }
  return tableOfArrays(arrays, 'NumPy .npz', options, notes);
}

/** Sizes come from the central directory: NumPy leaves those of the local headers to zip64 fields. */
function* members(bytes: Buffer): Generator<{ name: string; data: Buffer }> {
  const last = bytes.lastIndexOf('PK\x05\x06', undefined, 'latin1');
  if (last < 0) damaged('the archive has no directory');
  const end = slice(bytes, last, 22, 'the directory');
  const count = end.readUInt16LE(10);
  if (count > LIMITS.columns) refuse(`it has over ${LIMITS.columns} arrays. Save only what is to be judged`);
  let [at, total] = [end.readUInt32LE(16), 0];
  for (let i = 0; i < count; i++) {
    const entry = slice(bytes, at, 46, 'the directory');
    if (entry.readUInt32LE(0) !== 0x02014b50) damaged('an entry is missing from the directory');
    const [nameLength, extraLength, commentLength] = [28, 30, 32].map((k) => entry.readUInt16LE(k));
    const name = slice(bytes, at + 46, nameLength, 'the directory').toString();
    if (!name.endsWith('.npy'))
      refuse('it is a zip archive or a workbook, not a NumPy .npz. Unpack it, or save it as CSV');
    const method = entry.readUInt16LE(10);
    if (entry[8] & 1 || (method !== 0 && method !== 8))
      refuse(`${name} is encrypted, or packed by another method than deflate. Save it with numpy.savez`);
    const [size, packed, offset] = widened(
      [24, 20, 42].map((k) => entry.readUInt32LE(k)),
      slice(bytes, at + 46 + nameLength, extraLength, 'the directory'),
    );
    total += size;
    if (total > LIMITS.bytes)
      refuse(`it unpacks to over the limit of ${LIMITS.bytes / 1e6} MB. Save only what is to be judged`);
    const local = slice(bytes, offset, 30, name);
    const stored = slice(bytes, offset + 30 + local.readUInt16LE(26) + local.readUInt16LE(28), packed, name);
    const data = method === 8 ? expand('deflate', stored, size) : stored;
    if (data.length !== size || crc32(data) !== entry.readUInt32LE(16)) damaged(`${name} fails its checksum`);
    yield { name, data };
    at += 46 + nameLength + extraLength + commentLength;
  }
}

/** Each field that is all ones has its value in the zip64 block, in the same order. */
function widened(fields: readonly number[], extra: Buffer): number[] {
  let at = 0;
  while (at + 4 <= extra.length && extra.readUInt16LE(at) !== 1) at += 4 + extra.readUInt16LE(at + 2);
  let taken = 0;
  return fields.map((field) =>
    field === 0xffffffff
      ? Number(slice(extra, at + 4 + 8 * taken++, 8, 'a zip64 field').readBigUInt64LE())
      : field,
  );
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

/** Node has its own only from 20.15. */
function crc32(bytes: Buffer): number {
  let crc = -1;
  for (let i = 0; i < bytes.length; i++) crc = CRC_TABLE[(crc ^ bytes[i]) & 0xff] ^ (crc >>> 8);
  return ~crc >>> 0;
}

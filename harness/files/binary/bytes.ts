// What the binary formats share: limits, refusals, typed numbers and bounded decompression.
import { gunzipSync, inflateRawSync, inflateSync } from 'node:zlib';
import { InputError } from '../../../references/input-error.ts';
import type { Table } from '../table.ts';

export type Contents = Omit<Table, 'file'>;

/** `bytes` holds for a file, and again for all that it unpacks to. */
export const LIMITS = { bytes: 500e6, numbers: 60e6, columns: 1000 };

/** `readTable` puts the file's name before the cause and the mend. */
export function refuse(causeAndMend: string): never {
  throw new InputError(`${causeAndMend}.`);
}

export function damaged(cause: string): never {
  return refuse(`${cause}, so the file is cut short or damaged. Write it again`);
}

/** A running total of the numbers that a file claims, to be told before room is made for them. */
export function budget(): (count: number) => void {
  let total = 0;
  return (count) => {
    if (!Number.isInteger(count) || count < 0) damaged('a size is not a whole number');
    total += count;
    if (total > LIMITS.numbers)
      refuse(
        `it claims over the limit of ${LIMITS.numbers / 1e6} million numbers. Save only what is to be judged`,
      );
  };
}

export function slice(bytes: Buffer, start: number, length: number, what: string): Buffer {
  if (!(start >= 0 && length >= 0 && start + length <= bytes.length)) damaged(`${what} runs past the end`);
  return bytes.subarray(start, start + length);
}

export const product = (sizes: readonly number[]): number => sizes.reduce((a, b) => a * b, 1);

type Getter = (view: DataView, at: number, little: boolean) => number;

/** By NumPy's codes: the kind, then the size in bytes. */
const GETTERS = {
  f4: (view, at, little) => view.getFloat32(at, little),
  f8: (view, at, little) => view.getFloat64(at, little),
  i1: (view, at) => view.getInt8(at),
  u1: (view, at) => view.getUint8(at),
  i2: (view, at, little) => view.getInt16(at, little),
  u2: (view, at, little) => view.getUint16(at, little),
  i4: (view, at, little) => view.getInt32(at, little),
  u4: (view, at, little) => view.getUint32(at, little),
  i8: (view, at, little) => Number(view.getBigInt64(at, little)),
  u8: (view, at, little) => Number(view.getBigUint64(at, little)),
} satisfies Record<string, Getter>;

export type NumberType = keyof typeof GETTERS;
export const isNumberType = (code: string): code is NumberType => Object.hasOwn(GETTERS, code);
export const sizeOf = (type: NumberType): number => Number(type[1]);

export function decode(
  bytes: Buffer,
  type: NumberType,
  little: boolean,
  count: number,
  stride = sizeOf(type),
): Float64Array {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const get: Getter = GETTERS[type];
  const values = new Float64Array(count);
  for (let i = 0; i < count; i++) values[i] = get(view, i * stride, little);
  return values;
}

/** `count` values, from `first` in steps of `stride`. */
export function strided(values: Float64Array, first: number, stride: number, count: number): Float64Array {
  if (stride === 1) return values.subarray(first, first + count);
  const picked = new Float64Array(count);
  for (let i = 0; i < count; i++) picked[i] = values[first + i * stride];
  return picked;
}

export function expand(method: 'gzip' | 'zlib' | 'deflate', bytes: Buffer, most: number): Buffer {
  const inflate = { gzip: gunzipSync, zlib: inflateSync, deflate: inflateRawSync }[method];
  try {
    return inflate(bytes, { maxOutputLength: Math.max(1, most) });
  } catch (error) {
    if (most === LIMITS.bytes && error instanceof RangeError)
      refuse(`it unpacks to over the limit of ${most / 1e6} MB. Save only what is to be judged`);
    return damaged('its compressed data do not unpack');
  }
}

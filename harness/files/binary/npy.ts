// NumPy's .npy, versions 1 to 3 (numpy.lib.format). The header is matched, never evaluated, and nothing is unpickled.
import type { ReadOptions } from '../table.ts';
import { tableOfArrays } from './arrays.ts';
import {
  budget,
  type Contents,
  damaged,
  decode,
  isNumberType,
  product,
  refuse,
  sizeOf,
  slice,
} from './bytes.ts';
import type { NamedArray } from './named-array.ts';

const LONGEST_HEADER = 100_000;
const FIELD = /\(\s*(['"])([^'"]*)\1\s*,\s*['"]([<>|])([a-zA-Z])(\d+)['"]\s*\)/g;

export function readNpy(bytes: Buffer, options: ReadOptions): Contents {
  const arrays = arraysOfNpy(bytes, '', budget());
  if (typeof arrays === 'string') refuse(`it holds ${arrays}, which are not read. Save it with dtype=float`);
  return tableOfArrays(arrays, 'NumPy .npy', options);
}

/** The array, or one for each field of a structured array; or what it holds instead of real numbers. */
export function arraysOfNpy(
  bytes: Buffer,
  name: string,
  claim: (count: number) => void,
): NamedArray[] | string {
  const { descr, shape, fortranOrder, data } = headerOf(bytes);
  if (/['"]\|O\d*['"]/.test(descr)) return 'pickled Python objects';
  const list = descr.startsWith('[') ? descr : `[('', ${descr})]`;
  const unknown = `values of type ${descr.slice(0, 80)}`;
  if (!/^\[[\s,]*\]$/.test(list.replace(FIELD, ''))) return unknown;
  let stride = 0;
  const fields = [];
  for (const [, , field, order, kind, size] of list.matchAll(FIELD)) {
    const type = kind + size;
    if (isNumberType(type)) fields.push({ field, type, little: order !== '>', offset: stride });
    else if (kind !== 'V' || field !== '') return unknown;
    stride += isNumberType(type) ? sizeOf(type) : Number(size);
  }
  const count = product(shape);
  if (data.length < count * stride)
    damaged(`the shape (${shape.join(', ')}) needs ${count * stride} bytes and has ${data.length}`);
  if (data.length > count * stride)
    refuse('more data follow its first array. Save one array a file, or use numpy.savez');
  claim(count * fields.length);
  return fields.map(({ field, type, little, offset }) => ({
    name: field || name,
    shape,
    type,
    fortranOrder,
    values: decode(data.subarray(offset), type, little, count, stride),
  }));
}

function headerOf(bytes: Buffer): { descr: string; shape: number[]; fortranOrder: boolean; data: Buffer } {
  const version = slice(bytes, 0, 12, 'the header')[6];
  if (bytes.toString('latin1', 0, 6) !== '\x93NUMPY') damaged('an array has no NumPy header');
  if (version < 1 || version > 3) refuse(`version ${version} of .npy is not read. Save it as text`);
  const [start, length] = version === 1 ? [10, bytes.readUInt16LE(8)] : [12, bytes.readUInt32LE(8)];
  if (length > LONGEST_HEADER) damaged(`the header claims ${length} bytes`);
  const header = slice(bytes, start, length, 'the header').toString(version === 3 ? 'utf8' : 'latin1');
  const descr = /['"]descr['"]\s*:\s*(\[.*\]|['"][^'"]*['"])/s.exec(header)?.[1];
  const order = /['"]fortran_order['"]\s*:\s*(True|False)/.exec(header)?.[1];
  const shape = /['"]shape['"]\s*:\s*\(([\dL,\s]*)\)/.exec(header)?.[1];
  if (!descr || !order || shape === undefined) damaged('the header lacks descr, fortran_order or shape');
  return {
    descr,
    shape: (shape.match(/\d+/g) ?? []).map(Number),
    fortranOrder: order === 'True',
    data: bytes.subarray(start + length),
  };
}

// The numbers of a <DataArray>: text, or a header of sizes and then bytes, raw or in base64, plain or in zlib blocks.
import { budget, damaged, decode, expand, isNumberType, refuse, sizeOf, slice } from '../binary/bytes.ts';
import { type DataArray, parseNumbers } from './data.ts';

export interface Element {
  readonly tag: string;
  readonly parent: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  text: string;
}

/** Gives the next bytes of an array. */
type Source = (length: number) => Buffer;

/** A function that reads an array of so many tuples, from the file with this root. */
export function arrayReader(
  root: Element,
  appended?: { bytes: Buffer; raw: boolean },
): (element: Element, tuples: number) => DataArray {
  const claim = budget();
  const { byte_order: order, header_type: headerType, compressor } = root.attributes;
  const [little, word] = [order !== 'BigEndian', headerType === 'UInt64' ? 'u8' : 'u4'] as const;

  const unpack = (take: Source, size: number, name: string): Buffer => {
    const sizes = (count: number): Float64Array => decode(take(count * sizeOf(word)), word, little, count);
    const check = (stated: number): void => {
      if (stated !== size) damaged(`${name} has ${stated} bytes, and its grid needs ${size}`);
    };
    if (!compressor) {
      check(sizes(1)[0]);
      return take(size);
    }
    if (compressor !== 'vtkZLibDataCompressor')
      refuse(`${compressor} is not read. Save it with zlib, or uncompressed`);
    const [blocks, full, last] = sizes(3);
    check(blocks === 0 ? 0 : (blocks - 1) * full + (last || full));
    if (blocks > size) damaged(`${name} has more blocks than bytes`);
    const unpacked = Array.from(sizes(blocks), (packed, i) => {
      const length = i === blocks - 1 ? last || full : full;
      const block = expand('zlib', take(packed), length);
      return block.length === length ? block : damaged(`a block of ${name} is short`);
    });
    return Buffer.concat(unpacked);
  };

  return ({ attributes, text, parent }, tuples) => {
    const { Name: name = parent, format = 'ascii', offset } = attributes;
    const [, kind, bits] = /^(Float|Int|UInt)(\d+)$/.exec(attributes.type ?? '') ?? [];
    const type = `${kind?.[0].toLowerCase()}${Number(bits) / 8}`;
    if (!isNumberType(type))
      refuse(`${name} is of type ${attributes.type}, which is not read. Write Float64, or leave it out`);
    const components = Number(attributes.NumberOfComponents || 1);
    if (!(Number.isInteger(components) && components >= 1)) damaged(`${name} has no count of components`);
    const count = tuples * components;
    claim(count);
    if (format === 'ascii') {
      if (text.length < count) damaged(`${name} has fewer than its ${count} numbers`);
      const words = /\S+/g;
      const numbers = parseNumbers(() => words.exec(text)?.[0] ?? '', count, type, name);
      if (words.test(text)) damaged(`${name} has more than its ${count} numbers`);
      return { name, components, ...numbers };
    }
    let source: Source;
    if (format === 'binary') source = base64(Buffer.from(text.replace(/\s+/g, ''), 'latin1'), name);
    else if (format === 'appended' && appended && /^\s*\d+\s*$/.test(offset ?? ''))
      source = (appended.raw ? raw : base64)(appended.bytes.subarray(Number(offset)), name);
    else damaged(`the data of ${name} are nowhere`);
    return {
      name,
      components,
      type,
      values: decode(unpack(source, count * sizeOf(type), name), type, little, count),
    };
  };
}

function raw(bytes: Buffer, name: string): Source {
  let at = 0;
  return (length) => {
    at += length;
    return slice(bytes, at - length, length, name);
  };
}

/** Some writers encode the header and the data apart, each with its padding, and some as one. */
function base64(text: Buffer, name: string): Source {
  const characters = raw(text, name);
  let spare = Buffer.alloc(0);
  return (length) => {
    const groups = Math.max(0, Math.ceil((length - spare.length) / 3));
    const bytes = Buffer.concat([spare, Buffer.from(characters(4 * groups).toString('latin1'), 'base64')]);
    spare = bytes.subarray(length);
    return slice(bytes, 0, length, name);
  };
}

// The lines and arrays of a legacy VTK file, in which text and big-endian numbers alternate.
import { budget, damaged, decode, type NumberType, refuse, sizeOf, slice } from '../binary/bytes.ts';
import { type Numbers, parseNumbers } from './data.ts';

const TYPES = new Map<string, NumberType>(
  Object.entries({
    float: 'f4',
    double: 'f8',
    char: 'i1',
    signed_char: 'i1',
    unsigned_char: 'u1',
    short: 'i2',
    unsigned_short: 'u2',
    int: 'i4',
    unsigned_int: 'u4',
    long: 'i8',
    unsigned_long: 'u8',
    vtkidtype: 'i4',
    vtktypeint32: 'i4',
    vtktypeint64: 'i8',
    vtktypeuint64: 'u8',
  } as const),
);
const LONGEST_LINE = 4096;

export class Cursor {
  binary = false;
  private at = 0;
  private readonly bytes: Buffer;
  private readonly claim = budget();

  constructor(bytes: Buffer) {
    this.bytes = bytes;
  }

  line(): string {
    const end = this.bytes.indexOf(10, this.at);
    if (end < 0) damaged('its last line has no end');
    const line = this.bytes.toString('utf8', this.at, Math.min(end, this.at + LONGEST_LINE));
    this.at = end + 1;
    return line.trim();
  }

  /** The words of the next line that has any, past the METADATA of version 4; none at the end. */
  words(): string[] {
    this.skipSpace();
    while (this.startsWith('METADATA')) {
      while (this.line() !== '');
      this.skipSpace();
    }
    return this.at < this.bytes.length ? this.line().split(/\s+/) : [];
  }

  startsWith(keyword: string): boolean {
    if (!this.binary) this.skipSpace();
    return this.bytes.toString('latin1', this.at, this.at + keyword.length).toUpperCase() === keyword;
  }

  numbers(count: number, typeName: string | undefined, what: string): Numbers {
    const type =
      TYPES.get(typeName?.toLowerCase() ?? '') ??
      refuse(
        `${what} is of type ${typeName ?? 'none'}, which is not read. Write float or double, or leave it out`,
      );
    this.claim(count);
    if (!this.binary) {
      slice(this.bytes, this.at, 2 * count, what);
      return parseNumbers(() => this.word(), count, type, what);
    }
    const data = slice(this.bytes, this.at, count * sizeOf(type), what);
    this.at += data.length;
    return { type, values: decode(data, type, false, count) };
  }

  private word(): string {
    this.skipSpace();
    const start = this.at;
    while (this.bytes[this.at] > 32) this.at++;
    if (this.at > start && this.at === this.bytes.length)
      refuse(
        'no line end follows its last number, which may be cut short. Write it again, or add the line end',
      );
    return this.bytes.toString('latin1', start, this.at);
  }

  private skipSpace(): void {
    while (this.bytes[this.at] === 32 || (this.bytes[this.at] >= 9 && this.bytes[this.at] <= 13)) this.at++;
  }
}

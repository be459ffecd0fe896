// Apart from grid.ts, which the library's types reach: they must compile without Node's.
import type { Numbers } from './grid.ts';

export const bytesOf = ({ buffer, byteOffset, byteLength }: Numbers): Buffer =>
  Buffer.from(buffer, byteOffset, byteLength);

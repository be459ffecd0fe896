import { deflateSync } from 'node:zlib';

/** Text that the page's script inflates when it is wanted. */
export function packed(text: string): string {
  return deflateSync(text).toString('base64');
}

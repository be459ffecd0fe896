import { once } from 'node:events';

/** Writes no faster than the reader reads, and stops when the reader does. */
export async function print(chunks: Iterable<string>): Promise<void> {
  for (const chunk of chunks) {
    if (process.stdout.destroyed) return;
    if (!process.stdout.write(chunk))
      await once(process.stdout, 'drain').catch(() => process.stdout.destroy());
  }
}

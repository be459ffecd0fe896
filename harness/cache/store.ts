// A folder with one file a result. Runs share it without locks, since an entry appears whole or not at all.
import { randomUUID } from 'node:crypto';
import {
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import type { CheckResult } from '../result.ts';
import { digestOf } from './files.ts';

const HOUR_MS = 3_600_000;
const LIMITS = { bytes: 256 * 2 ** 20, entries: 10_000, unusedMs: 30 * 24 * HOUR_MS };
/** Pruning touches no other file. */
const OURS = /^[0-9a-f]{64}\.result(\.[0-9a-f-]{36}\.tmp)?$/;
const SEAL_BYTES = 64;

const sealOf = (key: string, body: Uint8Array): string => digestOf(key + digestOf(body));

/** An entry is a checksum, then the result in V8's format, which keeps the NaN and Infinity that JSON loses. */
export class Store {
  private broken = false;

  constructor(
    private readonly folder: string,
    private readonly warn: (message: string) => void,
  ) {}

  read(key: string): CheckResult | undefined {
    const file = this.fileOf(key);
    return quietly(() => {
      const entry = readFileSync(file);
      const body = entry.subarray(SEAL_BYTES);
      if (entry.toString('latin1', 0, SEAL_BYTES) !== sealOf(key, body)) return undefined;
      quietly(() => utimesSync(file, new Date(), new Date()));
      return deserialize(body) as CheckResult;
    });
  }

  write(key: string, result: CheckResult): void {
    if (this.broken) return;
    const draft = `${this.fileOf(key)}.${randomUUID()}.tmp`;
    const body = serialize(result);
    try {
      mkdirSync(this.folder, { recursive: true });
      writeFileSync(draft, Buffer.concat([Buffer.from(sealOf(key, body)), body]));
      renameSync(draft, this.fileOf(key));
    } catch (error) {
      this.broken = true;
      quietly(() => rmSync(draft));
      this.warn(
        `Cannot write the cache ${this.folder} (${(error as NodeJS.ErrnoException).code}), so new results are not cached. Choose another place with --cache, or use --no-cache.`,
      );
    }
  }

  remove(key: string): void {
    quietly(() => rmSync(this.fileOf(key)));
  }

  /** Keeps the entries that were used last, within the limits, and removes the drafts of killed runs. */
  prune(limits = LIMITS): void {
    const names = quietly(() => readdirSync(this.folder).filter((name) => OURS.test(name))) ?? [];
    const entries = names.flatMap((name) => {
      const file = join(this.folder, name);
      const stats = quietly(() => statSync(file));
      return stats ? [{ file, size: stats.size, used: stats.mtimeMs }] : [];
    });
    let bytes = 0;
    for (const [rank, { file, size, used }] of entries.sort((a, b) => b.used - a.used).entries()) {
      bytes += size;
      const stale = Date.now() - used > (file.endsWith('.tmp') ? HOUR_MS : limits.unusedMs);
      if (stale || bytes > limits.bytes || rank >= limits.entries) quietly(() => rmSync(file));
    }
  }

  private fileOf(key: string): string {
    return join(this.folder, `${key}.result`);
  }
}

/** The folder may be read-only, or pruned by another run. That costs time, and never a result. */
function quietly<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

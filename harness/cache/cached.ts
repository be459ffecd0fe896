// Which results may be reused, and under what key.
import { InputError } from '../../references/input-error.ts';
import type { Check, Fingerprint, Inputs } from '../check.ts';
import type { CheckResult } from '../result.ts';
import type { Assignment } from '../run/messages.ts';
import { type PoolOptions, runPool } from '../run/pool.ts';
import { digestOfBuild } from './build.ts';
import { digestOf } from './files.ts';
import { Store } from './store.ts';

export interface CacheOptions {
  /** The folder in which finished checks are kept, and looked for. Without one, nothing is cached. */
  readonly cache?: string | false;
}

const OWN_CODE = new URL('../..', import.meta.url).href;
const NOTHING: Inputs = () => ({ digest: '' });

/** As `runPool`, but for the checks that the cache holds. Each new result is stored before it is reported. */
export async function runCached(
  assignment: Assignment,
  checks: readonly Check[],
  options: PoolOptions & CacheOptions,
): Promise<CheckResult[]> {
  if (!options.cache) return runPool(assignment, checks, options);
  const cache = new Cache(options.cache, assignment, options.onWarning);
  const hits = checks.map((check) => cache.find(check));
  let done = 0;
  const report = (result: CheckResult): void => {
    done++;
    options.onResult?.(result, done, checks.length);
  };
  for (const hit of hits) if (hit) report(hit);
  const onResult = (result: CheckResult): void => {
    cache.keep(result);
    report(result);
  };
  try {
    const misses = checks.filter((_, j) => !hits[j]);
    const fresh = await runPool(assignment, misses, { ...options, onResult });
    let next = 0;
    return hits.map((hit) => hit ?? fresh[next++]);
  } finally {
    cache.close();
  }
}

class Cache {
  private readonly store: Store;
  private readonly build = digestOfBuild();
  /** Taken before any check starts. */
  private readonly before = new Map<Inputs, Fingerprint>();
  private readonly wanted = new Map<string, { key: string; inputs: Inputs }>();
  private readonly written: string[] = [];
  private readonly warnings = new Set<string>();

  constructor(
    folder: string,
    private readonly assignment: Assignment,
    private readonly onWarning: PoolOptions['onWarning'],
  ) {
    this.store = new Store(folder, (message) => this.warn(message));
  }

  find(check: Check): CheckResult | undefined {
    const { suite, context } = this.assignment;
    const builtIn = suite.module.startsWith(OWN_CODE) && suite.options === undefined;
    const inputs = check.inputs ?? (builtIn ? NOTHING : undefined);
    if (check.exclusive || !inputs) return undefined;
    const fingerprint = this.before.get(inputs) ?? inputs();
    this.before.set(inputs, fingerprint);
    if ('unknown' in fingerprint) {
      this.warn(fingerprint.unknown);
      return undefined;
    }
    // `out` holds the files of failures alone, so shards with folders of their own can share entries.
    const options = { ...(suite.options as object), out: undefined };
    const key = digestOf(
      JSON.stringify([this.build, check.id, context, options, fingerprint.digest], exactly),
    );
    this.wanted.set(check.id, { key, inputs });
    const hit = this.store.read(key);
    return hit && { ...hit, cached: true };
  }

  keep(result: CheckResult): void {
    const entry = this.wanted.get(result.id);
    // Any failure may stem from a crash or a time-out, whatever cause it was given, and its replay files may go.
    if (!entry || result.verdict === 'fail') return;
    if (this.unchanged(entry.inputs)) {
      this.store.write(entry.key, result);
      this.written.push(entry.key);
    } else {
      this.warn(
        "A solver's inputs changed during the run, so its later results are not cached. Inputs must not include files that a run writes.",
      );
    }
  }

  close(): void {
    // Threads load code as they need it, so a rebuild may have reached some of them.
    if (this.written.length > 0 && digestOfBuild() !== this.build)
      for (const key of this.written) this.store.remove(key);
    this.store.prune();
  }

  private unchanged(inputs: Inputs): boolean {
    try {
      return JSON.stringify(inputs()) === JSON.stringify(this.before.get(inputs));
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  }

  private warn(message: string): void {
    if (!this.warnings.has(message)) this.onWarning?.(message);
    this.warnings.add(message);
  }
}

/** JSON writes NaN and both infinities alike. */
function exactly(_key: string, value: unknown): unknown {
  return typeof value === 'number' && !Number.isFinite(value) ? { number: String(value) } : value;
}

import { availableParallelism } from 'node:os';
import { type Check, type Context, costOf, runCheck } from '../check.ts';
import { unfinished } from '../document.ts';
import type { CheckResult } from '../result.ts';
import type { Assignment } from './messages.ts';
import { Thread } from './thread.ts';

export interface PoolOptions {
  /** Worker threads; one a processor, if absent. */
  readonly jobs?: number;
  /** Ends the run early. Finished checks keep their results, and the others are inconclusive. */
  readonly signal?: AbortSignal;
  readonly onResult?: (result: CheckResult, done: number, total: number) => void;
  /** Hears, once each, of what does not change a result: why a solver is not cached, for one. */
  readonly onWarning?: (message: string) => void;
}

/** The results, in the order of `checks`, which must be checks of the assignment's suite. */
export async function runPool(
  assignment: Assignment,
  checks: readonly Check[],
  options: PoolOptions,
): Promise<CheckResult[]> {
  const { jobs = availableParallelism(), signal, onResult } = options;
  const queue = checks.filter(({ exclusive }) => !exclusive);
  // The dearest first, so that no thread is left with a long check at the end.
  if (jobs > 1) queue.sort((a, b) => costOf(b) - costOf(a));
  const results = new Map<string, CheckResult>();
  const threads = Array.from({ length: Math.min(jobs, checks.length) }, () => new Thread(assignment));

  async function work(thread: Thread): Promise<void> {
    for (let check = queue.shift(); check && !signal?.aborted; check = queue.shift()) {
      const result = await thread.run(check);
      if (signal?.aborted) return;
      results.set(check.id, result);
      onResult?.(result, results.size, checks.length);
    }
  }

  async function workAll(): Promise<void> {
    await Promise.all(threads.map(work));
    queue.push(...checks.filter(({ exclusive }) => exclusive));
    if (queue.length === 0) return;
    // A new thread, so that what the compiler learnt from other checks does not colour the timings.
    await Promise.all(threads.map((thread) => thread.stop()));
    await work(threads[0]);
  }

  const interrupted = new Promise((resolve) => signal?.addEventListener('abort', resolve, { once: true }));
  try {
    await Promise.race([workAll(), interrupted]);
  } finally {
    queue.length = 0;
    await Promise.all(threads.map((thread) => thread.stop()));
  }
  return completed(checks, results);
}

/** The same in this thread, for checks that cannot be sent to another. */
export async function runHere(
  checks: readonly Check[],
  context: Context,
  { signal, onResult }: PoolOptions,
): Promise<CheckResult[]> {
  const results = new Map<string, CheckResult>();
  for (const check of checks) {
    if (signal?.aborted) break;
    const result = await runCheck(check, context);
    results.set(check.id, result);
    onResult?.(result, results.size, checks.length);
  }
  return completed(checks, results);
}

export function completed(
  checks: readonly Check[],
  results: ReadonlyMap<string, CheckResult>,
): CheckResult[] {
  const message = 'The run was interrupted before this check finished.';
  return checks.map((check) => results.get(check.id) ?? unfinished(check, message));
}

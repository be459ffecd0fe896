// Follows a job array to its end, and accounts for every check.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { InputError } from '../../references/input-error.ts';
import type { Check } from '../check.ts';
import { unfinished } from '../document.ts';
import type { CheckResult } from '../result.ts';
import { clearedAtExit } from '../run/leftovers.ts';
import type { PoolOptions } from '../run/pool.ts';
import { ENDED, type JobArray } from './job-array.ts';
import { mailbox } from './mailbox.ts';

/** A network file system may show a file this long after another node wrote it. */
const LAG_MS = 60_000;
/** A controller may be away this long, as for a restart. */
const SILENCE_MS = 600_000;
const LOG_LINES = 15;

const FATES: Readonly<Record<string, string>> = {
  TIMEOUT: 'timed out',
  FAILED: 'failed',
  CANCELLED: 'was cancelled',
  OUT_OF_MEMORY: 'ran out of memory',
  COMPLETED: 'ended, but left no results in a folder that this machine sees',
};

export interface Followed {
  /** By id. After an interruption, some are absent. */
  readonly results: ReadonlyMap<string, CheckResult>;
  /** A sentence for each task that gave no results. */
  readonly losses: readonly string[];
}

/** `shards[i]` holds the checks of task i + 1. Whatever ends this early cancels the job. */
export async function follow(
  job: JobArray,
  shards: readonly (readonly Check[])[],
  folder: string,
  { signal, onResult }: PoolOptions,
): Promise<Followed> {
  const results = new Map<string, CheckResult>();
  const losses: string[] = [];
  const waiting = new Set(shards.map((_, i) => i + 1));
  const lastAlive = new Map<number, number>();
  const collect = mailbox(folder);
  const total = shards.flat().length;
  const start = performance.now();

  function record(result: CheckResult): void {
    const known = results.has(result.id);
    results.set(result.id, result);
    if (!known) onResult?.(result, results.size, total);
  }

  function readLetters(): void {
    for (const letter of collect()) {
      if (letter.type === 'bad-input') throw new InputError(letter.message);
      if (letter.type === 'result') record(letter.result);
      else if (waiting.delete(letter.task)) letter.checks.forEach(record);
    }
  }

  /** Even its finished checks go: a solver that was killed with the task would read as a crash. */
  function lose(task: number, fate: string): void {
    const loss = `Slurm task ${job.id}_${task} ${fate}.`;
    const notes = [endOfLog(join(folder, `${task}.log`))];
    waiting.delete(task);
    losses.push(`${loss} ${notes[0]}`);
    for (const { id, kind } of shards[task - 1]) record({ ...unfinished({ id, kind }, loss), notes });
  }

  let abandoned = false;
  const release = clearedAtExit(() => {
    if (waiting.size > 0 || abandoned) job.cancel();
  });
  try {
    while (waiting.size > 0 && !signal?.aborted) {
      // In this order, a task that is seen to have ended has posted all that it will.
      const states = await job.states();
      readLetters();
      const now = performance.now();
      for (const task of waiting) {
        const state = states?.get(task);
        const unseen = now - (lastAlive.get(task) ?? start);
        if (state && !ENDED.test(state)) lastAlive.set(task, now);
        else if (state && state !== 'COMPLETED') lose(task, FATES[state] ?? `was lost (${state})`);
        else if (unseen > (states ? LAG_MS : SILENCE_MS)) {
          abandoned ||= !states;
          lose(
            task,
            state ? FATES[state] : `was lost: squeue ${states ? 'no longer lists it' : 'does not answer'}`,
          );
        }
      }
      // Prompt for a short job, and sparing of the controller for a long one.
      const pause = Math.min(500 + (now - start) / 20, 15_000);
      if (waiting.size > 0) await sleep(pause, undefined, { signal }).catch(() => {});
    }
    if (signal?.aborted) readLetters();
  } finally {
    release();
  }
  return { results, losses };
}

function endOfLog(file: string): string {
  try {
    const end = readFileSync(file, 'utf8').trimEnd().split('\n').slice(-LOG_LINES).join('\n').slice(-2000);
    return end ? `Its log, ${file}, ends:\n${end}` : `Its log, ${file}, is empty.`;
  } catch {
    return `It left no log at ${file}: it never started, or its node does not share that folder.`;
  }
}

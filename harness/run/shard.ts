import { createHash } from 'node:crypto';
import { InputError } from '../../references/input-error.ts';
import { type Check, costOf } from '../check.ts';
import type { Results } from '../result.ts';
import type { Suite } from './suite.ts';

/** One of `count` parts of a run; `index` is from 1. */
export interface Share {
  readonly index: number;
  readonly count: number;
}

/**
 * Deals the dearest check left to the lightest shard. The longest shard is then within 4/3 of the best possible
 * (Graham, SIAM J. Appl. Math. 17, 1969). Ties go by position, so every machine deals alike.
 */
export function shardOf(checks: readonly Check[], share?: Share): readonly Check[] {
  if (share === undefined) return checks;
  const { index, count } = share;
  if (!(Number.isSafeInteger(index) && Number.isSafeInteger(count) && 1 <= index && index <= count))
    throw new InputError('A shard has a whole index and count, with the index from 1 to the count.');
  const loads = new Array<number>(Math.min(count, checks.length)).fill(0);
  const mine = new Set<Check>();
  for (const check of [...checks].sort((a, b) => costOf(b) - costOf(a))) {
    const lightest = loads.indexOf(Math.min(...loads));
    loads[lightest] += costOf(check);
    if (lightest === index - 1) mine.add(check);
  }
  return checks.filter((check) => mine.has(check));
}

/** Adds to a shard's results what a merge needs. `subject` is what was judged, as plain data. */
export function asShard(
  results: Results,
  selection: readonly Check[],
  subject: Suite['options'],
  share?: Share,
): Results {
  if (share === undefined) return results;
  const { index, count } = share;
  const shard = {
    index,
    count,
    selection: selection.map(({ id, kind }) => ({ id, kind })),
    subject: digestOf(subject),
  };
  if (results.checks.some(({ verdict }) => verdict !== 'skipped')) return { ...results, shard };
  // An idle shard must not stop a pipeline. Whether anything was measured at all is for the merge to say.
  return { ...results, verdict: 'pass', message: `Shard ${index}/${count} had no check to run.`, shard };
}

/** Blind to where the project is checked out and where the report goes, which differ from shard to shard. */
function digestOf(subject: unknown): string {
  const text = JSON.stringify(subject ?? null, (key, value: unknown) => {
    if (['out', 'cwd', 'origin'].includes(key)) return undefined;
    return typeof value === 'string' ? value.replaceAll(`${process.cwd()}/`, '') : value;
  });
  return createHash('sha256').update(text).digest('hex').slice(0, 16);
}

// Counted work between schemes whose right-hand sides do not cost the same.
import type { Criterion } from '../result.ts';
import { short } from '../words.ts';
import type { Quote } from './answer.ts';

/** The scheme with the cheap right-hand side, or its best rival with a dear one; or it turns on their prices. */
export type Winner = 'cheap' | 'dear' | 'either';

/**
 * A dear right-hand side costs from 1 to this many cheap ones. WENO5 takes up to three times as long as first
 * order on conserved variables, and up to eight times on characteristic ones.
 */
const DEAREST = 10;

const WORDS: Readonly<Record<Winner, string>> = {
  cheap: 'wins at any price of a right-hand side',
  dear: `loses unless its rival's right-hand side costs over ${DEAREST} times its own`,
  either: 'wins or loses by the price of a right-hand side',
};

/** The ratio of counted work is the price at which the two break even. Only interpolated costs are trusted. */
export function contest(cheap: Quote, rivals: readonly Quote[], expected: Winner): Criterion {
  const name = `scheme ${cheap.id}`;
  const workOf = ({ work }: Quote): number => (work && !work.bound ? work.cost : NaN);
  const unknown = [cheap, ...rivals].find((quote) => Number.isNaN(workOf(quote)));
  if (unknown)
    return { name, passed: false, detail: `is not judged: no runs of ${unknown.id} bracket the error` };
  const [rival] = rivals.toSorted((a, b) => workOf(a) - workOf(b));
  const ratio = workOf(cheap) / workOf(rival);
  const winner = ratio < 1 ? 'cheap' : ratio > DEAREST ? 'dear' : 'either';
  const detail = `takes ${short(ratio)} times the counted work of ${rival.id}, so it ${WORDS[winner]}`;
  const passed = winner === expected;
  return { name, passed, detail: passed ? detail : `${detail}; the claim is that it ${WORDS[expected]}` };
}

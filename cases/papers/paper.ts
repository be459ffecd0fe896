// A paper is a list of claims. Each names the outcome that it is to establish, and brings the evidence.

import { attempt, type Check, type Context, SolverFailure, type Tier } from '../../harness/check.ts';
import type { Criterion, Finding, Outcome, Source, Verdict } from '../../harness/result.ts';
import { Breakdown } from '../../src/time/march.ts';

export interface Paper extends Source {
  readonly checks: readonly Check[];
}

/** Asserted comparisons and criteria decide the verdict, with that of a study whose finding is passed on. */
export interface Evidence extends Omit<Finding, 'verdict' | 'outcome' | 'paper'> {
  readonly verdict?: Verdict;
}

type Gather = (context: Context) => Evidence | Promise<Evidence>;

export interface Claim {
  readonly path: string;
  /** Absent for a study of our own. */
  readonly outcome?: Outcome;
  readonly tier: Tier;
  readonly gather: Gather;
}

const claim =
  (outcome?: Outcome) =>
  (path: string, gather: Gather, tier: Tier = 'full'): Claim => ({ path, outcome, tier, gather });

/** It holds as printed. */
export const reproduced = claim('reproduced');

/** It holds with an erratum, which the message states. */
export const corrected = claim('corrected');

/** It is false, and the evidence asserts the discrepancy. */
export const refuted = claim('refuted');

/** A question of our own, put to the paper's schemes. The paper claims nothing, so there is no outcome. */
export const ownStudy = claim();

/** The paper leaves out what a check would need. */
export function notCheckable(path: string, reason: string): Claim {
  return claim('not-checkable')(path, () => ({ verdict: 'skipped', message: reason }));
}

/** Evidence that is no printed number. It reads "The NAME DETAIL." */
export function criterion(name: string, passed: boolean, detail: string): Criterion {
  return { name, passed, detail };
}

export function paper(source: Source, claims: readonly Claim[]): Paper {
  const checks = claims.map(
    ({ path, outcome, tier, gather }): Check => ({
      id: `paper/${source.id}/${path}`,
      kind: 'reproduction',
      tier,
      run: async (context) => ({
        ...(await attempt(async () => judged(await gathered(gather, context), outcome))),
        paper: source,
      }),
    }),
  );
  return { ...source, checks };
}

/** A scheme that breaks down fails the claim, and is no bug in fluxcheck. */
async function gathered(gather: Gather, context: Context): Promise<Evidence> {
  try {
    return await gather(context);
  } catch (error) {
    throw error instanceof Breakdown ? new SolverFailure(`The scheme failed: ${error.message}.`) : error;
  }
}

/** Only evidence that holds earns the outcome. */
function judged(evidence: Evidence, outcome?: Outcome): Finding {
  const { verdict, message, comparisons = [], criteria = [] } = evidence;
  if (verdict === 'skipped') return { ...evidence, verdict, outcome: 'not-checkable' };
  const asserted = comparisons.filter((comparison) => comparison.asserted);
  const misses = [
    ...asserted.filter(({ holds }) => !holds).map(({ label }) => label),
    ...criteria.filter(({ passed }) => !passed).map(({ name }) => `the ${name}`),
  ];
  if (misses.length > 0) {
    const more = misses.length > 1 ? ` and ${misses.length - 1} more` : '';
    return {
      ...evidence,
      verdict: 'fail',
      message: `The evidence fails at ${misses[0]}${more}. It was to show: ${message}`,
    };
  }
  if (verdict && verdict !== 'pass') return { ...evidence, verdict };
  if (!verdict && asserted.length + criteria.length === 0) {
    return {
      ...evidence,
      verdict: 'inconclusive',
      message: `Nothing was asserted. It was to show: ${message}`,
    };
  }
  return { ...evidence, verdict: 'pass', ...(outcome && { outcome }) };
}

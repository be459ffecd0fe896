import { InputError } from '../references/input-error.ts';
import type { Cause, CheckResult, Finding, Kind } from './result.ts';
import { withSolver } from './subject.ts';

export const TIERS = ['quick', 'full', 'long'] as const;
export type Tier = (typeof TIERS)[number];

export interface Context {
  readonly seed: number;
}

/** One claim and its test: the unit of parallel work. Making a check costs nothing; all work is in `run`. */
export interface Check {
  /** A path that starts with the kind. */
  readonly id: string;
  readonly kind: Kind;
  /** The first tier that includes it; `quick` if absent. */
  readonly tier?: Tier;
  /** It is timed, so no other check may run beside it. */
  readonly exclusive?: boolean;
  /** A rough estimate of its seconds, the same on every machine. See `costOf`. */
  readonly cost?: number;
  /**
   * What decides the result, besides the id, the seed and fluxcheck's own code. Built-in checks need none;
   * any other is cached only if it has them.
   */
  readonly inputs?: Inputs;
  run(context: Context): Promise<Finding>;
}

/** A digest of all that a check reads, as it is now; or why that cannot be known, and the mend. */
export type Fingerprint =
  | {
      readonly digest: string;
      /** Tells a file that was changed and changed back. */
      readonly stamp?: string;
    }
  | { readonly unknown: string };
export type Inputs = () => Fingerprint;

const SECONDS_BY_KIND: Partial<Record<Kind, number>> = {
  asymptotic: 0.02,
  property: 0.04,
  riemann: 0.1,
  balance: 0.1,
  uniform: 0.35,
  reproduction: 0.5,
};
const FACTOR_BY_TIER: Record<Tier, number> = { quick: 1, full: 10, long: 1000 };

/** Estimated seconds: enough to start the dearest checks first, and to balance shards. */
export function costOf({ cost, kind, tier = 'quick' }: Pick<Check, 'cost' | 'kind' | 'tier'>): number {
  return cost ?? (SECONDS_BY_KIND[kind] ?? 0.2) * FACTOR_BY_TIER[tier];
}

export function check(kind: Kind, path: string, run: Check['run'], tier?: Tier): Check {
  return { id: `${kind}/${path}`, kind, run, tier };
}

/** The solver crashed, or returned something that is not a solution. The check fails. */
export class SolverFailure extends Error {}

/** The solver lacks what the check needs. The check is skipped. */
export class Unsupported extends Error {}

/** Runs a study, with the failures of its solver as findings. */
export async function attempt(study: () => Promise<Finding>): Promise<Finding> {
  try {
    return await study();
  } catch (error) {
    if (error instanceof SolverFailure) return { verdict: 'fail', cause: 'crash', message: error.message };
    if (error instanceof Unsupported) return { verdict: 'skipped', message: error.message };
    throw error;
  }
}

/** Only bad input escapes: it would spoil every other check too. */
export async function runCheck({ id, kind, run }: Check, context: Context): Promise<CheckResult> {
  const start = performance.now();
  const finding = await withSolver(() =>
    attempt(() => run(context)).catch((error: unknown): Finding => {
      if (error instanceof InputError) throw error;
      const [message, notes] =
        error instanceof Error ? [error.message, [error.stack ?? '']] : [String(error), []];
      return { verdict: 'fail', cause: 'internal', message: `A bug in fluxcheck: ${message}`, notes };
    }),
  );
  return { id, kind, ...finding, seconds: (performance.now() - start) / 1000 };
}

/** The check of a scheme known to lack the property. It passes only if the harness catches it, for the right reason. */
export function control(inner: Check, expected: Cause): Check {
  const run = async (context: Context): Promise<Finding> => {
    const { cause, ...finding } = await attempt(() => inner.run(context));
    if (finding.verdict === 'fail' && cause === expected) {
      return {
        ...finding,
        control: true,
        verdict: 'pass',
        message: `Caught, as it must be. ${finding.message}`,
      };
    }
    const message = `The harness did not catch this scheme for "${expected}". ${finding.message}`;
    return { ...finding, control: true, verdict: 'fail', message };
  };
  return { ...inner, id: inner.id.replace('/', '/control/'), run };
}

// What a diagnosis is made of, in any dimension: causes, each with the experiment that would show it.
import { SolverFailure, Unsupported } from '../check.ts';
import { forAll, type Property } from '../properties/for-all.ts';
import type { Cause, Finding } from '../result.ts';
import type { Solver } from '../solver.ts';
import type { Evidence } from './experiments.ts';
import { LIKELY_MISTAKES } from './mistakes.ts';

/** Takes the failed check's own problem, if it is one to experiment with. */
export type Diagnose<P> = (finding: Finding, problem?: P) => Promise<Finding>;

export type Suspect = readonly [
  cause: Cause,
  experiment: () => Promise<Evidence | undefined>,
  mistake?: string,
];

/** The first experiment that shows its cause names it. If none does, the finding's own stands, with its mistake in `own`. */
export async function tryInTurn(
  finding: Finding,
  suspects: readonly Suspect[],
  own: Partial<Record<Cause, string>> = {},
): Promise<Finding> {
  const seen: string[] = [];
  const named = (cause: Cause, likelyMistake = LIKELY_MISTAKES[cause]): Finding => ({
    ...{ ...finding, cause },
    diagnosis: { evidence: seen, likelyMistake },
  });
  for (const [cause, experiment, mistake] of suspects) {
    const result = await experiment().catch(noEvidence);
    if (result?.found) {
      seen.unshift(result.text);
      return named(cause, mistake);
    }
    if (result) seen.push(result.text);
  }
  // An order that is lost though time and everything else is right is lost in space.
  const { cause = 'space-order' } = finding;
  return named(cause, own[cause]);
}

export function sampled<Input>(property: Property<Input>): Promise<Finding> {
  return forAll(property, { seed: 1, runs: 8, shrinks: 0 });
}

export function periodicOnly(solver: Solver): Solver {
  return { ...solver, lacks: (feature) => (feature === 'boundary' ? 'periodic' : solver.lacks?.(feature)) };
}

/** An experiment that the solver cannot run, or does not survive, says nothing. */
function noEvidence(error: unknown): undefined {
  if (error instanceof SolverFailure || error instanceof Unsupported) return undefined;
  throw error;
}

export function once<T>(compute: () => Promise<T>): () => Promise<T> {
  let result: Promise<T> | undefined;
  return () => (result ??= compute());
}

const withoutReplay = (message: string): string => message.replace(/ Replay with --seed \d+\.$/, '');

export function breach({ verdict, cause, message }: Finding, expected: Cause): Evidence | undefined {
  return verdict === 'pass' || cause === expected
    ? { found: verdict === 'fail', text: withoutReplay(message) }
    : undefined;
}

export function evidence(experiment: string, { verdict, message }: Finding): Evidence {
  return { found: verdict === 'fail', text: `${experiment}: ${message}` };
}

export function cure(experiment: string, { verdict, message }: Finding): Evidence {
  return { found: verdict === 'pass', text: `${experiment}: ${message}` };
}

/** Conservation with periodic ends is known by now. If symmetry holds there too, the walls broke it. */
export function wallsOnly(
  { cause, counterexample }: Finding,
  mirror: Evidence | undefined,
): Evidence | undefined {
  const walled = (counterexample?.input as { boundary?: string } | undefined)?.boundary === 'wall';
  const broken = cause === 'conservation' || (cause === 'asymmetry' && mirror?.found === false);
  return walled && broken
    ? { found: true, text: 'The property holds with periodic ends, and fails between walls.' }
    : undefined;
}

import fc from 'fast-check';
import { SolverFailure } from '../check.ts';
import type { Cause, Finding } from '../result.ts';

export interface Property<Input> {
  /** What holds, as the start of a sentence. */
  readonly statement: string;
  readonly cause: Cause;
  /** Whether a crash is itself a breach, as it is of positivity. */
  readonly crashIsBreach?: boolean;
  readonly inputs: fc.Arbitrary<Input>;
  /** How the input breaks the property, if it does. */
  breach(input: Input): string | undefined | Promise<string | undefined>;
}

export interface Sampling {
  readonly seed: number;
  readonly runs: number;
  /** The most runs to spend on shrinking a counterexample. */
  readonly shrinks?: number;
}

/** Tries the property on random inputs, and shrinks the first that breaks it. */
export async function forAll<Input>(property: Property<Input>, sampling: Sampling): Promise<Finding> {
  const { seed, runs, shrinks = 300 } = sampling;
  let failure: { readonly detail: string; readonly cause: Cause } | undefined;
  let thrown: unknown;
  let spent = 0;

  const holds = async (input: Input): Promise<boolean> => {
    if (thrown || (failure && spent++ >= shrinks)) return true;
    try {
      const detail = await property.breach(input);
      if (detail) failure = { detail, cause: property.cause };
      return !detail;
    } catch (error) {
      if (!(error instanceof SolverFailure)) thrown = error;
      else failure = { detail: error.message, cause: property.crashIsBreach ? property.cause : 'crash' };
      return false;
    }
  };

  const report = await fc.check(fc.asyncProperty(property.inputs, holds), { seed, numRuns: runs });
  if (thrown) throw thrown;
  if (!failure)
    return { verdict: 'pass', message: `${property.statement} on ${report.numRuns} random inputs.` };
  const input = report.counterexample?.[0] as Input;
  // Once more, so that the solver's last run is the one that fails.
  spent = -Infinity;
  await holds(input);
  return {
    verdict: 'fail',
    cause: failure.cause,
    message: `${failure.detail} Replay with --seed ${seed}.`,
    counterexample: { seed, shrinks: report.numShrinks, input },
  };
}

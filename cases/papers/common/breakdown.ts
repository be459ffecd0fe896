// Claims that a scheme fails. Only a breakdown counts: any other error is a fault, and must not confirm them.
import { SolverFailure } from '../../../harness/check.ts';
import { Breakdown } from '../../../src/time/march.ts';

/** Nothing, if the scheme breaks down. */
export function surviving<Result>(run: () => Result): Result | undefined {
  try {
    return run();
  } catch (error) {
    if (error instanceof Breakdown) return undefined;
    throw error;
  }
}

/** Of a run through the harness. */
export async function fateOf(run: Promise<unknown>): Promise<'runs' | 'breaks down'> {
  try {
    await run;
    return 'runs';
  } catch (error) {
    if (error instanceof SolverFailure) return 'breaks down';
    throw error;
  }
}

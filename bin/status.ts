import type { Results } from '../harness/result.ts';

/** Node's own status for a crash is 1, which would read as a verdict. */
export const STATUS = { pass: 0, fail: 1, badInput: 2, inconclusive: 3, bug: 70 } as const;

export function statusOfResults({ verdict, checks }: Results): number {
  return checks.some(({ cause }) => cause === 'internal') ? STATUS.bug : STATUS[verdict];
}

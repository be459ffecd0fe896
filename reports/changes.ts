// What every report says of a comparison with a baseline, and of a verdict that no check explains.
import type { Change, Results } from '../harness/result.ts';
import { duration, scientific, twoDecimals } from './format.ts';

/** Worst first. */
export const CHANGE_TYPES: readonly Change['type'][] = ['regression', 'improvement', 'note'];

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

export function changesOfType({ changes = [] }: Results, type: Change['type']): Change[] {
  return changes.filter((change) => change.type === type);
}

/** As in "1 regression, 0 improvements, 2 notes". */
export function changeTally(results: Results): string {
  return CHANGE_TYPES.map((type) => counted(changesOfType(results, type).length, type)).join(', ');
}

/** A value before or after, to the digits that suit its kind. */
export function changedValue(what: Change['what'], value: number | undefined): string {
  if (what === 'order') return twoDecimals(value);
  if (what === 'error') return scientific(value);
  return what === 'seconds' ? duration(value) : String(value ?? '');
}

/** Why the run as a whole did not pass, where its checks and regressions do not say it all. */
export function objection(results: Results): string | undefined {
  const { verdict, message, checks } = results;
  if (verdict === 'pass') return undefined;
  if (message) return message;
  if (checks.some((check) => check.verdict === verdict)) return undefined;
  if (changesOfType(results, 'regression').length > 0) return undefined;
  return checks.every((check) => check.verdict === 'skipped')
    ? 'Nothing ran.'
    : `The run's verdict is ${verdict}.`;
}

import type { CheckResult, Results, Verdict } from '../harness/result.ts';

/** Worst first. */
export const VERDICTS: readonly Verdict[] = ['fail', 'inconclusive', 'skipped', 'pass'];

export const scientific = (value: number | undefined): string => value?.toExponential(3) ?? '';

export const twoDecimals = (value: number | undefined): string => value?.toFixed(2) ?? '';

export function duration(seconds: number | undefined): string {
  if (seconds === undefined) return '';
  if (seconds >= 1) return `${seconds.toFixed(1)} s`;
  return `${Number((1000 * seconds).toPrecision(2))} ms`;
}

export function worstFirst(checks: readonly CheckResult[]): CheckResult[] {
  return checks.toSorted((a, b) => VERDICTS.indexOf(a.verdict) - VERDICTS.indexOf(b.verdict));
}

/** As in "12 passed, 1 failed, 2 skipped". */
export function tally(checks: Results['checks']): string {
  const count = (verdict: Verdict): number => checks.filter((check) => check.verdict === verdict).length;
  const others = (['inconclusive', 'skipped'] as const)
    .filter(count)
    .map((verdict) => `${count(verdict)} ${verdict}`);
  return [`${count('pass')} passed`, `${count('fail')} failed`, ...others].join(', ');
}

export function groupBy<T>(items: readonly T[], key: (item: T) => string): [string, T[]][] {
  return [...new Set(items.map(key))].map((name) => [name, items.filter((item) => key(item) === name)]);
}

import type { BatteryRecord, CheckResult } from '../harness/result.ts';

/** The result for a solver on which the battery itself was measured. */
export type Examined = CheckResult & { readonly battery: BatteryRecord };

export function examined(checks: readonly CheckResult[]): Examined[] {
  return checks.filter((check): check is Examined => check.battery !== undefined);
}

export const isPlanted = ({ battery }: Examined): boolean => battery.expected !== undefined;

export const rightCause = ({ verdict, battery }: Examined): boolean =>
  verdict === 'pass' && battery.diagnosed === battery.expected;

/** A sentence on the planted faults and one on the correct solvers, where there are any. */
export function faultShares(checks: readonly CheckResult[]): string[] {
  const planted = examined(checks).filter(isPlanted);
  const correct = examined(checks).filter((check) => !isPlanted(check));
  const passed = ({ verdict }: Examined): boolean => verdict === 'pass';
  return [
    ...(planted.length > 0
      ? [
          `Planted faults: ${share(planted, passed)} caught, ${share(planted, rightCause)} with the right cause.`,
        ]
      : []),
    ...(correct.length > 0 ? [`Correct solvers: ${share(correct, passed)} passed.`] : []),
  ];
}

/** Rounded down, so that 100% means all. */
function share(all: readonly Examined[], counts: (check: Examined) => boolean): string {
  const { length } = all.filter(counts);
  return `${length} of ${all.length} (${Math.floor((100 * length) / all.length)}%)`;
}

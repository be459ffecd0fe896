import { availableParallelism, cpus } from 'node:os';
import { type CheckResult, FORMAT, type Results } from './result.ts';
import { VERSION } from './version.ts';

/** The results document of a run that began at `start`, a reading of `performance.now()`. */
export function resultsOf(checks: readonly CheckResult[], start: number, seed?: number): Results {
  return {
    format: FORMAT,
    ...overall(checks),
    created: new Date().toISOString(),
    seconds: (performance.now() - start) / 1000,
    seed,
    environment: {
      fluxcheck: VERSION,
      node: process.version,
      processor: cpus()[0]?.model ?? 'unknown',
      system: `${process.platform} ${process.arch}`,
      cores: availableParallelism(),
    },
    checks,
  };
}

export function overall(checks: readonly CheckResult[]): Pick<Results, 'verdict' | 'message'> {
  const some = (verdict: string): boolean => checks.some((check) => check.verdict === verdict);
  if (some('fail')) return { verdict: 'fail' };
  if (some('inconclusive')) return { verdict: 'inconclusive' };
  return some('pass') ? { verdict: 'pass' } : { verdict: 'inconclusive', message: 'No check ran.' };
}

/** Stands in for the result of a check that never delivered one. */
export function unfinished({ id, kind }: Pick<CheckResult, 'id' | 'kind'>, message: string): CheckResult {
  return { id, kind, verdict: 'inconclusive', unfinished: true, message, seconds: 0 };
}

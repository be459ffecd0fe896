// The battery, judged: it must fail every planted fault and pass every correct solver.
import { type Check, type Context, check, runCheck } from '../../harness/check.ts';
import { overall } from '../../harness/document.ts';
import type { BatteryRecord, CheckResult, Finding } from '../../harness/result.ts';
import { batteryOf, subjectOf } from '../verify/battery.ts';
import { CORRECT } from './correct.ts';
import { CORRECT_IN_PLANE } from './correct-plane.ts';
import { PLANTED } from './planted.ts';
import type { Fault, Specimen } from './specimen.ts';

async function examine({ solver, claims }: Specimen, context: Context): Promise<CheckResult[]> {
  const results: CheckResult[] = [];
  for (const own of batteryOf(solver, claims)) {
    const result = await runCheck(own, context);
    results.push(result);
    // Runs in the plane are dear, and the first failure decides both the catch and the diagnosis.
    if (claims.dimensions === 2 && result.verdict === 'fail') break;
  }
  return results;
}

function recordOf({ claims }: Specimen, results: readonly CheckResult[]): BatteryRecord {
  return {
    equation: subjectOf(claims),
    checks: results.map(({ id, verdict, cause }) => ({ id, verdict, cause })),
  };
}

const troubles = (results: readonly CheckResult[]): string[] =>
  results
    .filter(({ verdict }) => verdict === 'fail' || verdict === 'inconclusive')
    .map(({ id, verdict, cause, message }) => `${id}: ${verdict}${cause ? ` (${cause})` : ''}. ${message}`);

/** A wrong diagnosis is recorded, and still a catch. A bug in fluxcheck is none. */
export function judgePlanted(planted: Fault, results: readonly CheckResult[]): Finding {
  const { mistake, cause: expected } = planted;
  const failed = results.filter(({ verdict }) => verdict === 'fail');
  const caught = failed.find(({ cause }) => cause !== 'internal');
  const diagnosed = failed[0]?.cause;
  const common = {
    battery: { ...recordOf(planted, results), expected, diagnosed },
    notes: troubles(results),
  };
  if (!caught) return { ...common, verdict: 'fail', message: `The battery missed this mistake. ${mistake}` };
  const named =
    diagnosed === expected ? `rightly as ${expected}` : `as ${diagnosed ?? 'nothing'}, not ${expected}`;
  return {
    ...common,
    verdict: 'pass',
    message: `${mistake} Caught by ${caught.id}, and diagnosed ${named}.`,
  };
}

export function judgeCorrect(correct: Specimen, results: readonly CheckResult[]): Finding {
  const { verdict, message = '' } = overall(results);
  const common = { battery: recordOf(correct, results), notes: troubles(results) };
  if (verdict === 'pass') return { ...common, verdict, message: 'The battery passes this correct solver.' };
  const alarm = `A false alarm: the battery's verdict on this correct solver is "${verdict}". ${message}`;
  return { ...common, verdict: 'fail', message: alarm.trim() };
}

function checksFor<S extends Specimen>(
  group: string,
  specimens: readonly S[],
  judge: (specimen: S, results: readonly CheckResult[]) => Finding,
): Check[] {
  return specimens.map((one) => ({
    ...check('fault', one.id, async (context) => judge(one, await examine(one, context)), 'full'),
    id: `faults/${group}/${one.id}`,
  }));
}

export const FAULT_CHECKS: readonly Check[] = [
  ...checksFor('planted', PLANTED, judgePlanted),
  ...checksFor('correct', [...CORRECT, ...CORRECT_IN_PLANE], judgeCorrect),
];

// One results document, gated on another.
import { InputError } from '../../references/input-error.ts';
import { overall } from '../document.ts';
import type { Change, CheckResult, Results } from '../result.ts';
import { globToRegExp } from '../run/select.ts';
import { short } from '../words.ts';
import { commonGrids, type Difference, measuredChanges } from './measures.ts';

const MARGIN = 0.1;

/** The new document with its changes, and a verdict on them alone: a failure that the baseline shares is none. */
export function compareResults(baseline: Results, results: Results, margin = MARGIN): Results {
  if (!(margin >= 0 && Number.isFinite(margin)))
    throw new InputError(`The margin is ${margin}. Give a share of 0 or more, such as 0.1 for 10%.`);
  const known = new Map(baseline.checks.map((check) => [check.id, check]));
  const changes: Change[] = [
    ...results.checks.flatMap((now) =>
      differences(known.get(now.id), now, margin).map((change) => ({ id: now.id, ...change })),
    ),
    ...absent(baseline, results).vanished.map(
      ({ id, verdict }): Change => ({
        id,
        type: verdict === 'skipped' ? 'note' : 'regression',
        what: 'vanished',
        message: 'The baseline has this check, and this run does not.',
      }),
    ),
  ];
  const compared = results.checks.filter((now) => comparable(known.get(now.id), now)).length;
  const regressions = changes.filter(({ type }) => type === 'regression').length;
  const judged = (verdict: Results['verdict'], message: string): Results => ({
    ...results,
    verdict,
    message,
    changes,
  });
  if (regressions > 0) return judged('fail', `${counted(regressions, 'regression')} against the baseline.`);
  const gap = incompleteness(results);
  if (gap) return judged('inconclusive', gap);
  if (compared === 0)
    return judged('inconclusive', 'Nothing was compared: the baseline shares no measurement with this run.');
  if (results.checks.some(({ id, verdict }) => verdict === 'inconclusive' && !known.has(id)))
    return judged('inconclusive', 'A new check is inconclusive.');
  return judged('pass', `No regression in ${counted(compared, 'check')} of the baseline.`);
}

/** A run must pass both its own checks and the comparison. */
export function gateResults(baseline: Results, results: Results, margin?: number): Results {
  const compared = compareResults(baseline, results, margin);
  const keepsItsOwn = compared.verdict === 'pass' || results.verdict === 'fail';
  return keepsItsOwn ? { ...compared, verdict: results.verdict } : compared;
}

/** The checks of the baseline that the run lacks: by the user's own choice, or not. */
export function absent(baseline: Results, results: Results): Record<'leftOut' | 'vanished', CheckResult[]> {
  const present = new Set(results.checks.map(({ id }) => id));
  const omitted = new Set(results.selection?.omitted);
  const patterns = (results.selection?.globs ?? []).map(globToRegExp);
  const leftOut = ({ id }: CheckResult): boolean =>
    omitted.has(id) || (patterns.length > 0 && !patterns.some((pattern) => pattern.test(id)));
  const missing = baseline.checks.filter(({ id }) => !present.has(id));
  return { leftOut: missing.filter(leftOut), vanished: missing.filter((check) => !leftOut(check)) };
}

/** Why a document tells less than its run was asked to, if it does. */
export function incompleteness({ checks, verdict, message, changes }: Results): string | undefined {
  if (checks.some(unfinished)) return message ?? 'The run was interrupted.';
  // Worse than its checks, and not through a baseline: a merge that lacks a shard.
  if (!changes && verdict !== 'pass' && overall(checks).verdict === 'pass') return message;
  return undefined;
}

const unfinished = (check: CheckResult): boolean => check.unfinished === true;

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

function comparable(old: CheckResult | undefined, now: CheckResult): boolean {
  return !!old && old.verdict !== 'skipped' && now.verdict !== 'skipped' && !onOtherGrids(old, now);
}

const onOtherGrids = (old: CheckResult, now: CheckResult): boolean =>
  !!old.levels?.length && old.verdict !== 'fail' && commonGrids(old, now).length === 0;

function differences(old: CheckResult | undefined, now: CheckResult, margin: number): Difference[] {
  if (unfinished(now)) return [];
  if (!old)
    return now.verdict === 'fail'
      ? [{ type: 'regression', what: 'new', message: `A new check fails. ${now.message}` }]
      : [{ type: 'note', what: 'new', message: 'The baseline does not have this check.' }];
  const changes = verdictChanges(old, now);
  // The numbers of a control, and of a check that failed already, may be those of a blow-up.
  if (now.control || old.verdict === 'fail' || old.verdict === 'skipped' || now.verdict === 'skipped')
    return changes;
  if (onOtherGrids(old, now) && changes.length === 0)
    changes.push({ type: 'note', what: 'error', message: 'No error was compared: the grids all differ.' });
  return [...changes, ...measuredChanges(old, now, margin), ...timeChanges(old.seconds, now.seconds)];
}

function verdictChanges({ verdict: was }: CheckResult, { verdict: is, message }: CheckResult): Difference[] {
  if (was === is)
    return is === 'fail'
      ? [{ type: 'note', what: 'verdict', message: 'It failed in the baseline too.' }]
      : [];
  const worse = is === 'fail' || is === 'skipped' || was === 'pass';
  return [
    {
      type: worse ? 'regression' : is === 'pass' ? 'improvement' : 'note',
      what: is === 'skipped' ? 'skipped' : 'verdict',
      message: `The verdict went from ${was} to ${is}. ${message}`.trim(),
    },
  ];
}

/** Shown when a person would notice, and never gated: the baseline may be another machine's. */
function timeChanges(before: number, after: number): Difference[] {
  const [least, most] = [Math.min(before, after), Math.max(before, after)];
  if (!(least > 0 && most > 2 * least && most - least > 1)) return [];
  const message = `It took ${short(after)} s, against ${short(before)} s. Seconds are not gated.`;
  return [{ type: 'note', what: 'seconds', message, before, after }];
}

// A run in Markdown, for a pull request or a job summary.
import type { Change, CheckResult, Results } from '../harness/result.ts';
import { changedValue, changesOfType, changeTally, counted, objection } from './changes.ts';
import { duration, tally } from './format.ts';
import { markdownText } from './markdown.ts';
import { plain } from './terminal.ts';

/** GitHub refuses a comment of over 65,536 characters. The rest is room for headings and notes of cuts. */
const ROOM = 62_000;
const LONGEST_TEXT = 600;
const LONGEST_REPLAY = 4000;

interface Section {
  readonly title: string;
  readonly entries: readonly string[];
}

export function markdownSummary(results: Results): string {
  const { verdict, checks, seconds, changes } = results;
  const ofChecks = (own: CheckResult['verdict']): string[] =>
    checks.filter((check) => check.verdict === own).map(checkEntry);
  const ofChanges = (type: Change['type']): string[] => changesOfType(results, type).map(changeEntry);
  const opening = [
    `## fluxcheck: ${verdict}`,
    `${tally(checks)}${seconds ? ` in ${duration(seconds)}` : ''}. ${text(objection(results) ?? results.message ?? '')}`.trim(),
    ...(changes ? [`Against the baseline: ${changeTally(results)}.`] : []),
  ].join('\n\n');
  const sections = [
    { title: 'Regressions', entries: ofChanges('regression') },
    { title: 'Failures', entries: ofChecks('fail') },
    { title: 'Inconclusive', entries: ofChecks('inconclusive') },
    { title: 'Improvements', entries: ofChanges('improvement') },
    { title: 'Other changes', entries: ofChanges('note') },
    { title: 'Skipped', entries: ofChecks('skipped') },
  ].filter(({ entries }) => entries.length > 0);
  return `${[opening, ...fitted(sections, ROOM - opening.length)].join('\n\n')}\n`;
}

/** Each section may take half of the room that is left, and the last all of it, so that none crowds out the next. */
function fitted([first, ...rest]: readonly Section[], room: number): string[] {
  if (!first) return [];
  const wanted = rest.flatMap(({ entries }) => entries).reduce((sum, entry) => sum + entry.length + 1, 0);
  const share = Math.max(room / 2, room - wanted);
  const kept: string[] = [];
  let used = 0;
  for (const entry of first.entries) {
    if (used + entry.length + 1 > share) break;
    kept.push(entry);
    used += entry.length + 1;
  }
  const cut = first.entries.length - kept.length;
  const note = cut > 0 ? `\n\n_Cut for length: ${counted(cut, 'more item')}. The full report has all._` : '';
  return [`### ${first.title}\n\n${kept.join('\n')}${note}`, ...fitted(rest, room - used)];
}

function checkEntry({ id, message, cause, diagnosis, replay }: CheckResult): string {
  return [
    `- **${text(id)}**: ${text(message)}`,
    ...(cause ? [`  - Cause: ${text(cause)}`] : []),
    ...(diagnosis ? [`  - Likely mistake: ${text(diagnosis.likelyMistake)}`] : []),
    ...(replay ? replayLines(replay) : []),
  ].join('\n');
}

/** A command is given whole or not at all, in a fence longer than any within it. */
function replayLines(command: string): string[] {
  if (command.length > LONGEST_REPLAY) return ['  - Replay: cut for length; the full report has it.'];
  const fence = '`'.repeat(Math.max(2, ...(command.match(/`+/g) ?? []).map((run) => run.length)) + 1);
  return [
    '  - Replay:',
    ...[`${fence}sh`, ...plain(command).split('\n'), fence].map((line) => `    ${line}`),
  ];
}

function changeEntry({ id, what, message, before, after }: Change): string {
  const both = before !== undefined && after !== undefined;
  const values = both ? ` ${changedValue(what, before)} → ${changedValue(what, after)}` : '';
  return `- **${text(id)}** (${what}${values}): ${text(message)}`;
}

/** A word joiner after an @ keeps a solver's output from notifying somebody. */
function text(words: string): string {
  const short = words.length > LONGEST_TEXT ? `${words.slice(0, LONGEST_TEXT)}… (cut)` : words;
  return markdownText(short).trim().replaceAll('@', '@&#8288;');
}

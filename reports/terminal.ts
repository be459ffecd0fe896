import type { Change, CheckResult, Results, Verdict } from '../harness/result.ts';
import { faultShares } from './faults.ts';
import { duration, groupBy, tally, worstFirst } from './format.ts';
import { comparisonTables, outcomes, type PaperResults, papersOf, reasons } from './papers.ts';
import { orderTables, type Table } from './tables.ts';

const COLOURS: Readonly<Record<Verdict, number>> = { pass: 32, fail: 31, inconclusive: 33, skipped: 2 };

/** A solver's own words may hold escape sequences, which must not reach the terminal. */
export function plain(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '?');
}

/** What needs attention in full, and the rest as counts. A lone check always shows its tables. */
export function summary(results: Results, colour: boolean): string {
  const { checks, verdict, message, seconds } = results;
  const badge = (word: Verdict): string =>
    colour ? `\x1b[1;${COLOURS[word]}m${word.toUpperCase()}\x1b[0m` : word.toUpperCase();
  const alone = checks.length === 1;
  // A benchmark is run for its figures, and ends with its answer.
  const benchmark = checks.every(({ kind }) => kind === 'efficiency');
  const shown = benchmark
    ? checks.toSorted((a, b) => Number(!a.efficiency) - Number(!b.efficiency))
    : worstFirst(checks).filter((check) => alone || check.verdict !== 'pass');
  // Checks that were skipped or interrupted for one reason share one entry.
  const details = groupBy(shown, (check) =>
    check.verdict === 'fail' || check.levels ? check.id : check.message,
  ).map(([, alike]) => {
    const [check] = alike;
    const others = alike.length > 1 ? ` and ${alike.length - 1} more` : '';
    return `${badge(check.verdict)} ${plain(check.id)}${others}\n${indent(plain(detail(check, alone || benchmark)))}\n\n`;
  });
  const kinds = alone
    ? []
    : groupBy(checks, ({ kind }) => kind).map(([kind, own]) => `  ${kind.padEnd(14)}${tally(own)}\n`);
  const cached = checks.filter((check) => check.cached).length;
  const closing = `${badge(verdict)}: ${tally(checks)} in ${duration(seconds)}${cached > 0 ? ` (${cached} cached)` : ''}.${message ? ` ${plain(message)}` : ''}\n`;
  const shares = faultShares(checks).map((sentence) => `${sentence}\n`);
  return [
    ...details,
    ...papersOf(checks).map((paper) => plain(paperSummary(paper, alone))),
    ...kinds,
    ...shares,
    ...changeLines(results.changes ?? []),
    closing,
  ].join('');
}

/** One check with all its tables, in no colour. */
export function inFull(check: CheckResult): string {
  return plain(`${check.verdict.toUpperCase()} ${check.id}\n${indent(detail(check, true))}`);
}

/** Regressions come last, beside the verdict. Many notes that say the same share one entry. */
function changeLines(changes: readonly Change[]): string[] {
  return (['note', 'improvement', 'regression'] as const).flatMap((type) =>
    groupBy(
      changes.filter((change) => change.type === type),
      ({ id, message }) => (type === 'note' ? message : id),
    ).map(([, alike]) => {
      const others = type === 'note' && alike.length > 1 ? ` and ${alike.length - 1} more` : '';
      const messages = [...new Set(alike.map(({ message }) => message))].join('\n');
      return plain(`${type.toUpperCase()} ${alike[0].id}${others}\n${indent(messages)}\n`);
    }),
  );
}

function paperSummary({ id, title, citation, checks, findings }: PaperResults, alone: boolean): string {
  const lines = alone ? [] : findings.map(({ outcome, message }) => `- ${outcome}: ${message}`);
  return `${id}: ${outcomes(checks)}\n${indent([`${title}. ${citation}`, ...lines].join('\n'))}\n\n`;
}

/** All the evidence of a check, as plain text. */
export function detail(check: CheckResult, alone: boolean): string {
  const { message, cause, notes = [], counterexample, diagnosis, replay } = check;
  const tables = orderTables(check);
  const telling = tables.filter(
    ({ caption }) => alone || new RegExp(`\\b${caption.replace(/\W/g, '.')}\\b`).test(message),
  );
  return [
    message,
    ...(cause ? [`Cause: ${cause}`] : []),
    ...(diagnosis
      ? [...diagnosis.evidence.map((line) => `  - ${line}`), `Likely mistake: ${diagnosis.likelyMistake}`]
      : []),
    ...(replay ? [`Replay: ${replay}`] : []),
    ...(counterexample ? [`Counterexample: ${JSON.stringify(counterexample.input)}`] : []),
    ...notes,
    ...(check.paper && check.criteria ? check.criteria : []).map(
      ({ name, passed, detail }) => `${passed ? 'Holds' : 'FAILS'}: the ${name} ${detail}.`,
    ),
    ...(check.tables ?? []).map(aligned),
    ...telling.map(aligned),
    ...comparisonTables(check).map(aligned),
    ...reasons(check),
  ].join('\n');
}

export function aligned({ caption, head, rows }: Table): string {
  const widths = head.map((label, j) => Math.max(label.length, ...rows.map((row) => row[j]?.length ?? 0)));
  const line = (row: readonly string[]): string => row.map((cell, j) => cell.padStart(widths[j])).join('  ');
  return ['', caption, line(head), ...rows.map(line)].join('\n');
}

function indent(text: string): string {
  return text.replace(/^(?=.)/gm, '  ');
}

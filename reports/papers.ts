// The checks of each paper, and their comparisons, as text for any format.
import type { CheckResult, Comparison, Outcome, Reading, Source, Table } from '../harness/result.ts';
import { groupBy } from './format.ts';

export interface PaperResults extends Source {
  readonly checks: readonly CheckResult[];
  /** Refuted claims, then errata. */
  readonly findings: readonly CheckResult[];
}

const OUTCOMES: readonly Outcome[] = ['reproduced', 'corrected', 'refuted', 'not-checkable'];

/** A check that passes with no outcome tests no claim of the paper. */
const OWN_STUDY = 'of our own';
const OPEN = 'not established';

export function papersOf(all: readonly CheckResult[]): PaperResults[] {
  // By id, because a check that was interrupted names no paper.
  const ofPapers = all.filter(({ id }) => id.startsWith('paper/'));
  return groupBy(ofPapers, ({ id }) => id.split('/')[1]).map(([id, checks]) => ({
    ...(checks.find((check) => check.paper)?.paper ?? { id, title: id, citation: '' }),
    checks,
    findings: ['refuted', 'corrected'].flatMap((wanted) =>
      checks.filter(({ outcome }) => outcome === wanted),
    ),
  }));
}

/** As in "12 reproduced, 1 refuted". */
export function outcomes(checks: readonly CheckResult[]): string {
  const standings = checks.map(({ outcome, verdict }) => outcome ?? (verdict === 'pass' ? OWN_STUDY : OPEN));
  return [...OUTCOMES, OWN_STUDY, OPEN]
    .map((wanted) => [standings.filter((standing) => standing === wanted).length, wanted] as const)
    .filter(([count]) => count > 0)
    .map(([count, standing]) => `${count} ${standing.replace('-', ' ')}`)
    .join(', ');
}

function digits(value: Reading, most: number): string {
  if (typeof value !== 'number') return String(value);
  const rounded = Number(value.toPrecision(most));
  const moderate = rounded === 0 || (Math.abs(rounded) >= 0.1 && Math.abs(rounded) < 1e6);
  return moderate ? String(rounded) : rounded.toExponential();
}

function ratio({ printed, computed }: Comparison): string {
  return typeof printed === 'number' && typeof computed === 'number' && printed !== 0
    ? (computed / printed).toFixed(3)
    : '';
}

const CAPTIONS = {
  printed: 'Printed and computed',
  independent: 'Computed by an independent implementation, and here',
  theory: 'Theory and computed',
};

/** A table for each origin, so that only the paper's own values stand under "printed". */
export function comparisonTables({ comparisons = [] }: CheckResult): Table[] {
  return Object.entries(CAPTIONS).flatMap(([heading, caption]) => {
    const own = comparisons.filter(({ origin = 'printed' }) => origin === heading);
    return own.length > 0 ? [comparisonTable(caption, heading, own)] : [];
  });
}

function comparisonTable(caption: string, heading: string, comparisons: readonly Comparison[]): Table {
  const rows = comparisons.map((one) => [
    one.label,
    digits(one.printed, 12),
    digits(one.computed, 4),
    ratio(one),
    one.asserted ? (one.rule ?? 'yes') : 'only shown',
    one.holds === undefined ? '' : one.holds ? 'yes' : 'NO',
  ]);
  const unrounded = comparisons.map((one, i) => {
    const quotient = ratio(one) && Number(one.computed) / Number(one.printed);
    return [one.label, one.printed, one.computed, quotient, ...rows[i].slice(4)].map(String);
  });
  const head = ['', heading, 'computed', 'ratio', 'asserted', 'holds'];
  return { caption, head, rows, unrounded };
}

/** Each tolerance once, with its reason. */
export function reasons({ comparisons = [] }: CheckResult): string[] {
  return [...new Set(comparisons.flatMap(({ rule, reason }) => (reason ? [`"${rule}": ${reason}`] : [])))];
}

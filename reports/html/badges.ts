// The small marks and links that every section uses.
import type { CheckResult, Verdict } from '../../harness/result.ts';
import { worstFirst } from '../format.ts';
import { type Content, html, type Markup } from './markup.ts';

/** No verdict is told by colour alone. */
export const SIGNS: Readonly<Record<Verdict, string>> = {
  pass: '✓',
  fail: '✕',
  inconclusive: '?',
  skipped: '–',
};

export function badge(verdict: Verdict): Markup {
  return html`<span class="badge ${verdict}">${verdict}</span>`;
}

export function outcomeBadge({ outcome }: Pick<CheckResult, 'outcome'>): Content {
  return outcome && html`<span class="badge outcome ${outcome}">${outcome.replace('-', ' ')}</span>`;
}

export function verdictOf(checks: readonly CheckResult[]): Verdict {
  return worstFirst(checks).find(({ verdict }) => verdict !== 'skipped')?.verdict ?? 'skipped';
}

/** How many checks have the verdict of the whole, as in "3/10"; or just how many, if all do. */
export function shareOf(checks: readonly CheckResult[]): string {
  const whole = verdictOf(checks);
  const count = checks.filter(({ verdict }) => verdict === whole).length;
  return count < checks.length ? `${count}/${checks.length}` : String(count);
}

export function needsAttention({ verdict }: CheckResult): boolean {
  return verdict === 'fail' || verdict === 'inconclusive';
}

export function anchor(id: string): string {
  // encodeURI throws on half a surrogate pair.
  return `#${encodeURI(id.replace(/\p{Cs}/gu, '\ufffd'))}`;
}

/** A check's id, as a link if the page holds that check. */
export function checkLink(id: string, checks: readonly CheckResult[]): Markup {
  const name = html`<code>${id}</code>`;
  return checks.some((check) => check.id === id) ? html`<a href="${anchor(id)}">${name}</a>` : name;
}

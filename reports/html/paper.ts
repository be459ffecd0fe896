import { worstFirst } from '../format.ts';
import { outcomes, type PaperResults } from '../papers.ts';
import { anchor, badge, needsAttention, outcomeBadge, verdictOf } from './badges.ts';
import type { CheckSection } from './check.ts';
import { html, type Markup } from './markup.ts';

/** What a reader of the paper should know comes first, and the evidence below. */
export function paperPage(
  { id, title, citation, checks, findings }: PaperResults,
  section: CheckSection,
  alone: boolean,
): Markup {
  const items = [...findings, ...checks.filter(({ outcome }) => outcome === 'not-checkable')].map(
    (check) =>
      html`<li>${outcomeBadge(check)}<span>${check.message} <a href="${anchor(check.id)}">Evidence</a></span></li>`,
  );
  const sections = worstFirst(checks).map((check) =>
    section(check, (alone && checks.length === 1) || needsAttention(check)),
  );
  return html`<details class="paper group" id="paper/${id}" ${(alone || checks.some(needsAttention)) && 'open'}>
<summary>${badge(verdictOf(checks))}<h3>${title}</h3><span class="order">${outcomes(checks)}</span></summary>
<p class="note">${citation} <a href="${anchor(`paper/${id}`)}"><code>${id}</code></a></p>${items.length > 0 && html`<ul class="findings digest">${items}</ul>`}${sections}</details>`;
}

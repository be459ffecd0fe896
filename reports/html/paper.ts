import { worstFirst } from '../format.ts';
import { outcomes, type PaperResults } from '../papers.ts';
import { checkSection, outcomeBadge } from './check.ts';
import { html, type Markup } from './markup.ts';

/** What a reader of the paper should know comes first, and the evidence below. */
export function paperSection({ id, title, citation, checks, findings }: PaperResults): Markup {
  const items = findings.map(
    (check) =>
      html`<li>${outcomeBadge(check)}<span>${check.message} <a href="#${encodeURI(check.id)}">Evidence</a></span></li>`,
  );
  const sections = worstFirst(checks).map((check) =>
    checkSection(check, checks.length === 1 || check.verdict === 'fail' || check.verdict === 'inconclusive'),
  );
  return html`<section id="paper/${id}"><h3>${title}</h3><p class="note">${citation}</p><p><b>${outcomes(checks)}.</b></p>
${items.length > 0 && html`<ul class="findings">${items}</ul>`}${sections}</section>`;
}

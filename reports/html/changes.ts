import type { Change, Results } from '../../harness/result.ts';
import { CHANGE_TYPES, changedValue, changesOfType, changeTally } from '../changes.ts';
import { checkLink } from './badges.ts';
import { type Content, html, type Markup } from './markup.ts';

/** Beyond so many, improvements and notes fold away. Regressions never do. */
const MOST_OPEN = 12;

/** What changed against the baseline. */
export function changesSection(results: Results): Content {
  const { changes, checks } = results;
  if (!changes) return undefined;
  if (changes.length === 0) return html`<p id="changes">Nothing changed against the baseline.</p>`;
  const row = ({ id, type, what, before, after, message }: Change): Markup =>
    html`<tr><td><span class="badge ${type}">${type}</span></td><td>${checkLink(id, checks)}<br>${message}</td>
      <td>${what}</td><td>${changedValue(what, before)}</td><td>${changedValue(what, after)}</td></tr>`;
  const table = (own: readonly Change[]): Content =>
    own.length > 0 &&
    html`<div class="scroll"><table class="changes"><thead><tr><th></th><th>check</th><th>what</th><th>before</th><th>after</th></tr></thead><tbody>${own.map(row)}</tbody></table></div>`;
  const sorted = CHANGE_TYPES.flatMap((type) => changesOfType(results, type));
  const open = Math.max(MOST_OPEN, changesOfType(results, 'regression').length);
  const folded = sorted.slice(open);
  return html`<section id="changes"><h2>Against the baseline</h2><p>${changeTally(results)}.</p>${table(sorted.slice(0, open))}
    ${folded.length > 0 && html`<details><summary>${folded.length} more</summary>${table(folded)}</details>`}</section>`;
}

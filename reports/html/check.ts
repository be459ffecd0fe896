import type { CheckResult, Verdict } from '../../harness/result.ts';
import { duration, twoDecimals } from '../format.ts';
import { comparisonTables, reasons } from '../papers.ts';
import { orderTables, type Table } from '../tables.ts';
import { chart } from './chart.ts';
import { fieldPicture } from './map.ts';
import { type Content, html, type Markup } from './markup.ts';
import { convergencePlot, epsilonPlots, profilePlot } from './plots.ts';

export function badge(verdict: Verdict): Markup {
  return html`<span class="badge ${verdict}">${verdict}</span>`;
}

/** A check's id, as a link if the page holds that check. */
export function checkLink(id: string, checks: readonly CheckResult[]): Markup {
  const name = html`<code>${id}</code>`;
  // encodeURI throws on half a surrogate pair.
  const anchor = encodeURI(id.replace(/\p{Cs}/gu, '\ufffd'));
  return checks.some((check) => check.id === id) ? html`<a href="#${anchor}">${name}</a>` : name;
}

export function outcomeBadge({ outcome }: CheckResult): Content {
  return outcome && html`<span class="badge outcome ${outcome}">${outcome.replace('-', ' ')}</span>`;
}

export function table({ caption, head, rows }: Table): Markup {
  const body = rows.map((row) => html`<tr>${row.map((cell) => html`<td>${cell}</td>`)}</tr>`);
  return html`<div class="scroll"><table class="numbers"><caption>${caption}</caption>
    <thead><tr>${head.map((label) => html`<th>${label}</th>`)}</tr></thead><tbody>${body}</tbody></table></div>`;
}

/** One line that opens to all the evidence. */
export function checkSection(check: CheckResult, open: boolean): Markup {
  const { id, verdict, message, cause, observed, claimed, seconds, notes = [], profiles = [] } = check;
  const order =
    observed !== undefined &&
    `order ${twoDecimals(observed)}${claimed ? ` of ${Number(claimed.toPrecision(3))}` : ''}`;
  return html`<details id="${id}" ${open && 'open'}>
    <summary>${badge(verdict)}<code>${id}</code>${outcomeBadge(check)}<span class="order">${order}</span><span class="time">${duration(seconds)}</span></summary>
    <p class="message">${message}</p>
    ${cause && html`<p>Cause: <b>${cause}</b></p>`}
    ${diagnosis(check)}
    ${notes.map((note) => html`<p class="note">${note}</p>`)}
    ${criteria(check)}${counterexample(check)}
    <div class="figures">${check.figures?.map(chart)}${convergencePlot(check)}${epsilonPlots(check)}${profiles.map(profilePlot)}${check.maps?.map(fieldPicture)}</div>
    ${check.tables?.map(table)}${orderTables(check).map(table)}
    ${comparisonTables(check).map(table)}${reasons(check).map((reason) => html`<p class="note">${reason}</p>`)}
  </details>`;
}

function diagnosis({ diagnosis: found, replay }: CheckResult): Content {
  return [
    found &&
      html`<ul>${found.evidence.map((line) => html`<li>${line}</li>`)}</ul><p>Likely mistake: ${found.likelyMistake}</p>`,
    replay && html`<p>To repeat the failing run:</p><pre>${replay}</pre>`,
  ];
}

function criteria({ criteria: all }: CheckResult): Content {
  const items = all?.map(
    ({ name, passed, detail }) => html`<li>${badge(passed ? 'pass' : 'fail')} The ${name} ${detail}.</li>`,
  );
  return items && html`<ul class="criteria">${items}</ul>`;
}

function counterexample({ counterexample: found }: CheckResult): Content {
  return (
    found &&
    html`<p>Counterexample, shrunk ${found.shrinks} times:</p><pre>${JSON.stringify(found.input)}</pre>`
  );
}

import type { CheckResult } from '../../harness/result.ts';
import { csvOfTable } from '../csv.ts';
import { duration, twoDecimals } from '../format.ts';
import { latexOfTable } from '../latex.ts';
import { comparisonTables, reasons } from '../papers.ts';
import { orderTables, type Table } from '../tables.ts';
import { evidence, replay } from './attention.ts';
import { anchor, badge, needsAttention, outcomeBadge } from './badges.ts';
import { chart } from './chart.ts';
import { fieldPicture } from './map.ts';
import { type Content, html, type Markup } from './markup.ts';
import { packed } from './packed.ts';
import { convergencePlot, epsilonPlots, profilePlot } from './plots.ts';

/** One line that opens to all the evidence. */
export type CheckSection = (check: CheckResult, open: boolean) => Markup;

/** Characters of drawings that a page holds as they are. Later ones are packed, to keep it small and quick to open. */
const PLAIN_DRAWINGS = 1e6;

export function checkSections(): CheckSection {
  let room = PLAIN_DRAWINGS;
  return (check, open) => {
    const drawn = drawings(check);
    if (drawn.text === '') return section(check, open, undefined);
    room -= drawn.text.length;
    const plain = room > 0 || (open && !needsAttention(check));
    return section(
      check,
      open,
      plain
        ? html`<div class="figures">${drawn}</div>`
        : html`<div class="figures" data-packed="${packed(drawn.text)}"><noscript>These figures need scripts.</noscript></div>`,
    );
  };
}

function drawings(check: CheckResult): Markup {
  const { figures = [], profiles = [], maps = [] } = check;
  return html`${figures.map(chart)}${convergencePlot(check)}${epsilonPlots(check)}${profiles.map(profilePlot)}${maps.map(fieldPicture)}`;
}

function section(check: CheckResult, open: boolean, figures: Content): Markup {
  const { id, kind, verdict, message, cause, observed, claimed, seconds, notes = [] } = check;
  const order =
    observed !== undefined &&
    `order ${twoDecimals(observed)}${claimed ? ` of ${Number(claimed.toPrecision(3))}` : ''}`;
  const tables = [...(check.tables ?? []), ...orderTables(check), ...comparisonTables(check)];
  const exports = tables.map((one) => {
    const named = { ...one, caption: `${id}: ${one.caption}` };
    return { latex: latexOfTable(named), csv: csvOfTable(named) };
  });
  const note = (text: string): Markup => html`<p class="note">${text}</p>`;
  return html`<details class="check" id="${id}" data-verdict="${verdict}" data-kind="${kind}" ${tables.length > 0 && html`data-tables="${packed(JSON.stringify(exports))}"`} ${open && 'open'}>
<summary>${badge(verdict)}<code>${id}</code>${outcomeBadge(check)}<span class="order">${order}</span><span class="time">${duration(seconds)}</span></summary>
<a class="link" href="${anchor(id)}">Link</a><p class="message">${message}</p>${cause && html`<p>Cause: <b>${cause}</b></p>`}
${evidence(check)}${check.replay && replay(check.replay)}${notes.map(note)}${criteria(check)}${counterexample(check)}
${figures}${tables.map(table)}${reasons(check).map(note)}</details>`;
}

function table({ caption, head, rows }: Table): Markup {
  const body = rows.map((row) => html`<tr>${row.map((cell) => html`<td>${cell}</td>`)}</tr>`);
  return html`<div class="scroll"><table class="numbers"><caption>${caption}</caption><thead><tr>${head.map((label) => html`<th>${label}</th>`)}</tr></thead><tbody>${body}</tbody></table></div>`;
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

import type { CheckHistory, Results, Trend } from '../../harness/result.ts';
import { counted } from '../changes.ts';
import { VERDICTS } from '../format.ts';
import { badge, checkLink, SIGNS } from './badges.ts';
import { curves, decades, figure, type XY } from './figure.ts';
import { type Content, html, type Markup } from './markup.ts';
import { tick } from './plots.ts';

/** Verdicts by date, then the history of each check that moved. */
export function trendSection({ trend, checks }: Results): Content {
  if (!trend) return undefined;
  const { runs, omitted } = trend;
  const rows = runs.map(
    ({ created, verdict, counts }, j) =>
      html`<tr><td>${j + 1}</td><td>${date(created)}</td><td>${badge(verdict)}</td>${VERDICTS.map((own) => html`<td>${counts[own]}</td>`)}</tr>`,
  );
  const histories = trend.checks.map(
    (history, j) =>
      html`<details ${j < 3 && 'open'}><summary><span class="name">${checkLink(history.id, checks)}</span>${strip(history, runs)}</summary>
      <div class="figures">${plots(history)}</div></details>`,
  );
  return html`<section id="trend"><h2>Trend over ${counted(runs.length, 'run')}</h2>
    <div class="scroll"><table class="numbers"><thead><tr>${['run', 'date (UTC)', 'verdict', ...VERDICTS].map((label) => html`<th>${label}</th>`)}</tr></thead><tbody>${rows}</tbody></table></div>
    ${omitted.runs > 0 && html`<p class="note">Not shown: ${counted(omitted.runs, 'older run')}.</p>`}
    <p>${histories.length > 0 ? 'The checks that moved. Errors and work are those of the finest grid; seconds depend on the machine.' : 'No check moved.'}</p>${histories}
    ${omitted.checks > 0 && html`<p class="note">Not shown: ${counted(omitted.checks, 'more check')} that moved.</p>`}</section>`;
}

function date(created: string | undefined): string {
  const time = Date.parse(created ?? '');
  return Number.isNaN(time) ? 'undated' : new Date(time).toISOString().slice(0, 19).replace('T', ' ');
}

/** A square a run, with a sign for those who cannot tell the colours apart. */
function strip({ verdicts }: CheckHistory, runs: Trend['runs']): Markup {
  const signs = { ...SIGNS, absent: '·' };
  const squares = verdicts
    .map((verdict) => verdict ?? ('absent' as const))
    .map((word, j) => html`<i class="${word}" title="${date(runs[j]?.created)}: ${word}">${signs[word]}</i>`);
  return html`<span class="strip">${squares}</span>`;
}

function plots({ order, error, variable, work, seconds }: CheckHistory): Content {
  return [
    plot('Order', order),
    plot(`L1 error of ${variable}`, error, true),
    plot('Evaluations', work),
    plot('Seconds', seconds),
  ];
}

function plot(caption: string, values: readonly (number | null)[], mayBeLog = false): Content {
  const points = values.flatMap((value, j): XY[] =>
    value === null || !Number.isFinite(value) ? [] : [[j + 1, value]],
  );
  if (points.length === 0) return undefined;
  const ys = points.map(([, y]) => y);
  const [least, most] = [Math.min(...ys), Math.max(...ys)];
  // A linear axis takes in zero, so that noise looks like noise.
  const domain = [Math.min(0, least), Math.max(0, most) || 1];
  const y =
    mayBeLog && least > 0 && most > 10 * least
      ? { ...decades('', ys), label: null }
      : { domain, nice: true, label: null, ticks: 4, grid: true, tickFormat: tick };
  const ticks = values.map((_, j) => j + 1).filter((run) => (run - 1) % Math.ceil(values.length / 8) === 0);
  return figure(caption, [], {
    height: 150,
    x: { label: 'run', labelArrow: 'none', domain: [1, values.length], ticks, tickFormat: 'd', inset: 8 },
    y,
    marks: curves([{ name: caption, points }]),
  });
}

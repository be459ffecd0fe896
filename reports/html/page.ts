import { createHash } from 'node:crypto';
import type { CheckResult, Results } from '../../harness/result.ts';
import { duration, groupBy, tally, VERDICTS, worstFirst } from '../format.ts';
import { papersOf } from '../papers.ts';
import { shellWord } from '../shell.ts';
import { attentionSection } from './attention.ts';
import { anchor, checkLink, needsAttention, SIGNS, shareOf, verdictOf } from './badges.ts';
import { changesSection } from './changes.ts';
import { type CheckSection, checkSections } from './check.ts';
import { SCRIPT } from './client/script.ts';
import { guideTo } from './kinds.ts';
import { type Content, html, Markup } from './markup.ts';
import { faultMatrix } from './matrix.ts';
import { paperPage } from './paper.ts';
import { solverMatrix } from './solvers.ts';
import { STYLE } from './style.ts';
import { trendSection } from './trend.ts';

/** Should a user's text ever get past the escaping, the browser will still run no other script, and fetch nothing. */
const POLICY = `default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-${createHash('sha256').update(SCRIPT).digest('base64')}'`;

type Group = readonly [kind: string, checks: readonly CheckResult[]];

/** The report: one file, with nothing to fetch. */
export function page(results: Results): string {
  const { verdict, message, checks, seconds } = results;
  const isPaper = ([kind]: Group): number => Number(kind === 'reproduction');
  const kinds = groupBy(checks, ({ kind }) => kind).sort((a, b) => isPaper(b) - isPaper(a));
  const section = checkSections();
  return html`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>fluxcheck: ${verdict}</title><style>${new Markup(STYLE)}</style></head>
<body><header class="${verdict}"><h1>fluxcheck: ${verdict}</h1><p>${tally(checks)}${seconds > 0 && ` in ${duration(seconds)}`}. ${message}</p></header>
${checks.length > 1 && navigation(kinds)}
<main>${attentionSection(results)}<div class="digest">${changesSection(results)}${trendSection(results)}</div>${solverMatrix(checks)}
${kinds.map((group) => kindSection(group, section))}${timings(checks)}</main>
<footer id="run">${provenance(results)}<p>L1 and L2 norms are divided by the measure of the domain, unless a paper's check says otherwise.</p></footer>
<div id="tip" role="status" hidden></div><script>${new Markup(SCRIPT)}</script></body></html>
`.text;
}

function navigation(kinds: readonly Group[]): Markup {
  const options = (values: readonly string[], label: (value: string) => string): Markup[] =>
    values.map((value) => html`<option value="${value}">${label(value)}</option>`);
  const links = kinds.map(([kind, own]) => {
    const verdict = verdictOf(own);
    return html`<a href="${anchor(kind)}" title="${tally(own)}"><span class="badge ${verdict}">${SIGNS[verdict]} ${shareOf(own)}</span> ${guideTo(kind).title}</a>`;
  });
  return html`<form id="filters" role="search" hidden><input type="search" name="text" aria-label="Search the checks" placeholder="Search the checks (/)">
<select name="verdict" aria-label="Verdict"><option value="">any verdict</option>${options(VERDICTS, String)}</select>
<select name="kind" aria-label="Kind"><option value="">any kind</option>${options(
    kinds.map(([kind]) => kind),
    (kind) => guideTo(kind).title,
  )}</select><output></output></form>
${kinds.length > 1 && html`<nav class="digest">${links}</nav>`}`;
}

function kindSection([kind, checks]: Group, section: CheckSection): Markup {
  const { title, reading } = guideTo(kind);
  const papers = papersOf(checks);
  const others = checks.filter((check) => !papers.some((paper) => paper.checks.includes(check)));
  // The first check of each kind stands open, as a sample of what the others hold.
  const sections = worstFirst(others).map((check, j) => section(check, j === 0 || needsAttention(check)));
  const controls =
    others.some(({ control }) => control) &&
    html`<p class="note">A check under <code>control/</code> runs a scheme that is known to lack the property, and passes only if the harness catches it.</p>`;
  return html`<section id="${kind}" class="group"><h2>${title}</h2><p class="reading">${reading}</p>${controls}<div class="digest">${faultMatrix(checks)}</div>
${papers.map((paper) => paperPage(paper, section, papers.length === 1))}${sections}</section>`;
}

/** A document from elsewhere may say nothing of where it was made. */
function provenance({ environment, created, seed, command }: Partial<Results>): Markup {
  const { fluxcheck, node, processor, system, cores } = environment ?? {};
  const list = (...parts: (string | number | undefined)[]): string => parts.filter(Boolean).join(', ');
  const facts = [
    ['Versions', list(fluxcheck && `fluxcheck ${fluxcheck}`, node && `Node ${node}`)],
    ['Machine', list(processor, cores && `${cores} cores`, system)],
    ['Date', created],
    ['Seed', seed?.toString()],
    ['Command', command?.map(shellWord).join(' ')],
  ];
  return html`<dl>${facts.map(([name, fact]) => fact && html`<dt>${name}</dt><dd>${fact}</dd>`)}</dl>`;
}

function timings(checks: readonly CheckResult[]): Content {
  const slowest = checks
    .filter(({ seconds }) => seconds > 0)
    .toSorted((a, b) => b.seconds - a.seconds)
    .slice(0, 12);
  if (slowest.length < 2) return undefined;
  const rows = slowest.map(({ id, seconds }) => {
    const width = ((100 * seconds) / slowest[0].seconds).toFixed(1);
    return html`<tr><td>${checkLink(id, slowest)}</td><td class="time">${duration(seconds)}</td><td class="bar"><i style="width:${width}%"></i></td></tr>`;
  });
  return html`<section id="timings" class="digest"><h2>Timings</h2><p>The slowest checks.</p><table class="overview">${rows}</table></section>`;
}

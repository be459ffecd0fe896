import type { CheckResult, Kind, Results } from '../../harness/result.ts';
import { duration, groupBy, tally, worstFirst } from '../format.ts';
import { papersOf } from '../papers.ts';
import { changesSection } from './changes.ts';
import { badge, checkLink, checkSection } from './check.ts';
import { type Content, html, Markup } from './markup.ts';
import { faultMatrix } from './matrix.ts';
import { paperSection } from './paper.ts';
import { STYLE } from './style.ts';
import { trendSection } from './trend.ts';

const KINDS: Readonly<Record<Kind, string>> = {
  manufactured: 'Orders on manufactured solutions',
  order: 'Orders of convergence',
  riemann: 'Riemann problems',
  balance: 'Steady states',
  asymptotic: 'The stiff limit',
  uniform: 'Uniform accuracy in epsilon',
  property: 'Properties on random data',
  tableau: 'Tableaux',
  residual: 'Weak local residuals',
  efficiency: 'The cost of accuracy',
  reproduction: 'Published results',
  fault: 'Planted faults',
};

/** The report: one file, with no scripts and nothing to fetch. */
export function page(results: Results): string {
  const { verdict, message, checks, seconds } = results;
  const troubled = worstFirst(checks).filter(
    (check) => check.verdict === 'fail' || check.verdict === 'inconclusive',
  );
  const kinds = groupBy(checks, ({ kind }) => kind);
  const title = (kind: string): string => KINDS[kind as Kind] ?? kind;

  const overview = kinds.map(
    ([kind, own]) =>
      html`<tr><td>${badge(verdictOf(own))}</td><td><a href="#${kind}">${title(kind)}</a></td><td>${tally(own)}</td></tr>`,
  );
  const sections = kinds.map(([kind, own]) => {
    const papers = papersOf(own);
    const others = own.filter((check) => !papers.some(({ checks }) => checks.includes(check)));
    // The first check of each kind stands open, as a sample of what the others hold.
    const sections = worstFirst(others).map((check, j) =>
      checkSection(check, j === 0 || troubled.includes(check)),
    );
    return html`<section id="${kind}"><h2>${title(kind)}</h2>${faultMatrix(own)}${papers.map(paperSection)}${sections}</section>`;
  });

  return html`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>fluxcheck: ${verdict}</title><style>${new Markup(STYLE)}</style></head>
<body><header class="${verdict}"><h1>fluxcheck: ${verdict}</h1><p>${tally(checks)}${seconds > 0 && ` in ${duration(seconds)}`}. ${message}</p></header>
<main>${changesSection(results)}${attention(troubled)}${trendSection(results)}${checks.length > 1 && html`<table class="overview">${overview}</table>`}
${checks.some((check) => check.control) && html`<p class="note">A check under <code>control/</code> runs a scheme that is known to lack the property, and passes only if the harness catches it.</p>`}
${sections}${timings(checks)}</main>
<footer>${provenance(results)}.
L1 and L2 norms are divided by the length or area of the domain.</footer></body></html>
`.text;
}

/** A document from elsewhere may say nothing of where it was made. */
function provenance({ environment, created, seed }: Partial<Results>): string {
  const { fluxcheck = '', node, processor } = environment ?? {};
  return [
    `fluxcheck ${fluxcheck}`.trim(),
    node && `Node ${node}`,
    processor,
    created,
    seed !== undefined && `seed ${seed}`,
  ]
    .filter(Boolean)
    .join(', ');
}

function verdictOf(checks: readonly CheckResult[]): CheckResult['verdict'] {
  return worstFirst(checks).find(({ verdict }) => verdict !== 'skipped')?.verdict ?? 'skipped';
}

function attention(troubled: readonly CheckResult[]): Content {
  const items = troubled.map(
    ({ id, verdict, message, cause }) =>
      html`<li>${badge(verdict)} ${checkLink(id, troubled)}${cause && html` · cause: <b>${cause}</b>`}<br>${message.split('\n')[0]}</li>`,
  );
  return items.length > 0 && html`<ul class="attention">${items}</ul>`;
}

function timings(checks: readonly CheckResult[]): Content {
  const slowest = checks
    .filter(({ seconds }) => seconds > 0)
    .toSorted((a, b) => b.seconds - a.seconds)
    .slice(0, 12);
  if (slowest.length < 2) return undefined;
  const rows = slowest.map(({ id, seconds }) => {
    const width = ((100 * seconds) / slowest[0].seconds).toFixed(1);
    return html`<tr><td><code>${id}</code></td><td>${duration(seconds)}</td><td class="bar"><i style="width:${width}%"></i></td></tr>`;
  });
  return html`<section id="timings"><h2>Timings</h2><p>The slowest checks.</p><table class="overview">${rows}</table></section>`;
}

// The matrix of solver against property.
import type { CheckResult } from '../../harness/result.ts';
import { groupBy, tally } from '../format.ts';
import { anchor, SIGNS, shareOf, verdictOf } from './badges.ts';
import { guideTo } from './kinds.ts';
import { type Content, html, type Markup } from './markup.ts';

/** The columns into which the kind `property` is split, by a segment of the id. */
const PROPERTIES: readonly (readonly [string, RegExp])[] = [
  ['conservation', /^conservation$/],
  ['symmetry', /^(symmetry|mirror|shift|exchange|quarter-turn)$/],
  ['positivity', /^positiv/],
  ['TVD', /^tvd$/],
  [guideTo('balance').name, /lakes$/],
  ['stability', /^von-neumann$/],
];

function columnOf({ id, kind, solver }: CheckResult): string {
  const segments = kind === 'property' ? id.split('/').filter((segment) => segment !== solver) : [];
  return (
    PROPERTIES.find(([, name]) => segments.some((segment) => name.test(segment)))?.[0] ?? guideTo(kind).name
  );
}

/** Rows beyond these fold away, unless they need attention. */
const MOST_OPEN = 12;

export function solverMatrix(all: readonly CheckResult[]): Content {
  const checks = all.filter(
    ({ solver, control, kind }) => solver && !control && kind !== 'reproduction' && kind !== 'fault',
  );
  if (checks.length < 2) return undefined;
  const columns = [...new Set(checks.map(columnOf))];
  const troubled = (own: readonly CheckResult[]): number =>
    Number(['fail', 'inconclusive'].includes(verdictOf(own)));
  const solvers = groupBy(checks, ({ solver = '' }) => solver).sort(
    ([, a], [, b]) => troubled(b) - troubled(a) || b.length - a.length,
  );
  const row = ([solver, own]: (typeof solvers)[number]): Markup =>
    html`<tr><th scope="row"><code>${solver}</code></th>${columns.map((column) => cell(own.filter((check) => columnOf(check) === column)))}</tr>`;
  const table = (rows: typeof solvers): Markup =>
    html`<div class="scroll"><table class="solvers"><thead><tr><th>solver</th>${columns.map((name) => html`<th scope="col">${name}</th>`)}</tr></thead><tbody>${rows.map(row)}</tbody></table></div>`;
  const open = Math.max(MOST_OPEN, solvers.filter(([, own]) => troubled(own)).length);
  return html`<section id="solvers" class="digest"><h2>Solvers and properties</h2>
<p class="note">A cell has the worst verdict of its checks, and their number: ${SIGNS.pass} passed, ${SIGNS.fail} failed, ${SIGNS.inconclusive} inconclusive, ${SIGNS.skipped} skipped. A blank one was not checked.</p>
${table(solvers.slice(0, open))}${solvers.length > open && html`<details><summary>${solvers.length - open} more solvers</summary>${table(solvers.slice(open))}</details>`}</section>`;
}

function cell(checks: readonly CheckResult[]): Markup {
  if (checks.length === 0) return html`<td></td>`;
  const verdict = verdictOf(checks);
  const worst = checks.find((check) => check.verdict === verdict) ?? checks[0];
  return html`<td><a class="badge ${verdict}" href="${anchor(worst.id)}" title="${tally(checks)}" aria-label="${tally(checks)}">${SIGNS[verdict]} ${shareOf(checks)}</a></td>`;
}

// The matrix of solver against check of the battery, one table an equation.
import type { CheckResult, Verdict } from '../../harness/result.ts';
import { type Examined, examined, faultShares, isPlanted, rightCause } from '../faults.ts';
import { groupBy } from '../format.ts';
import { anchor, SIGNS } from './badges.ts';
import { type Content, html, Markup } from './markup.ts';

const MARKS: Readonly<Record<Verdict, string>> = { ...SIGNS, pass: '·' };

const STYLE = new Markup(`
.matrix { margin: 14px 0; font-size: 12px; line-height: 17px; }
.matrix th, .matrix td { padding: 0 8px 0 0; text-align: left; white-space: nowrap; font-weight: 400; }
.matrix thead th { vertical-align: bottom; padding-bottom: 4px; font-weight: 600; }
.matrix tr > :first-child { width: 200px; }
.matrix tbody { border-top: 1px solid var(--faint); }
.matrix tbody tr:hover { background: var(--shade); }
.matrix thead .check { padding: 0 0 4px; font-weight: 400; }
.matrix .check span { writing-mode: vertical-rl; rotate: 180deg; }
.matrix .mark { min-width: 19px; padding: 0; border: 1px solid var(--rule); text-align: center; }
.matrix .mark.fail, .matrix .mark.inconclusive { color: #fff; }
.matrix .mark.pass, .matrix .mark.skipped { background: none; }
.matrix .outcome { padding-left: 10px; }
.matrix .wrong { color: var(--wrong); font-weight: 600; }
.matrix .astray { color: var(--mended); font-weight: 600; }
`);

export function faultMatrix(checks: readonly CheckResult[]): Content {
  const all = examined(checks);
  if (all.length === 0) return undefined;
  return html`<style>${STYLE}</style><p><b>${faultShares(all).join(' ')}</b></p>
<p class="note">A row is a solver, with the planted faults above the correct ones, and a column is a check of the battery:
${MARKS.fail} failed, ${MARKS.inconclusive} inconclusive, ${MARKS.skipped} skipped, ${MARKS.pass} passed, blank if not claimed or, in two dimensions, after the first failure.
The diagnosis is that of the first check to fail.</p>
${groupBy(all, ({ battery }) => battery.equation).map(([equation, own]) => matrix(equation, own))}`;
}

function matrix(equation: string, solvers: readonly Examined[]): Markup {
  const columns = [...new Set(solvers.flatMap(({ battery }) => battery.checks.map(({ id }) => id)))];
  const heads = columns.map(
    (id) => html`<th class="check" title="${id}"><span>${id.replace(`/${equation}`, '')}</span></th>`,
  );
  const bodies = [solvers.filter(isPlanted), solvers.filter((solver) => !isPlanted(solver))].map(
    (group) => group.length > 0 && html`<tbody>${group.map((solver) => row(solver, columns))}</tbody>`,
  );
  return html`<div class="scroll"><table class="matrix">
<thead><tr><th>${equation}</th>${heads}<th class="outcome">diagnosis</th></tr></thead>${bodies}</table></div>`;
}

function row(solver: Examined, columns: readonly string[]): Markup {
  const { id, message, battery } = solver;
  const marks = columns.map((column) => {
    const found = battery.checks.find((check) => check.id === column);
    if (!found) return html`<td class="mark"></td>`;
    const { verdict, cause } = found;
    return html`<td class="mark ${verdict}" title="${column}: ${cause ?? verdict}">${MARKS[verdict]}</td>`;
  });
  return html`<tr><th><a href="${anchor(id)}" title="${message}">${id.split('/').at(-1)}</a></th>${marks}${outcome(solver)}</tr>`;
}

function outcome(solver: Examined): Markup {
  const { expected, diagnosed = 'none' } = solver.battery;
  const cell = (tone: string, text: Content): Markup => html`<td class="outcome ${tone}">${text}</td>`;
  const passed = solver.verdict === 'pass';
  if (!isPlanted(solver)) return passed ? cell('', 'correct, and passed') : cell('wrong', 'false alarm');
  if (!passed) return cell('wrong', `missed: ${expected}`);
  return rightCause(solver) ? cell('', expected) : cell('astray', `${diagnosed}, not ${expected}`);
}

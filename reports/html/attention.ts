// What a reader must see first: each failure with its cause, its evidence and the way to repeat it.
import type { CheckResult, Results } from '../../harness/result.ts';
import { worstFirst } from '../format.ts';
import { shellWord } from '../shell.ts';
import { badge, checkLink, needsAttention } from './badges.ts';
import { type Content, html } from './markup.ts';

/** A solver's standard error may be long. The check's own section has all of it. */
const MOST_LINES = 8;

export function attentionSection(results: Results): Content {
  const troubled = worstFirst(results.checks).filter(needsAttention);
  const items = troubled.map((check) => {
    const { id, verdict, message, cause } = check;
    const lines = message.split('\n');
    const again = check.replay ?? rerun(check, results);
    const shown = [evidence(check), again && replay(again)];
    // One mistake fails many checks alike, so only the first of each cause stands open.
    const first = !cause || troubled.find((other) => other.cause === cause) === check;
    return html`<li>${badge(verdict)} ${checkLink(id, troubled)}${cause && html` · cause: <b>${cause}</b>`}
<p class="message">${lines.slice(0, MOST_LINES).join('\n')}${lines.length > MOST_LINES && ' …'}</p>${first || !shown.some(Boolean) ? shown : html`<details><summary>Evidence and replay</summary>${shown}</details>`}</li>`;
  });
  return (
    items.length > 0 &&
    html`<section id="attention" class="digest"><h2>Needs attention</h2><ul class="attention">${items}</ul></section>`
  );
}

export function evidence({ diagnosis }: CheckResult): Content {
  return (
    diagnosis &&
    html`<ul>${diagnosis.evidence.map((line) => html`<li>${line}</li>`)}</ul><p>Likely mistake: ${diagnosis.likelyMistake}</p>`
  );
}

export function replay(command: string): Content {
  return html`<div class="replay"><pre aria-label="The command that repeats it">${command}</pre></div>`;
}

/** Where no run was kept: the check alone if `run` can name it, or else the whole command. */
function rerun({ id }: CheckResult, { command, seed }: Results): string | undefined {
  const [, name, ...rest] = command ?? [];
  if (!command || ['report', 'compare'].includes(name)) return undefined;
  if (name !== 'run') return command.map(shellWord).join(' ');
  const source = rest.flatMap((word, j) =>
    /^--(built-in|config=)/.test(word) || [word, rest[j - 1]].includes('--config') ? word : [],
  );
  const flags = [...source, '--tier', 'long', ...(seed === undefined ? [] : ['--seed', String(seed)])];
  return ['fluxcheck', 'run', id, ...flags].map(shellWord).join(' ');
}

// What the placeholders of an input deck stand for, and how they are told from the deck's own braces.
import { editDistance, InputError } from '../../references/input-error.ts';
import { LAWS } from '../../references/laws.ts';
import type { PlaneProblem } from '../plane/problem.ts';
import type { Problem } from '../problem.ts';

export type Given = Readonly<Record<string, number | readonly number[] | string>>;
export type Texts = ReadonlyMap<string, string>;

/** `{name}`, or `{{name}}` for that text itself. A shell's variable, with `$` before the brace, is neither. */
const BRACED = /\{\{([a-z][\w.-]*)\}\}|(?<!\$)\{([a-z][\w.-]*)\}/gi;

/** Names that mean a placeholder, even in a study that has no value for them. */
const RESERVED =
  'xmin xmax ymin ymax length dx time dt jump initial deck template gamma gravity epsilon speed sound stiffness'.split(
    ' ',
  );

export const isPlaneProblem = (problem: Problem | PlaneProblem): problem is PlaneProblem =>
  problem.domain.length === 4;

/** The numbers of one grid, from its counts along each axis. A list gives `{name}`, with commas, and `{name.1}`, `{name.2}`, ... */
export function numbersOf(
  [cells, ny]: readonly number[],
  problem: Problem | PlaneProblem | undefined,
  set: Given,
): Map<string, string> {
  const numbers: Record<string, Given[string]> = { ...set, ...(problem && settingsOf(problem)) };
  if (Array.isArray(numbers.domain)) {
    const [xmin, xmax, ymin, ymax] = numbers.domain;
    Object.assign(numbers, { xmin, xmax, length: xmax - xmin, dx: (xmax - xmin) / cells });
    if (ny) Object.assign(numbers, { ymin, ymax, dy: (ymax - ymin) / ny });
  }
  if (ny) Object.assign(numbers, { nx: cells, ny });
  return new Map(
    Object.entries({ ...numbers, cells, level: Math.log2(cells) }).flatMap(([name, value]) => [
      [name, String(value)] as const,
      ...(Array.isArray(value) ? value.map((part, k) => [`${name}.${k + 1}`, String(part)] as const) : []),
    ]),
  );
}

function settingsOf(problem: Problem | PlaneProblem): Given {
  const { equation, parameters, domain, time } = problem;
  const { riemann, flux }: Partial<Problem> = isPlaneProblem(problem) ? {} : problem;
  const settings: Record<string, Given[string]> = { ...parameters, domain, time, ...(flux && { flux }) };
  if (!riemann) return settings;
  const { conserved, primitive, toConserved } = LAWS[equation];
  for (const [side, w] of Object.entries({
    left: riemann.states[0],
    right: riemann.states[riemann.states.length - 1],
  })) {
    settings[side] = w;
    for (const [k, q] of toConserved(w, parameters).entries()) settings[`${side}.${conserved[k]}`] = q;
    for (const [k, value] of w.entries()) settings[`${side}.${primitive[k]}`] = value;
  }
  return { ...settings, jump: riemann.jump };
}

/** Every name in single braces, be it ours or the deck's. */
export function namesIn(text: string): string[] {
  return [...text.matchAll(BRACED)].flatMap(([, , name]) => name ?? []);
}

/** Throws for the first name in braces that is no placeholder, but was likely meant as one. */
export function checkSpelling(
  text: string,
  known: readonly string[],
  where: (index: number) => string,
): void {
  for (const { 2: name, index } of text.matchAll(BRACED)) {
    if (name === undefined || known.includes(name) || !looksOurs(name, known)) continue;
    const meant = RESERVED.includes(name) ? [] : known.filter((other) => resembles(name, other));
    const mend =
      meant.length > 0
        ? `Did you mean {${meant[0]}}?`
        : `Give it with --set ${name}=VALUE, or choose from: ${known.join(', ')}.`;
    throw new InputError(
      `${where(index)}: {${name}} has no value. ${mend} For the text {${name}} itself, write {{${name}}}.`,
    );
  }
}

export function substitute(text: string, values: Texts): string {
  const known = [...values.keys()];
  return text.replace(BRACED, (whole, escaped?: string, name = '') => {
    if (escaped === undefined) return values.get(name) ?? whole;
    return values.has(escaped) || looksOurs(escaped, known) ? `{${escaped}}` : whole;
  });
}

function looksOurs(name: string, known: readonly string[]): boolean {
  return RESERVED.includes(name) || /^(left|right)[._-]/.test(name) || known.some((k) => resembles(name, k));
}

/** One slip apart. Short names are left alone, since `{x}` and `{B}` are far more often the deck's own. */
function resembles(name: string, known: string): boolean {
  const [a, b] = [name.toLowerCase(), known.toLowerCase()];
  if (b.length < 4) return b.length > 1 && a === b;
  const letters = (word: string): string => [...word].sort().join('');
  return editDistance(a, b) <= (letters(a) === letters(b) ? 2 : 1);
}

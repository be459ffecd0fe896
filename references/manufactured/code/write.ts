// A manufactured solution as source code: which terms get names, and which names they get.
import { InputError } from '../../input-error.ts';
import { operandsOf } from '../graph.ts';
import { FUNCTIONS } from '../program.ts';
import type { Derived } from '../system.ts';
import { header } from './header.ts';
import {
  asNumber,
  atom,
  type Binding,
  type Code,
  type Language,
  operationCode,
  type Routine,
  real,
} from './language.ts';

/** In characters: the longest expression on a line, and the longest that reads better repeated than named. */
const LONGEST = 88;
const TRIFLE = 20;

/** Hands out names that are as near to those wanted as the language and the names already taken allow. */
function namer(language: Language, taken: readonly string[]): (wanted: string) => string {
  const key = (name: string): string => (language.ignoresCase ? name.toLowerCase() : name);
  const used = new Set(
    [...taken, ...FUNCTIONS, 'out', 'mms_exact', 'mms_source', 'mms_fields', 'mms_sign'].map(key),
  );
  return (wanted) => {
    let name = wanted.slice(0, 50);
    while (used.has(key(name)) || language.reserved.test(key(name))) name += '_';
    used.add(key(name));
    return name;
  };
}

export function writeCode(derived: Derived, language: Language): string {
  const { system, graph, coordinates, exact, forcing, fields } = derived;
  const variables = system.balances.map(({ name }) => name).join(', ');
  const jobs: [name: string, summary: string, outputs: readonly number[]][] = [
    ['exact', `The conserved variables: ${variables}.`, exact],
    ['source', 'The source to add to the right-hand side of each equation.', forcing],
  ];
  if (String(fields) !== String(exact))
    jobs.push(['fields', `The fields: ${Object.keys(system.fields).join(', ')}.`, fields]);
  const needed = graph.needed(jobs.flatMap(([, , outputs]) => outputs));
  checkConstants(derived, needed);

  const globals = new Map(coordinates.map((name) => [name, name]));
  const globalName = namer(language, coordinates);
  const constants: Binding[] = [];
  if (language.pi) globals.set('pi', language.pi);
  for (const [name, value] of Object.entries({ pi: Math.PI, ...system.parameters })) {
    const used = needed.some((index) => inputName(derived, index) === name);
    if (!used || globals.has(name)) continue;
    const declared = globalName((language.prefix ?? '') + name);
    globals.set(name, declared);
    constants.push([declared, real(value, language).text]);
  }
  const helpers = Object.entries(language.functions).flatMap(([operator, [, definition]]) =>
    definition && needed.some((index) => graph.match(index, operator)) ? [definition] : [],
  );
  const routines = jobs.map(([name, summary, outputs]) => ({
    ...{ name, summary, arguments: coordinates },
    ...bodyOf(derived, outputs, language, globals),
  }));
  const code = language.file({ constants, helpers, routines });
  const lines = [...header(system, language.comment), '', ...code];
  return `${lines.filter((line, j) => line !== '' || lines[j + 1]?.split('\n')[0] !== '').join('\n')}\n`;
}

function inputName({ graph }: Derived, index: number): string | undefined {
  const term = graph.terms[index];
  return term.kind === 'input' ? term.name : term.kind === 'pi' ? 'pi' : undefined;
}

/** Compilers work out constants, and refuse those that are not numbers. */
function checkConstants(derived: Derived, needed: readonly number[]): void {
  const { graph, coordinates } = derived;
  const varying = new Set<number>();
  for (const index of needed) {
    const inherits = operandsOf(graph.terms[index]).some((operand) => varying.has(operand));
    if (inherits || coordinates.includes(inputName(derived, index) ?? '')) varying.add(index);
  }
  const constants = needed.filter((index) => !varying.has(index));
  const values = derived.evaluator(constants)(coordinates.map(() => 0));
  const bad = values.find((value) => !Number.isFinite(value));
  if (bad !== undefined)
    throw new InputError(
      `A constant part of an expression is ${bad}. Look for a division by zero, an overflow, or a root or logarithm of a negative number or parameter.`,
    );
}

function bodyOf(
  derived: Derived,
  outputs: readonly number[],
  language: Language,
  globals: ReadonlyMap<string, string>,
): Pick<Routine, 'unused' | 'locals' | 'results'> {
  const { graph, coordinates } = derived;
  const needed = graph.needed(outputs);
  // What only a branch needs stays in the branch: outside it Python and Julia would raise errors of domain.
  const bodies = needed.filter((index) => graph.terms[index].kind === 'named');
  const certain = new Set(graph.needed([...outputs, ...bodies], false));
  const uses = new Map<number, number>();
  for (const index of [...outputs, ...needed.flatMap((user) => operandsOf(graph.terms[user]))])
    uses.set(index, (uses.get(index) ?? 0) + 1);

  const localName = namer(language, [...globals.values()]);
  const locals: Binding[] = [];
  const codes: Code[] = [];
  let count = 0;
  const define = (wanted: string, code: Code): Code => {
    const name = localName(wanted);
    locals.push([name, asNumber(language, code).text]);
    return atom(name);
  };

  function codeOf(index: number): Code {
    const term = graph.terms[index];
    if (term.kind === 'number') return real(term.value, language);
    if (term.kind === 'named')
      return define(term.by ? `${term.name}_${term.by}` : term.name, write(term.body));
    if (term.kind !== 'operation') return atom(globals.get(inputName(derived, index) ?? '') as string);
    const whole = (): Code => operationCode(language, graph, index, term.operands.map(write));
    const length = (operand: number): number => write(operand).text.length;
    for (const operand of term.operands.toSorted((a, b) => length(b) - length(a))) {
      if (
        whole().text.length > LONGEST &&
        certain.has(operand) &&
        length(operand) > TRIFLE &&
        graph.terms[operand].kind === 'operation'
      )
        codes[operand] = define(`c${++count}`, codes[operand]);
    }
    const code = whole();
    const costly = FUNCTIONS.includes(term.operator) || code.text.length > TRIFLE;
    return costly && certain.has(index) && (uses.get(index) ?? 0) > 1 ? define(`c${++count}`, code) : code;
  }
  function write(index: number): Code {
    codes[index] ??= codeOf(index);
    return codes[index];
  }

  // The fields and their derivatives first, as a reader expects them.
  bodies.forEach(write);
  const results = outputs.map((index) => asNumber(language, write(index)).text);
  const unused = coordinates.filter((name) => !needed.some((index) => inputName(derived, index) === name));
  return { unused, locals, results };
}

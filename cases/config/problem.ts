// A config's problem: a built-in one with settings, or one from expressions.
import type { Domain, Problem } from '../../harness/problem.ts';
import { fluxFunction } from '../../references/flux-function.ts';
import { InputError, unknownName } from '../../references/input-error.ts';
import { LAWS } from '../../references/laws.ts';
import { evaluator } from '../../references/manufactured/manufacture.ts';
import { namesIn, parse } from '../../references/manufactured/symbolic.ts';
import { familyNamed } from '../problems/catalogue.ts';
import { checkParameter, checkSetting } from '../problems/family.ts';
import { type FieldExpressions, manufacturedProblem } from '../problems/manufactured.ts';
import type { NamedProblem } from './entries.ts';
import { at, refuse } from './place.ts';
import { vetEnds, vetFields, vetResidual } from './vet.ts';

export function problemOf(entry: NamedProblem): Problem {
  const { name, builtIn, set, ...rest } = entry;
  if (builtIn !== undefined) {
    const [stray] = Object.entries(rest).find(([, value]) => value !== undefined) ?? [];
    if (stray) refuse(stray, 'A built-in problem is changed through set alone.');
    const family = at('.builtIn', () => familyNamed(builtIn));
    return { ...at('.set', () => family.make(set)), id: name };
  }
  const problem = forced(entry);
  if (entry.manufactured) return problem;
  return { ...problem, source: undefined, expressions: { ...problem.expressions, source: undefined } };
}

/** Refuses a problem on which a correct solver would fail. */
export function vetProblem(entry: NamedProblem): void {
  if (entry.builtIn !== undefined) return void problemOf(entry);
  const problem = forced(entry);
  at(`.${keyOf(entry)}`, () => {
    vetFields(problem, fieldsOf(entry, problem));
    if (entry.exact) vetResidual(problem);
  });
  at('.boundary', () => vetEnds(problem));
}

const keyOf = ({ exact }: NamedProblem): string => (exact ? 'exact' : 'manufactured');

/** With the source that makes its fields a solution. */
function forced(entry: NamedProblem): Problem {
  const { name: id, equation, domain = [0, 1], time, boundary = 'periodic' } = entry;
  if (entry.set) refuse('set', 'This is for a problem with builtIn. Use parameters, domain and time.');
  if (!equation) throw new InputError('Give builtIn, or an equation with exact or manufactured fields.');
  if (time === undefined) refuse('time', 'Give the final time.');
  if (!entry.exact === !entry.manufactured) throw new InputError('Give one of exact and manufactured.');
  at('.domain', () => checkSetting('domain', domain, [0, 1]));
  const { defaults } = LAWS[equation];
  at('.parameters', () => {
    for (const [key, value] of Object.entries(entry.parameters ?? {})) {
      if (!Object.hasOwn(defaults, key))
        throw unknownName(`parameter of ${equation}`, key, Object.keys(defaults));
      checkParameter(key, value);
    }
  });
  const ends: Domain = [domain[0], domain[1]];
  const frame = {
    id,
    equation,
    flux: fluxOf(entry),
    time,
    domain: ends,
    parameters: { ...defaults, ...entry.parameters },
  };
  const fields = fieldsOf(entry, frame);
  return at(`.${keyOf(entry)}`, () => manufacturedProblem(frame, boundary, fields));
}

function fluxOf({ equation, flux }: NamedProblem): string | undefined {
  if (equation !== 'scalar')
    return flux === undefined ? flux : refuse('flux', 'Only the equation scalar takes a flux.');
  if (flux === undefined) refuse('flux', 'Give the flux, as an expression in u.');
  at('.flux', () => fluxFunction(String(flux)));
  return String(flux);
}

function fieldsOf(
  entry: NamedProblem,
  { equation, parameters }: Pick<Problem, 'equation' | 'parameters'>,
): FieldExpressions {
  const { primitive } = LAWS[equation];
  const readable = (key: string, formula: string | number): string => {
    at(`.${key}`, () => evaluator([parse(String(formula))], parameters));
    return String(formula);
  };
  const given = Object.entries(entry.exact ?? entry.manufactured ?? {}).map(([name, formula]) => {
    if (!primitive.includes(name))
      refuse(keyOf(entry), unknownName('primitive variable', name, primitive).message);
    return [name, readable(`${keyOf(entry)}.${name}`, formula)];
  });
  if (equation !== 'shallow-water') {
    if (entry.bed !== undefined) refuse('bed', 'Only shallow-water has a bed.');
    return Object.fromEntries(given);
  }
  const bed = readable('bed', entry.bed ?? 0);
  if (namesIn(bed).includes('t')) refuse('bed', 'The bed cannot depend on t.');
  if (entry.boundary === 'prescribed' && namesIn(bed).includes('x'))
    refuse('bed', 'A solver is given no bed outside the domain, so prescribed ends need a flat one.');
  return { ...Object.fromEntries(given), bed };
}

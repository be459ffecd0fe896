// Flags, library options and the entries of a config all say the same things, and are checked here.
import { resolve } from 'node:path';
import { InputError, lookUp, unknownName } from '../../references/input-error.ts';
import { type EquationName, lawNamed } from '../../references/laws.ts';
import { planeLawNamed } from '../../references/plane/laws.ts';
import { withTableauFile } from '../solvers/integrator.ts';
import type { SolverSpec } from '../solvers/spec.ts';
import { type Claims, PLANE_PROPERTIES, PROPERTIES, type PropertyName } from '../verify/claims.ts';

type Entry = Readonly<Record<string, unknown>>;

/** How the user spells a key: `--time-order`, or `timeOrder`. */
export type Spelling = (key: string) => string;

/** Longer, and a timer would overflow. */
const LONGEST = 1e6;

export function claimsOf(entry: Entry, spell: Spelling = String): Claims {
  if (entry.equation === undefined)
    throw new InputError(`Give ${spell('equation')}, such as euler or shallow-water.`);
  const equation = lawNamed(String(entry.equation)).name;
  const order = positive(entry, 'order', spell);
  if (order === undefined)
    throw new InputError(`Give ${spell('order')}, the order that the solver should have in space.`);
  const { claims = [] } = entry;
  if (!Array.isArray(claims)) throw new InputError(`${spell('claims')} must be a list, such as [positive].`);
  const properties = [...new Set(claims)].map((name) => propertyOf(String(name), equation));
  return {
    equation,
    dimensions: dimensionsOf(entry, equation, properties, spell),
    order,
    timeOrder: positive(entry, 'timeOrder', spell),
    claims: properties,
    maxCourant: positive(entry, 'maxCourant', spell),
  };
}

function dimensionsOf(
  { dimensions }: Entry,
  equation: EquationName,
  properties: readonly PropertyName[],
  spell: Spelling,
): Claims['dimensions'] {
  if (dimensions === undefined || dimensions === 1) return undefined;
  if (dimensions !== 2)
    throw new InputError(`${spell('dimensions')} must be 1 or 2, not ${JSON.stringify(dimensions)}.`);
  planeLawNamed(equation);
  const other = properties.find((name) => !PLANE_PROPERTIES.some((known) => known === name));
  if (!other) return dimensions;
  throw new InputError(
    `The claim ${other} is judged in one dimension only: leave it out. Those judged in two are ${PLANE_PROPERTIES.join(', ')}.`,
  );
}

function propertyOf(name: string, equation: EquationName): PropertyName {
  const all = Object.keys(PROPERTIES) as PropertyName[];
  const property = lookUp('claim', name, all, String);
  const fitting = all.filter((other) => PROPERTIES[other].some((fit) => fit === equation));
  if (fitting.includes(property)) return property;
  throw new InputError(
    `The claim ${name} is for ${PROPERTIES[property].join(' and ')}. For ${equation}, choose from: ${fitting.join(', ')}.`,
  );
}

/** Relative paths start at `cwd`. */
export function specOf(entry: Entry, cwd: string, spell: Spelling = String): SolverSpec {
  const kinds = ['command', 'module', 'core'];
  const given = kinds.filter((key) => entry[key] !== undefined);
  if (given.length !== 1) {
    const [command, module, core] = kinds.map(spell);
    throw new InputError(
      `Give ${given.length > 1 ? 'only one' : 'a'} solver: ${command}, ${module} or ${core}.`,
    );
  }
  const { command, module, core } = entry;
  const shared = {
    values: valuesOf(entry),
    timeout: positive(entry, 'timeout', spell),
    inputs: pathsOf(entry.inputs, cwd, spell),
  };
  if (given[0] === 'command') return { ...shared, command: wordsOf(command), cwd: resolve(cwd) };
  const text = module ?? core;
  if (typeof text !== 'string') throw new InputError(`${spell(given[0])} must be text.`);
  if (given[0] === 'module') return { ...shared, module: resolve(cwd, text) };
  return { ...shared, core: withTableauFile(text, (file) => resolve(cwd, file)) };
}

export function valuesOf({ values }: Entry): SolverSpec['values'] {
  if (values === undefined || values === 'averages' || values === 'points') return values;
  throw unknownName('kind of values', String(values), ['averages', 'points']);
}

function pathsOf(inputs: unknown, cwd: string, spell: Spelling): string[] | undefined {
  if (inputs === undefined) return undefined;
  if (Array.isArray(inputs) && inputs.every((path) => typeof path === 'string' && path !== ''))
    return inputs.map((path) => resolve(cwd, path));
  throw new InputError(`${spell('inputs')} must be a list of files, folders or globs, such as ['src/*.py'].`);
}

function wordsOf(command: unknown): string[] {
  const isWord = (word: unknown): boolean => typeof word === 'string' || typeof word === 'number';
  if (Array.isArray(command) && command.every(isWord) && command[0]) return command.map(String);
  throw new InputError(
    "The command must be a list of words, with each placeholder in quotes: [./solver, '{time}', '{initial}', '{output}'].",
  );
}

function positive(entry: Entry, key: string, spell: Spelling): number | undefined {
  const value = entry[key];
  if (value === undefined || (typeof value === 'number' && value > 0 && value <= LONGEST)) return value;
  throw new InputError(
    `${spell(key)} must be a number above 0 and at most ${LONGEST}, not ${JSON.stringify(value)}.`,
  );
}

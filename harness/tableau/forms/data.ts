// A tableau as JSON, YAML or an object: {A, b, c} or {explicit, implicit}.
import { createRequire } from 'node:module';
import type * as Yaml from 'yaml';
import { InputError, unknownName } from '../../../references/input-error.ts';
import type { Role, Written, WrittenPart } from '../written.ts';

const ROLES = ['explicit', 'implicit'] as const;
const PART_KEYS = ['A', 'a', 'b', 'c'];
/** Embedded weights and words for people, which decide nothing. */
const IGNORED = /^(name|title|description|source|citation|comment|stages|type|b_?(hat|embedded|star))$/i;

export function readYaml(text: string): Written {
  const { parse } = createRequire(import.meta.url)('yaml') as typeof Yaml;
  let data: unknown;
  try {
    // Every scalar stays text, so that no trailing zero is lost.
    data = parse(text, { schema: 'failsafe', logLevel: 'error' });
  } catch (error) {
    throw new InputError(`not valid JSON or YAML: ${(error as Error).message.split('\n')[0]}`);
  }
  return readData(data);
}

export function readData(data: unknown): Written {
  const { constants = {}, order, ...rest } = mapOf(data, 'a tableau');
  const roles = ROLES.filter((role) => role in rest);
  const own = roles.length > 0 ? [...ROLES, 'c'] : PART_KEYS;
  // A constant may also stand beside the arrays.
  const loose = Object.entries(rest).filter(([key]) => !own.includes(key) && !IGNORED.test(key));
  const stray = loose.find(([, value]) => typeof value === 'object');
  if (stray) throw unknownName('key', stray[0], [...new Set([...own, ...ROLES]), 'constants', 'order']);
  const named = [...loose, ...Object.entries(mapOf(constants, 'constants'))];
  return {
    parts: roles.length > 0 ? roles.map((role) => roleOf(rest, role)) : [partOf(rest)],
    constants: new Map(named.map(([name, value]) => [name, textOf(value, name)])),
    order: order === undefined ? undefined : textOf(order, 'order'),
  };
}

function roleOf(pair: Record<string, unknown>, role: Role): WrittenPart {
  const part = mapOf(pair[role], role);
  const stray = Object.keys(part).find((key) => !PART_KEYS.includes(key) && !IGNORED.test(key));
  if (stray) throw unknownName(`key of the ${role} part`, stray, PART_KEYS);
  return { role, ...partOf({ c: pair.c, ...part }) };
}

function partOf({ A, a, b, c }: Record<string, unknown>): WrittenPart {
  if (A !== undefined && a !== undefined) throw new InputError('it has both A and a. Keep one.');
  const row = (list: unknown, name: string): string[] => listOf(list, name).map((x) => textOf(x, name));
  return {
    a: listOf(A ?? a, 'A').map((entries, i) => row(entries, `row ${i + 1} of A`)),
    b: row(b, 'b'),
    c: c === undefined ? undefined : row(c, 'c'),
  };
}

function mapOf(value: unknown, name: string): Record<string, unknown> {
  if (typeof value === 'object' && value !== null && !Array.isArray(value)) return { ...value };
  throw new InputError(`${name} must be a map of names to values. See docs/tableau.md.`);
}

function listOf(value: unknown, name: string): unknown[] {
  if (Array.isArray(value)) return value;
  throw new InputError(
    `${name} ${value === undefined ? 'is missing. Give it as' : 'must be'} a list in [ ].`,
  );
}

function textOf(value: unknown, name: string): string {
  if (typeof value === 'string' || typeof value === 'number') return String(value);
  throw new InputError(`${name} must hold numbers or expressions, not ${JSON.stringify(value)}.`);
}

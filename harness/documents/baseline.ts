// A baseline is a results document cut down to what a comparison reads, and laid out for diffs.
import { overall } from '../document.ts';
import type { CheckResult, Level, Results } from '../result.ts';
import { absent, incompleteness } from './compare.ts';

/** Why the run is unfit to be a baseline, if it is. */
export function objection(results: Results): string | undefined {
  if (results.checks.some(({ verdict }) => verdict === 'fail')) return 'A check failed.';
  if (!results.checks.some(({ verdict }) => verdict === 'pass'))
    return incompleteness(results) ?? 'No check passed.';
  return incompleteness(results);
}

/** The run's checks, and those of the old baseline that its selection left out: sorted, a line a grid. */
export function baselineText(results: Results, old?: Results): string {
  const checks = [...results.checks, ...(old ? absent(old, results).leftOut : [])].sort((a, b) =>
    a.id < b.id ? -1 : 1,
  );
  const { format, created, seed, environment } = results;
  const seconds = rounded(results.seconds, 2);
  const document = {
    format,
    ...overall(checks),
    created,
    seconds,
    seed,
    environment,
    checks: checks.map(compact),
  };
  return `${layOut(document, 0)}\n`;
}

const BULK = [
  'profiles',
  'figures',
  'maps',
  'tables',
  'criteria',
  'counterexample',
  'diagnosis',
  'battery',
  'replay',
  'notes',
  'cached',
];

const without = (fields: object, keys: readonly string[]): Record<string, unknown> =>
  Object.fromEntries(Object.entries(fields).filter(([key]) => !keys.includes(key)));

const rounded = (value: number | undefined, digits = 7): number | undefined =>
  value === undefined ? undefined : Number(value.toPrecision(digits));

function compact(check: CheckResult): object {
  return {
    ...without(check, BULK),
    observed: rounded(check.observed),
    seconds: rounded(check.seconds, 1),
    levels: check.levels?.map(compactLevel),
    sweep: check.sweep?.map(compactLevel),
  };
}

function compactLevel(level: Level): object {
  const errors = Object.entries(level.errors).map(([variable, { l1, l2, linf, floor }]) => [
    variable,
    { l1: rounded(l1), l2: rounded(l2), linf: rounded(linf), floor: rounded(floor, 2) },
  ]);
  return { ...without(level, ['seconds', 'spread', 'orders']), errors: Object.fromEntries(errors) };
}

/** The depth of a level: document, checks, check, levels. */
const ONE_LINE = 4;

function layOut(value: unknown, depth: number): string {
  if (depth === ONE_LINE || !(value instanceof Object)) return JSON.stringify(value);
  const list = Array.isArray(value);
  const indent = '  '.repeat(depth);
  const lines = Object.entries(value)
    .filter(([, item]) => item !== undefined)
    .map(([key, item]) => `\n${indent}  ${list ? '' : `${JSON.stringify(key)}: `}${layOut(item, depth + 1)}`);
  return `${list ? '[' : '{'}${lines.join(',')}\n${indent}${list ? ']' : '}'}`;
}

// From a user's options and law file to a system and the region in which it is used.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type * as Yaml from 'yaml';
import { z } from 'zod';
import { checkParameter, checkSetting, type Settings } from '../cases/problems/family.ts';
import { defaultFields } from '../cases/problems/manufactured.ts';
import type { Region } from '../harness/mms/region.ts';
import { InputError, unknownName } from '../references/input-error.ts';
import { basicEquation } from '../references/laws.ts';
import { builtInSystem } from '../references/manufactured/built-in-systems.ts';
import { namesIn } from '../references/manufactured/symbolic.ts';
import { AXES, type Balance, type System, type Texts } from '../references/manufactured/system.ts';

type Formula = string | number;
type Formulas = Readonly<Record<string, Formula>>;
/** By conserved variable: one expression, or a list with one for each axis. */
type Fluxes = Readonly<Record<string, Formula | readonly Formula[]>>;

export interface MmsOptions {
  /** A YAML or JSON file of these same options. Those given here take precedence, name by name. */
  readonly law?: string;
  readonly equation?: string;
  readonly dimensions?: number;
  readonly fields?: Formulas;
  readonly define?: Formulas;
  readonly conserved?: Formulas;
  readonly flux?: Fluxes;
  readonly diffusion?: Fluxes;
  readonly source?: Formulas;
  readonly positive?: readonly string[];
  /** Parameters, `time` and `domain`. */
  readonly set?: Settings;
}

const formula = z.union([z.string(), z.number()], 'expected an expression');
const formulas = z.record(z.string(), formula);
const fluxes = z.record(
  z.string(),
  z.union([formula, z.array(formula)], 'expected an expression or a list of them'),
);
const SCHEMA = z
  .strictObject({
    equation: z.string(),
    dimensions: z.literal([1, 2, 3]),
    fields: formulas,
    define: formulas,
    conserved: formulas,
    flux: fluxes,
    diffusion: fluxes,
    source: formulas,
    positive: z.array(z.string()),
    set: z.record(
      z.string(),
      z.union([z.number(), z.array(z.number())], 'expected a number or a list of them'),
    ),
  })
  .partial();

function checked(value: unknown, where: string): MmsOptions {
  const { data, error } = SCHEMA.safeParse(value);
  if (data) return data;
  const [{ path, message }] = error.issues;
  const keys = path.length === 0 ? ` The keys are: ${Object.keys(SCHEMA.shape).join(', ')}.` : '';
  throw new InputError(
    `${[where, ...(path.length > 0 ? [path.join('.')] : []), message].join(': ')}.${keys}`,
  );
}

function readLaw(file: string): unknown {
  try {
    return (createRequire(import.meta.url)('yaml') as typeof Yaml).parse(readFileSync(file, 'utf8'));
  } catch (error) {
    throw new InputError(`Cannot read ${file} as YAML or JSON: ${(error as Error).message.split('\n')[0]}`);
  }
}

export function systemOf({ law, ...rest }: MmsOptions): { system: System; region: Region } {
  const stored = law === undefined ? {} : checked(readLaw(law), law);
  const given = checked(rest, 'The options of mms');
  const texts = (key: 'fields' | 'define' | 'conserved' | 'source'): Texts =>
    Object.fromEntries(
      Object.entries({ ...stored[key], ...given[key] }).map(([name, text]) => [name, String(text)]),
    );
  const lists = (key: 'flux' | 'diffusion'): Map<string, string[]> =>
    new Map(
      Object.entries({ ...stored[key], ...given[key] }).map(([name, list]) => [
        name,
        [list].flat().map(String),
      ]),
    );
  const [flux, diffusion] = [lists('flux'), lists('diffusion')];
  const [conserved, source] = [texts('conserved'), texts('source')].map(
    (table) => new Map(Object.entries(table)),
  );
  const { time = 1, domain = [0, 1], ...set } = { ...stored.set, ...given.set };
  const equation = given.equation ?? stored.equation;

  const own = Object.keys({ ...texts('fields'), ...texts('define'), ...set });
  const axesUsed = Object.values(texts('fields'))
    .flatMap(namesIn)
    .filter((name) => !own.includes(name));
  const hints = equation
    ? [...axesUsed, ...own.map((name) => name.replace(/^velocity_/, ''))].map(
        (name) => AXES.indexOf(name) + 1,
      )
    : [...flux.values(), ...diffusion.values()].map((list) => list.length);
  const axes = AXES.slice(0, given.dimensions ?? stored.dimensions ?? Math.max(1, ...hints));

  const name =
    equation === undefined
      ? undefined
      : basicEquation(equation, 'manufactured solution', 'State the law with --flux and --field.');
  const base = name && builtInSystem(name, axes, defaultFields(name));
  const fields = { ...base?.fields, ...texts('fields') };
  const definitions = { ...base?.definitions, ...texts('define') };
  const stated = [...new Set([conserved, flux, diffusion, source].flatMap((table) => [...table.keys()]))];
  if (!base && (stated.length === 0 || Object.keys(fields).length === 0))
    throw new InputError(
      "Name an equation, as in --equation euler, or state a law and its fields: --flux 'u=u^2/2' --field 'u=sin(x - t)', or --law FILE.",
    );
  const names = [...new Set([...(base?.balances.map((balance) => balance.name) ?? []), ...stated])];
  const balances = names.map((key): Balance => {
    const known = base?.balances.find((balance) => balance.name === key);
    const q =
      conserved.get(key) ??
      known?.conserved ??
      (Object.hasOwn({ ...fields, ...definitions }, key) ? key : undefined);
    if (q === undefined)
      throw new InputError(
        `"${key}" is neither a field nor a conserved variable. State it, as in --conserved '${key}=EXPR'.`,
      );
    const [f, d] = [flux.get(key) ?? known?.flux ?? [], diffusion.get(key) ?? []];
    if ([f, d].some((list) => list.length !== 0 && list.length !== axes.length))
      throw new InputError(
        `A flux of ${key} needs one expression for each of ${axes.join(', ')}: a list in a file, or split by ; in a flag.`,
      );
    return { name: key, conserved: q, flux: f, diffusion: d, source: source.get(key) ?? known?.source };
  });

  // With a built-in equation, a name that nothing uses is a slip of the pen.
  const parts = balances.flatMap((b) => [b.conserved, ...b.flux, ...b.diffusion, b.source ?? '0']);
  const used = [...parts, ...Object.values({ ...fields, ...definitions })].flatMap(namesIn);
  const isUsed = (key: string): boolean =>
    used.some((symbol) => symbol === key || symbol.replace(/_[xyzt]+$/, '') === key);
  for (const key of Object.keys(texts('fields'))) {
    if (base && !Object.hasOwn(base.fields, key) && !isUsed(key))
      throw unknownName(`field of ${name}`, key, Object.keys(base.fields));
  }
  for (const [key, value] of Object.entries(set)) {
    const builtIn = base && Object.hasOwn(base.parameters, key);
    if (builtIn) checkParameter(key, value);
    else if (base && !used.includes(key))
      throw unknownName(`setting of ${name}`, key, [...Object.keys(base.parameters), 'time', 'domain']);
    if (typeof value !== 'number') throw new InputError(`${key} takes one number, not ${value}.`);
  }
  const system: System = {
    ...{ axes, balances, fields, definitions },
    title: name && stated.length === 0 ? `the equation ${name}` : 'a balance law',
    parameters: { ...base?.parameters, ...(set as System['parameters']) },
    positive: [...new Set([base, stored, given].flatMap((part) => part?.positive ?? []))],
  };
  if (typeof domain === 'string') checkSetting('domain', domain, [0, 1]);
  return { system, region: regionOf(axes, [domain].flat().map(Number), time) };
}

function regionOf(axes: readonly string[], ends: readonly number[], time: Settings[string]): Region {
  checkSetting('time', time, 1);
  const intervals = axes.map((_, j) =>
    ends.length === 2 * axes.length ? ends.slice(2 * j, 2 * j + 2) : ends,
  );
  for (const interval of intervals) checkSetting('domain', interval, [0, 1]);
  return [...intervals.map(([a, b]) => [a, b] as const), [0, time as number]];
}

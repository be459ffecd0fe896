import type { Domain, Problem } from '../../harness/problem.ts';
import { InputError, unknownName } from '../../references/input-error.ts';
import { type EquationName, LAWS, type Parameters } from '../../references/laws.ts';

/** What `--set KEY=VALUE` gives. Text is an expression. */
export type Settings = Readonly<Record<string, number | readonly number[] | string>>;

/** A named problem, and what can be set on it. */
export interface Family {
  readonly id: string;
  readonly title: string;
  readonly equation: EquationName;
  readonly defaults: Settings;
  make(settings?: Settings): Problem;
}

export interface Basics extends Settings {
  readonly time: number;
  readonly domain: Domain;
}

/** The part of a problem that every family gets alike from its settings. */
export type Frame = Pick<Problem, 'id' | 'equation' | 'flux' | 'parameters' | 'domain' | 'time'>;

export function family<Own extends Basics>(
  id: string,
  title: string,
  equation: EquationName,
  own: Own,
  build: (frame: Frame, settings: Own, given: Settings) => Problem,
): Family {
  const defaults = { ...LAWS[equation].defaults, ...own };
  const make = (given: Settings = {}): Problem => {
    const settings = settle(id, defaults, given);
    const frame = {
      id,
      equation,
      ...(equation === 'scalar' && typeof settings.flux === 'string' && { flux: settings.flux }),
      parameters: parametersIn(settings, LAWS[equation].defaults),
      domain: settings.domain,
      time: settings.time,
    };
    return build(frame, settings, given);
  };
  return { id, title, equation, defaults, make };
}

/** The defaults of the problem `id`, with what the user has set. */
export function settle<Own extends Settings>(id: string, defaults: Own, given: Settings): Own {
  const settled = Object.entries(given).map(([key, value]) => {
    if (!Object.hasOwn(defaults, key)) throw unknownName(`setting of ${id}`, key, Object.keys(defaults));
    checkSetting(key, value, defaults[key]);
    return [key, typeof defaults[key] === 'string' ? String(value) : value];
  });
  return { ...defaults, ...Object.fromEntries(settled) };
}

/** The settings that are parameters of an equation with these defaults. */
export function parametersIn(settings: Settings, defaults: Parameters): Parameters {
  for (const key of Object.keys(defaults)) checkParameter(key, settings[key]);
  return Object.fromEntries(Object.keys(defaults).map((key) => [key, Number(settings[key])]));
}

/** A parameter of an equation. A model's `b` is another thing, and has no such bound. */
export function checkParameter(key: string, value: Settings[string]): void {
  checkSetting(key, value, 1);
  if (key === 'b' && Math.abs(Number(value)) > 1)
    throw new InputError(`b must be between -1 and 1, or the limit is ill-posed; it is ${value}.`);
}

const BOUNDS: Readonly<Record<string, readonly [string, (values: readonly number[]) => boolean]>> = {
  time: ['at least 0', ([time]) => time >= 0],
  domain: ['A,B with A below B', (ends) => ends.every((end, j) => j % 2 === 0 || ends[j - 1] < end)],
  gamma: ['above 1', ([gamma]) => gamma > 1],
  gravity: ['above 0', ([gravity]) => gravity > 0],
  sound: ['above 0', ([sound]) => sound > 0],
  stiffness: ['at least 0', ([stiffness]) => stiffness >= 0],
  epsilon: ['above 0', ([epsilon]) => epsilon > 0],
  direction: ['1 or -1', ([direction]) => Math.abs(direction) === 1],
};

/** Refuses a value that is out of bounds, or not of the shape of `example`. */
export function checkSetting(key: string, value: Settings[string], example: Settings[string]): void {
  if (typeof example === 'string') {
    if (typeof value === 'string' || Number.isFinite(value)) return;
    throw new InputError(`${key} takes an expression, as in ${key}='${example}', not ${value}.`);
  }
  const values = [value].flat().map((entry) => (typeof entry === 'number' ? entry : NaN));
  const count = [example].flat().length;
  if (values.length !== count || typeof value !== typeof example || !values.every(Number.isFinite)) {
    throw new InputError(
      `${key} takes ${count === 1 ? 'one number' : `${count} numbers`}, as in ${key}=${example}, not ${value}.`,
    );
  }
  const [rule, holds] = Object.hasOwn(BOUNDS, key) ? BOUNDS[key] : ['', () => true];
  if (!holds(values)) throw new InputError(`${key} must be ${rule}; it is ${value}.`);
}

/** For settings whose bound is a family's own. */
export function requirePositive(settings: Readonly<Record<string, number>>): void {
  for (const [key, value] of Object.entries(settings))
    if (!(value > 0)) throw new InputError(`${key} must be above 0; it is ${value}.`);
}

/** The wavenumber of one period on the domain. */
export function fundamental([a, b]: Domain): number {
  return (2 * Math.PI) / (b - a);
}

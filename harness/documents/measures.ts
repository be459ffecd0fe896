// How the numbers of one check moved between two runs.
import { roundOff } from '../analysis/norms.ts';
import { ABOVE_FLOOR, allowance } from '../analysis/order.ts';
import type { Change, CheckResult, Comparison, Level } from '../result.ts';
import { percent, short } from '../words.ts';

export type Difference = Omit<Change, 'id'>;
type Pair<T> = readonly [before: T, after: T];

/** A baseline keeps seven digits of an error, so even a margin of 0 must allow this much. */
const LAST_DIGIT = 1e-6;
/** The floor is that of the mean error, and the noise of single cells stands above its mean. */
const FLOORS = { l1: 1, l2: 2, linf: 8 } as const;
const NORM_NAMES = { l1: 'L1', l2: 'L2', linf: 'max' } as const;
/** Round-off in the sum of the steps can add one: a share of the work, or ten stages on a coarse grid. */
const ONE_STEP = { share: 0.02, evaluations: 10 };

export function measuredChanges(old: CheckResult, now: CheckResult, margin: number): Difference[] {
  const grids = commonGrids(old, now);
  const errors = [...grids.flatMap((pair) => errorChanges(pair, margin)), ...typedChanges(old, now, margin)];
  const printed = paired(old.comparisons, now.comparisons, [({ label }) => label]).flatMap((pair) =>
    comparisonChanges(pair, margin),
  );
  return [...orderChanges(old, now), ...largest(errors), ...largest(printed), ...largest(workChanges(grids))];
}

/** The epsilon of a level outside a sweep is that of its worst error, and so may move. */
export function commonGrids(old: CheckResult, now: CheckResult): Pair<Level>[] {
  const key = (...values: (number | undefined)[]): string => values.map((v) => v?.toPrecision(6)).join();
  const grid = ({ cells, h, courant, shape = [] }: Level): string => key(cells, h, courant, ...shape);
  const stiffness = (level: Level): string => `${grid(level)} ${key(level.epsilon)}`;
  const step = (level: Level): string => `${stiffness(level)} ${key(level.dt)}`;
  return [
    ...paired(old.levels, now.levels, [grid, stiffness, step]),
    ...paired(old.sweep, now.sweep, [stiffness, step]),
  ];
}

/** Matches by the first key that tells the items apart; those that none does are matched in order. */
function paired<T>(old: readonly T[] = [], now: readonly T[] = [], keys: ((item: T) => string)[]): Pair<T>[] {
  const key =
    keys.find((key) => [old, now].every((items) => new Set(items.map(key)).size === items.length)) ??
    keys[keys.length - 1];
  const waiting = [...now];
  return old.flatMap((item) => {
    const j = waiting.findIndex((other) => key(other) === key(item));
    return j < 0 ? [] : [[item, waiting.splice(j, 1)[0]] as const];
  });
}

/** Whether `to` exceeds `from` both by the margin and by the noise. A NaN exceeds every number. */
function exceeds(to: number, from: number, margin: number, noise: number): boolean {
  if (!Number.isFinite(from)) return false;
  return !(to <= from * (1 + margin + LAST_DIGIT) || to - from <= noise);
}

function noiseOf({ errors, cells }: Level, variable: string): number {
  return ABOVE_FLOOR * (errors[variable].floor || roundOff(1, cells || 0));
}

function where({ cells, h, epsilon }: Level): string {
  return `${cells > 0 ? `on ${cells} cells` : `at h = ${short(h)}`}${epsilon === undefined ? '' : `, epsilon ${short(epsilon)},`}`;
}

function moved(subject: string, before: number, after: number): Pick<Change, 'message' | 'before' | 'after'> {
  const share = Math.abs(after / before - 1);
  const by = share < 10 ? ` by ${percent(share)},` : '';
  const message = `${subject} ${after < before ? 'fell' : 'grew'}${by} from ${short(before)} to ${short(after)}.`;
  return { message, before, after };
}

function errorChanges([old, now]: Pair<Level>, margin: number): Difference[] {
  return Object.keys(old.errors).flatMap((variable): Difference[] => {
    if (!Object.hasOwn(now.errors, variable)) {
      const message = `The error of ${variable} ${where(now)} is no longer measured.`;
      return [{ type: 'regression', what: 'error', message }];
    }
    const changes = (['l1', 'l2', 'linf'] as const).flatMap((norm): Difference[] => {
      const [before, after] = [old.errors[variable][norm], now.errors[variable][norm]];
      // The baseline's floor: a solver must not hide an error by printing fewer digits.
      const noise = FLOORS[norm] * noiseOf(old, variable);
      const grew = exceeds(after, before, margin, noise);
      if (!grew && !exceeds(before, after, margin, noise)) return [];
      const subject = `The ${NORM_NAMES[norm]} error of ${variable} ${where(now)}`;
      return [{ type: grew ? 'regression' : 'improvement', what: 'error', ...moved(subject, before, after) }];
    });
    const telling = changes.find(({ type }) => type === 'regression') ?? changes.at(0);
    return telling ? [telling] : [];
  });
}

function typedChanges(old: CheckResult, now: CheckResult, margin: number): Difference[] {
  const noise = ABOVE_FLOOR * roundOff(1);
  const pairs = paired(old.typedErrors, now.typedErrors, [({ name, h }) => `${name} ${h.toPrecision(6)}`]);
  return pairs.flatMap(([{ value: before }, { name, h, value: after }]): Difference[] => {
    const grew = exceeds(after, before, margin, noise);
    if (!grew && !exceeds(before, after, margin, noise)) return [];
    return [
      {
        type: grew ? 'regression' : 'improvement',
        what: 'error',
        ...moved(`"${name}" at h = ${short(h)}`, before, after),
      },
    ];
  });
}

function orderChanges(old: CheckResult, now: CheckResult): Difference[] {
  if (old.observed === undefined || now.observed === undefined || onlyNoise(now)) return [];
  // An order above the claim fades under refinement, so on other grids only the claim is owed.
  const sameGrids = old.levels?.at(-1)?.cells === now.levels?.at(-1)?.cells;
  const owed = sameGrids ? old.observed : Math.min(old.observed, old.claimed ?? Infinity);
  const lost = exceeds(-now.observed, -owed, 0, orderAllowance(owed));
  if (!lost && !(now.observed - old.observed > orderAllowance(owed))) return [];
  return [orderChange('The order', old.observed, now.observed)];
}

const orderAllowance = (order: number): number => allowance(Math.max(1, order));

function orderChange(subject: string, before: number, after: number): Difference {
  const rose = after > before;
  const message = `${subject} ${rose ? 'rose' : 'fell'} from ${before.toFixed(2)} to ${after.toFixed(2)}.`;
  return { type: rose ? 'improvement' : 'regression', what: 'order', message, before, after };
}

function onlyNoise({ levels = [] }: CheckResult): boolean {
  const atFloor = levels.flatMap((level) =>
    Object.entries(level.errors).map(([variable, { l1 }]) => l1 <= noiseOf(level, variable)),
  );
  return atFloor.length > 0 && atFloor.every(Boolean);
}

/** A paper's value is taken for an error, unless its label calls it an order or a timing. */
function comparisonChanges([old, now]: Pair<Comparison>, margin: number): Difference[] {
  const { label, computed: after, printed } = now;
  const before = old.computed;
  if (/\b(seconds|CPU|wall)\b/i.test(label)) return [];
  if (typeof before === 'string' || typeof after === 'string') {
    if (before === after) return [];
    const type = typeof before === 'number' && after !== printed ? 'regression' : 'note';
    return [{ type, what: 'error', message: `"${label}" went from ${before} to ${after}.` }];
  }
  // The paper has no number where its scheme blew up, and what is computed there is noise.
  if (typeof printed === 'string' && /unstable|nan|inf/i.test(printed)) return [];
  if (/(?<![\w-])(order|rate)\b/i.test(label) && before > 0.3)
    return Math.abs(after - before) <= orderAllowance(before)
      ? []
      : [orderChange(`"${label}"`, before, after)];
  const noise = ABOVE_FLOOR * roundOff(1, 1e4);
  const grew = exceeds(Math.abs(after), Math.abs(before), margin, noise);
  if (!grew && !exceeds(Math.abs(before), Math.abs(after), margin, noise)) return [];
  const closer = typeof printed === 'number' && Math.abs(after - printed) < Math.abs(before - printed);
  const type = grew ? 'regression' : closer ? 'improvement' : 'note';
  return [{ type, what: 'error', ...moved(`"${label}"`, before, after) }];
}

function workChanges(grids: readonly Pair<Level>[]): Difference[] {
  const change = (subject: string, before: number, after: number, noise: number): Difference[] => {
    const grew = exceeds(after, before, ONE_STEP.share, noise);
    if (!grew && !exceeds(before, after, ONE_STEP.share, noise)) return [];
    const message = `The evaluations ${subject} ${grew ? 'grew' : 'fell'} from ${before} to ${after}.`;
    return [{ type: grew ? 'regression' : 'improvement', what: 'work', message, before, after }];
  };
  return grids.flatMap(([{ evaluations: before }, now]) =>
    before === undefined || now.evaluations === undefined
      ? []
      : change(where(now), before, now.evaluations, Math.min(ONE_STEP.evaluations, before / 10)),
  );
}

/** One cause moves many numbers: the largest move of each type speaks for the rest. */
function largest(changes: readonly Difference[]): Difference[] {
  const size = ({ before = 1, after = 1 }: Difference): number =>
    Math.abs(Math.log(Math.abs(after / before)));
  return (['regression', 'improvement', 'note'] as const).flatMap((type) => {
    const [first, ...rest] = changes.filter((c) => c.type === type).sort((a, b) => size(b) - size(a));
    if (!first) return [];
    return rest.length > 0 ? { ...first, message: `${first.message} ${rest.length} more moved too.` } : first;
  });
}

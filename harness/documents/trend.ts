// How several dated runs of the same checks differ. It is shown, and judges nothing.
import type { CheckHistory, CheckResult, Results, Trend, Verdict } from '../result.ts';

const MOST_RUNS = 30;
const MOST_CHECKS = 24;

/** Less than these is the noise between processors: a difference of orders, and a ratio of errors. */
const ORDER_NOISE = 0.02;
const ERROR_NOISE = 1.01;
/** The floor of an error that does not state its own. */
const ROUND_OFF = 1e-13;
/** Seconds come from machines of any load, so only a doubling of a check that takes a while is news. */
const TIME_NOISE = 2;
const LEAST_SECONDS = 0.5;

type Sighting = CheckResult | undefined;

/** The latest runs by date, and the checks that moved most. Undated documents come first, in the order given. */
export function trendOf(documents: readonly Results[]): Trend {
  const date = ({ created }: Results): number => Date.parse(created) || 0;
  const runs = documents.toSorted((a, b) => date(a) - date(b)).slice(-MOST_RUNS);
  const byId = runs.map(({ checks }) => new Map(checks.map((check) => [check.id, check])));
  const ids = new Set(byId.flatMap((checks) => [...checks.keys()]));
  const moved = [...ids]
    .map((id) =>
      follow(
        id,
        byId.map((checks) => checks.get(id)),
      ),
    )
    .filter(({ rank }) => rank >= 0)
    .toSorted((a, b) => a.rank - b.rank);
  return {
    runs: runs.map(({ created, verdict, checks }) => {
      const count = (own: Verdict): number => checks.filter((check) => check.verdict === own).length;
      const counts = {
        pass: count('pass'),
        fail: count('fail'),
        inconclusive: count('inconclusive'),
        skipped: count('skipped'),
      };
      return { created, verdict, counts };
    }),
    checks: moved.slice(0, MOST_CHECKS).map(({ history }) => history),
    omitted: { runs: documents.length - runs.length, checks: Math.max(0, moved.length - MOST_CHECKS) },
  };
}

/** `rank` is 0 for the most telling kind of movement, and -1 for none. */
function follow(id: string, seen: readonly Sighting[]): { history: CheckHistory; rank: number } {
  const { variable, ratio } = mostMovedError(seen);
  const each = <T>(read: (check: CheckResult) => T | undefined): (T | null)[] =>
    seen.map((check) => (check && read(check)) ?? null);
  const history: CheckHistory = {
    id,
    variable,
    verdicts: each(({ verdict }) => verdict),
    order: each(({ observed }) => observed),
    error: each(({ levels }) => (variable === undefined ? undefined : levels?.at(-1)?.errors[variable]?.l1)),
    work: each(({ levels }) => levels?.at(-1)?.evaluations),
    seconds: each(({ seconds }) => seconds || undefined),
  };
  const orders = known(history.order);
  const rank = [
    new Set(known(history.verdicts)).size > 1,
    Math.max(...orders) - Math.min(...orders) > ORDER_NOISE,
    ratio > ERROR_NOISE,
    new Set(known(history.work)).size > 1,
    history.verdicts.includes(null),
    spread(known(history.seconds).map((seconds) => Math.max(seconds, LEAST_SECONDS))) > TIME_NOISE,
  ].indexOf(true);
  return { history, rank };
}

/** Each variable is followed apart, since the largest error would hide a change in a smaller one. */
function mostMovedError(seen: readonly Sighting[]): { variable?: string; ratio: number } {
  const finest = seen.map((check) => check?.levels?.at(-1)?.errors ?? {});
  const ratios = [...new Set(finest.flatMap(Object.keys))].map((variable) => {
    const errors = known(finest.map((own) => own[variable]));
    const floor = Math.max(ROUND_OFF, ...errors.map((error) => error.floor || 0));
    return { variable, ratio: spread(known(errors.map(({ l1 }) => Math.max(l1, floor)))) };
  });
  return ratios.toSorted((a, b) => b.ratio - a.ratio)[0] ?? { ratio: 1 };
}

const known = <T>(values: readonly (T | null | undefined)[]): T[] =>
  values.filter((value) => value !== null && value !== undefined).filter((value) => !Number.isNaN(value));

const spread = (values: readonly number[]): number =>
  values.length > 1 ? Math.max(...values) / Math.min(...values) : 1;

// What an error costs, read off a solver's efficient front.
import type { Level } from '../result.ts';

export type Cost = (level: Level) => number | undefined;

export const seconds: Cost = (level) => level.seconds;
/** Counted work: right-hand sides, times the cells of each. */
export const work: Cost = ({ evaluations, cells }) => evaluations && evaluations * cells;

export interface Point {
  readonly cells: number;
  readonly cost: number;
  readonly error: number;
}

/** Errors below the floor are all alike. */
export function errorOf({ errors }: Level, variable: string): number {
  return Math.max(errors[variable].l1, errors[variable].floor ?? 0, Number.MIN_VALUE);
}

/** The runs that no other beats in both cost and error, cheapest first. */
export function frontOf(levels: readonly Level[], variable: string, costOf: Cost): Point[] {
  const points = levels
    .map((level) => ({ cells: level.cells, cost: costOf(level) ?? 0, error: errorOf(level, variable) }))
    .filter(({ cost }) => cost > 0)
    .sort((a, b) => a.cost - b.cost || a.error - b.error);
  return points.filter(({ error }, j) => points.slice(0, j).every((cheaper) => cheaper.error > error));
}

/** Outside the front there is only a bound: the cost of its cheapest run, or of its most accurate. */
export interface Price {
  readonly cost: number;
  readonly bound?: 'at most' | 'over';
}

export function priceOf(front: readonly Point[], error: number): Price | undefined {
  if (front.length === 0) return undefined;
  const enough = front.filter((point) => point.error <= error);
  const lacking = front.filter((point) => point.error > error);
  if (enough.length === 0) return { cost: front[front.length - 1].cost, bound: 'over' };
  if (lacking.length === 0)
    return { cost: front[0].cost, bound: front[0].error < error ? 'at most' : undefined };
  // The last run that lacks may have wasted steps, so every run on its grid is tried as the other end.
  const [b] = enough;
  const starts = lacking.filter(({ cells }) => cells === lacking[lacking.length - 1].cells);
  const between = (a: Point): number =>
    a.cost * (b.cost / a.cost) ** (Math.log(error / a.error) / Math.log(b.error / a.error));
  return { cost: Math.min(...starts.map(between)) };
}

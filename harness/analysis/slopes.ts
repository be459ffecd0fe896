import type { Level, Norms } from '../result.ts';

export interface Point {
  readonly h: number;
  readonly error: number;
}

/** Signed: an error that grows under refinement has a negative order. */
export function slope(coarse: Point, fine: Point): number {
  return Math.log(coarse.error / fine.error) / Math.log(coarse.h / fine.h);
}

/** The least-squares slope of log error against log h. */
export function fittedSlope(points: readonly Point[]): number {
  const xs = points.map(({ h }) => Math.log(h));
  const centre = xs.reduce((sum, x) => sum + x) / xs.length;
  const moment = points.reduce((sum, { error }, j) => sum + (xs[j] - centre) * Math.log(error), 0);
  return moment / xs.reduce((sum, x) => sum + (x - centre) ** 2, 0);
}

/** The levels, each with its orders from the one before. An error of zero has no order. */
export function withOrders(levels: readonly Level[]): Level[] {
  return levels.map((level, j) => {
    if (j === 0) return level;
    const before = levels[j - 1];
    const ordersOf = (name: string): Partial<Norms> => {
      const orders = (['l1', 'l2', 'linf'] as const).map((norm): [string, number] => [
        norm,
        slope(
          { h: before.h, error: before.errors[name]?.[norm] },
          { h: level.h, error: level.errors[name][norm] },
        ),
      ]);
      return Object.fromEntries(orders.filter(([, order]) => Number.isFinite(order)));
    };
    return {
      ...level,
      orders: Object.fromEntries(Object.keys(level.errors).map((name) => [name, ordersOf(name)])),
    };
  });
}

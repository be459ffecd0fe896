// Whether the orders that a table prints follow from the numbers that it prints.
import { apparentOrder, type Change } from '../analysis/richardson.ts';
import { slope } from '../analysis/slopes.ts';
import type { Comparison } from '../result.ts';
import type { Series } from './columns.ts';
import type { Grid } from './spacing.ts';

export interface Sample {
  readonly h: number;
  readonly value: number;
}

/** The rows that an order takes. */
export const SPAN = { errors: 2, quantity: 3 } as const;

export function changesOf(samples: readonly Sample[], floors: readonly number[] = []): Change[] {
  const steps = samples.slice(1).map(({ value }, j) => value - samples[j].value);
  return steps.map((step, j) => ({
    coarse: samples[j].h,
    fine: samples[j + 1].h,
    size: Math.abs(step),
    floor: Math.max(floors[j] ?? 0, floors[j + 1] ?? 0),
    reversed: j > 0 && step * steps[j - 1] < 0,
  }));
}

/** Of two errors, or of three values of a quantity. */
export function orderOf(samples: readonly Sample[]): number {
  const [first, second] = changesOf(samples);
  if (second) return apparentOrder(first, second);
  const [coarse, fine] = samples.map(({ h, value }) => ({ h, error: Math.max(0, value) }));
  return slope(coarse, fine);
}

export function checkOrders({ name, kind, values, orders }: Series, grids: readonly Grid[]): Comparison[] {
  if (!orders) return [];
  const span = SPAN[kind];
  // An order stands on the finest of its rows, unless the table leaves that end blank.
  const shift = orders[0] && !orders.at(-1) ? orders.length - 1 - orders.findLastIndex(Boolean) : 0;
  return orders.flatMap((printed, row): Comparison[] => {
    if (!printed) return [];
    const shown = { label: `${name}, order at ${grids[row].label}`, printed: printed.value };
    const first = row + Math.min(shift, span - 1) - span + 1;
    const rows = Array.from({ length: span }, (_, k) => first + k);
    if (rows.some((j) => !grids[j])) return [{ ...shown, computed: 'needs another grid', asserted: false }];
    const computed = orderOf(rows.map((j) => ({ h: grids[j].h, value: values[j].value })));
    if (!Number.isFinite(computed)) return [{ ...shown, computed: 'none', asserted: false }];

    // The order is monotone in each number, so its extremes lie at the corners of their rounding intervals.
    const corners = Array.from({ length: 4 ** span }, (_, corner) => {
      const side = (bit: number): number => ((corner >> bit) & 1 ? 1 : -1);
      return orderOf(
        rows.map((j, k) => ({
          h: grids[j].h + side(2 * k) * grids[j].doubt,
          value: values[j].value + (side(2 * k + 1) * values[j].unit) / 2,
        })),
      );
    }).filter((order) => !Number.isNaN(order));
    const slack = printed.unit / 2 + 1e-9;
    const [least, most] = [Math.min(computed, ...corners) - slack, Math.max(computed, ...corners) + slack];
    const holds = least <= printed.value && printed.value <= most;
    return [{ ...shown, computed, asserted: true, holds, rule: `${least.toFixed(4)} to ${most.toFixed(4)}` }];
  });
}

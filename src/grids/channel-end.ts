// The state at an end of an open channel, by the method of characteristics.
import { DRY } from '../equations/shallow-water.ts';

/** What is imposed on shallow water. The discharge is positive towards +x. */
export type ChannelEnd =
  | { readonly discharge: number; readonly depth?: number }
  | { readonly discharge?: undefined; readonly depth: number };

/** Depth and outward discharge: what is imposed, and the rest from the invariant v + 2c that leaves the domain. */
export function stateAtEnd(
  end: ChannelEnd,
  gravity: number,
  out: number,
  h: number,
  q: number,
): [number, number] {
  const v = h > DRY ? q / h : 0;
  const c = Math.sqrt(gravity * Math.max(h, 0));
  const invariant = v + 2 * c;
  if (end.discharge === undefined) {
    if (v > c) return [h, q];
    const imposed = Math.sqrt(gravity * end.depth);
    // A depth alone cannot drive an inflow that is faster than critical.
    return [end.depth, end.depth * Math.max(-imposed, invariant - 2 * imposed)];
  }
  const outflow = out * end.discharge;
  if (end.depth !== undefined) return [end.depth, outflow];
  const critical = Math.cbrt(gravity * Math.abs(outflow));
  // With no subcritical state, an inflow is critical, and an outflow gets what a critical one can deliver.
  if (outflow <= 0 && invariant <= critical) return [critical ** 2 / gravity, outflow];
  if (outflow > 0 && invariant <= 3 * critical) {
    const choked = Math.max(0, invariant / 3);
    return [choked ** 2 / gravity, choked ** 3 / gravity];
  }
  // Newton's method falls monotonically to the largest root of 2c³ - (v + 2c) c² + g q.
  let root = invariant / 2 + critical;
  for (;;) {
    const next =
      root - (root ** 2 * (2 * root - invariant) + gravity * outflow) / (root * (6 * root - 2 * invariant));
    if (!(next < root)) return [root ** 2 / gravity, outflow];
    root = next;
  }
}

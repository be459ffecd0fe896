// Are the files the right solution at the wrong time?
import { slope } from '../analysis/slopes.ts';
import type { Values } from '../solver.ts';
import type { Compared, Places, Truth } from '../truth.ts';
import { short } from '../words.ts';

const MOST_STEPS = 24;

/** A sentence, if another time removes over half of the error on the finest grid. */
export function explainByTime<M extends Places>(
  runs: readonly Compared<M>[],
  variable: string,
  truth: Truth<M>,
  values: Values,
): string | undefined {
  const { time } = truth;
  const finest = runs.filter(({ level }) => level.cells <= truth.space.fewCells).slice(-3);
  if (!time || finest.length === 0) return undefined;
  const shifts = finest.map((run) => ({
    h: run.level.h,
    shift: fitTime(run, variable, truth, values, time) - time,
  }));
  const [{ mesh, computed, level }, { shift }] = [finest[finest.length - 1], shifts[shifts.length - 1]];
  const left = truth.space.norms(computed[variable], truth.on(mesh, values, time + shift)[variable], mesh).l1;
  if (!(left < level.errors[variable].l1 / 2)) return undefined;

  // A lag that falls steadily like h² or faster is the scheme's own phase error. A missed last step is of order h.
  const lags = shifts.map(({ h, shift }) => ({ h, error: Math.abs(shift) }));
  const orders = lags.slice(1).map((lag, j) => slope(lags[j], lag));
  if (orders.length > 0 && orders.every((order) => order > 1.5 && Math.abs(order - orders[0]) < 0.3))
    return undefined;
  const digits = Math.min(17, 3 + Math.max(0, Math.ceil(Math.log10(time / Math.abs(shift)))));
  const fitted = Number((time + shift).toPrecision(digits));
  return `A shift in time explains the error: on ${level.cells} cells, t = ${fitted} in place of ${time} brings the L1 error of ${variable} from ${short(level.errors[variable].l1)} to ${short(left)}. Check the final time, the last step and the wave speed.`;
}

/** Gauss-Newton steps, with the rate of change taken over about a cell so that it sees jumps move. */
function fitTime<M extends Places>(
  { mesh, computed }: Compared<M>,
  variable: string,
  truth: Truth<M>,
  values: Values,
  start: number,
): number {
  const at = (t: number): Float64Array => truth.on(mesh, values, t)[variable];
  const reach = start * Math.min(0.01, 4 / mesh.x.length);
  let time = start;
  for (let step = 0; step < MOST_STEPS; step++) {
    const [earlier, now, later] = [at(time - reach), at(time), at(time + reach)];
    let [along, norm] = [0, 0];
    for (let i = 0; i < now.length; i++) {
      const rate = (later[i] - earlier[i]) / (2 * reach);
      along += rate * (computed[variable][i] - now[i]);
      norm += rate * rate;
    }
    const next = time + along / norm;
    if (!(Math.abs(next - start) < start / 2)) return start;
    if (Math.abs(next - time) <= 1e-4 * Math.abs(next - start)) return next;
    time = next;
  }
  return time;
}

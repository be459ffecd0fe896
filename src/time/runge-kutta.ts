import { addScaled } from '../numerics/arrays.ts';
import type { Integrator, Step, System } from './system.ts';
import { abscissae, type Butcher, type Tableau } from './tableau.ts';

/**
 * The additive Runge-Kutta step
 *
 *     Y_i = y + dt Σ_j (ã_ij g(Y_j) + a_ij s(Y_j)),      y ← y + dt Σ_j (b̃_j g(Y_j) + b_j s(Y_j)).
 *
 * A tableau with no implicit part treats a stiff term explicitly.
 */
export function rungeKutta({ name, order, explicit, implicit = explicit }: Tableau): Integrator {
  const c = abscissae(explicit);
  const prepare = (system: System): Step => {
    const g = stageRates(explicit, system.size);
    const s = system.stiff ? stageRates(implicit, system.size) : [];
    const stage = new Float64Array(c.length > 1 || system.stiff ? system.size : 0);

    return (y, t, dt) => {
      for (let i = 0; i < c.length; i++) {
        let Y = combine(y, dt, explicit.a[i], g, i, stage);
        if (system.stiff) {
          Y = combine(Y, dt, implicit.a[i], s, i, stage);
          const weight = dt * (implicit.a[i][i] ?? 0);
          if (s[i].length > 0) system.stiff(Y, weight, s[i]);
          if (weight !== 0) Y = addScaled(Y, weight, s[i], stage);
        }
        if (g[i].length > 0) system.rate(Y, t + c[i] * dt, g[i]);
      }
      combine(y, dt, explicit.b, g, g.length, y);
      combine(y, dt, implicit.b, s, s.length, y);
    };
  };
  const rates = stageRates(explicit, 1).filter(({ length }) => length > 0).length;
  return { name, order, registers: rates + (c.length > 1 ? 2 : 1), prepare };
}

/** Storage for the rate of each stage; empty for a stage whose rate nothing uses, which is then not evaluated. */
function stageRates({ a, b }: Butcher, size: number): Float64Array[] {
  return b.map((weight, j) => new Float64Array(weight !== 0 || a.some((row) => row[j]) ? size : 0));
}

/** y + dt Σ_{j < count} weights_j rates_j: written to `sum`, unless there is nothing to add to y. */
function combine(
  y: Float64Array,
  dt: number,
  weights: readonly number[],
  rates: readonly Float64Array[],
  count: number,
  sum: Float64Array,
): Float64Array {
  let result = y;
  for (let j = 0; j < count; j++) {
    if (weights[j]) result = addScaled(result, dt * weights[j], rates[j], sum);
  }
  return result;
}

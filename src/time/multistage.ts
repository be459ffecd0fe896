import { explicitRate } from './explicit-rate.ts';
import type { Integrator, Step, System } from './system.ts';

/**
 * The low-storage step
 *
 *     Y_0 = y,      Y_k = y + α_k dt f(Y_{k-1}, t + α_{k-1} dt),      y ← Y_m,
 *
 * which holds one stage and one rate beside y, whatever the number of stages. A stiff term is treated explicitly.
 */
function multistage(name: string, alpha: readonly number[]): Integrator {
  const prepare = (system: System): Step => {
    const stage = new Float64Array(system.size);
    const rate = new Float64Array(system.size);
    const f = explicitRate(system);

    return (y, t, dt) => {
      for (let k = 0; k < alpha.length; k++) {
        if (k === 0) f(y, t, rate);
        else f(stage, t + alpha[k - 1] * dt, rate);
        advance(y, alpha[k] * dt, rate, k === alpha.length - 1 ? y : stage);
      }
    };
  };
  // Σ b c = α_{m-1}, and Σ b c² = α_{m-1}² cannot then be 1/3: no scheme of this form has order 3.
  return { name, order: alpha.at(-2) === 1 / 2 ? 2 : 1, registers: 3, prepare };
}

function advance(y: Float64Array, dt: number, rate: Float64Array, result: Float64Array): void {
  for (let i = 0; i < result.length; i++) result[i] = y[i] + dt * rate[i];
}

export const midpoint: Integrator = multistage('midpoint', [1 / 2, 1]);

/**
 * Coefficients tuned for first-order upwinding, and for second-order (`-muscl`), by Tai, Sheu and van Leer (1995), as
 * Wang, Spiteri and Tuv (2005, table 1) print them. Their second set of six stages repeats the first.
 */
export const TUNED_MULTISTAGE: readonly Integrator[] = [
  multistage('multistage2', [0.3333, 1]),
  multistage('multistage4', [0.0833, 0.2069, 0.4265, 1]),
  multistage('multistage6', [0.037, 0.0851, 0.1521, 0.2562, 0.4512, 1]),
  multistage('multistage2-muscl', [0.4242, 1]),
  multistage('multistage4-muscl', [0.1084, 0.2602, 0.5052, 1]),
];

import { largestEigenvalue } from '../../equations/equation.ts';
import { shallowWater } from '../../equations/shallow-water.ts';
import { roe } from '../../fluxes/roe.ts';
import { fillGhosts } from '../../grids/boundary.ts';
import { newLine } from '../../grids/line.ts';
import type { System } from '../../time/system.ts';
import { type Form, geometryOf, type Terrain } from './geometry.ts';

/**
 * Periodic, wet shallow water with Roe's flux. A face's source s = (0, -g h Δz) is split along Roe's waves, and each
 * part goes where its wave goes (Bermúdez and Vázquez 1994); or, if not `upwinded`, each cell gets half.
 */
export function saintVenantSystem(gravity: number, terrain: Terrain, form: Form, upwinded: boolean): System {
  const { widths } = terrain;
  const { length } = widths;
  const { from, to, narrowest, reconstruct, jump, rise } = geometryOf(terrain, form);
  const cells = to - from;
  const equation = shallowWater(gravity);
  const fluxPass = roe.prepare(equation, length);
  const largestSpeed = largestEigenvalue(equation, length);
  const [q, w, left, right, mean, lambda, flux, plus, minus] = Array.from({ length: 9 }, () =>
    newLine(2, length),
  );
  const load = (state: Float64Array): void => {
    for (let k = 0; k < 2; k++) for (let i = 0; i < cells; i++) q[k][from + i] = state[k * cells + i];
  };
  const shareOf = (speed: number): number => (upwinded ? (1 + Math.sign(speed)) / 2 : 0.5);

  function splitSources(): void {
    equation.roeAverage(left, right, mean, from, to + 1);
    equation.eigenvalues(mean, lambda, from, to + 1);
    for (let i = from; i <= to; i++) {
      const slow = lambda[0][i];
      const fast = lambda[1][i];
      const s = -gravity * mean[0][i] * jump[i];
      // (0, s) = strength ((1, fast) - (1, slow)).
      const strength = s / (fast - slow);
      plus[0][i] = strength * (shareOf(fast) - shareOf(slow));
      plus[1][i] = strength * (shareOf(fast) * fast - shareOf(slow) * slow);
      minus[0][i] = -plus[0][i];
      minus[1][i] = s - plus[1][i];
    }
  }

  return {
    size: 2 * cells,
    rate(state, t, rate): void {
      load(state);
      fillGhosts(q, 'periodic', equation.parity, t);
      equation.toPrimitive(q, w, 0, length);
      for (let k = 0; k < 2; k++) reconstruct(w[k], left[k], right[k], from - 1, to + 1);
      fluxPass(left, right, flux, from, to + 1);
      splitSources();
      for (let k = 0; k < 2; k++) {
        for (let i = from; i < to; i++) {
          const inside = k === 1 ? -gravity * w[0][i] * rise[i] : 0;
          const inflow = flux[k][i] - flux[k][i + 1] + plus[k][i] + minus[k][i + 1] + inside;
          rate[k * cells + i - from] = inflow / widths[i];
        }
      }
    },
    unitStep(state): number {
      load(state);
      return narrowest / largestSpeed(q, from, to);
    },
  };
}

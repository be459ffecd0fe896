// The central scheme of Nessyahu and Tadmor (1990), averaged back onto its own grid, with the trapezoidal rule for
// both flux and source (Naidoo 2007, equation 6). With Δ the difference from j to j + 1, and ′ a minmod slope,
//
//     w_{j+½} = (u_j + u_{j+1})/2 - Δu′/8 + (dt/2) (rⁿ + rⁿ⁺¹),      r = (g_j + g_{j+1})/2 - Δf/h,
//     uⁿ⁺¹_j  = (w_{j-½} + w_{j+½})/2 - Δw′/8.
import { fillGhosts, GHOSTS } from '../../grids/boundary.ts';
import { type Line, newLine } from '../../grids/line.ts';
import { minmod } from '../../reconstruction/limited.ts';
import type { Step } from '../../time/system.ts';
import type { Setup } from '../finite-volume.ts';

export interface CentralSetup extends Pick<Setup, 'equation' | 'cells' | 'h'> {
  readonly boundary: 'periodic' | 'outflow' | 'wall';
  /** Adds g to `rate`. It may depend on the whole state. */
  source(state: Float64Array, t: number, rate: Float64Array): void;
}

/** rⁿ⁺¹ is implicit. Each of the `sweeps` takes it from the last iterate, and the first from uⁿ. */
export function nessyahuTadmor(setup: CentralSetup, sweeps: number): Step {
  const { equation, cells, h, boundary, source } = setup;
  const { size, parity } = equation;
  const length = cells + 2 * GHOSTS;
  const [u, primitive, f, g, known] = Array.from({ length: 5 }, () => newLine(size, length));
  const [w, left, right] = newLine(3, length);
  const sources = new Float64Array(size * cells);

  function pad(flat: Float64Array, line: Line, t: number): void {
    for (let k = 0; k < size; k++) {
      const row = line[k];
      for (let i = 0; i < cells; i++) row[GHOSTS + i] = flat[k * cells + i];
    }
    fillGhosts(line, boundary, parity, t);
  }

  function evaluate(state: Float64Array, t: number): void {
    pad(state, u, t);
    equation.toPrimitive(u, primitive, 0, length);
    equation.flux(primitive, f, 0, length);
    source(state, t, sources.fill(0));
    pad(sources, g, t);
  }

  /** The means of the limited lines through v, from each centre j to the next, go to `means[j + shift]`. */
  function stagger(v: Float64Array, from: number, to: number, means: Float64Array, shift: number): void {
    minmod.kernel(v, left, right, from, to + 1);
    for (let j = from; j < to; j++) means[j + shift] = 0.25 * (v[j] + left[j + 1] + right[j + 1] + v[j + 1]);
  }

  /** sum = base + (dt/2) r, for the variable k. */
  function addHalfStep(base: Float64Array, k: number, dt: number, sum: Float64Array): void {
    const flux = f[k];
    const force = g[k];
    const ratio = dt / (2 * h);
    for (let j = 1; j < length - 2; j++)
      sum[j] = base[j] + 0.25 * dt * (force[j] + force[j + 1]) - ratio * (flux[j + 1] - flux[j]);
  }

  return (state, t, dt) => {
    evaluate(state, t);
    for (let k = 0; k < size; k++) {
      stagger(u[k], 1, length - 2, known[k], 0);
      addHalfStep(known[k], k, dt, known[k]);
    }
    for (let sweep = 0; sweep < sweeps; sweep++) {
      if (sweep > 0) evaluate(state, t + dt);
      for (let k = 0; k < size; k++) {
        addHalfStep(known[k], k, dt, w);
        stagger(w, GHOSTS - 1, GHOSTS - 1 + cells, state, k * cells - (GHOSTS - 1));
      }
    }
  };
}

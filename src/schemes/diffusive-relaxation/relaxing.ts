import type { System } from '../../time/system.ts';
import { wrap } from './ends.ts';
import { relaxationFields } from './fields.ts';
import { type DiffusiveRelaxation, type Discretisation, monotoneStep, waveSpeed } from './system.ts';

interface Relaxing extends System {
  /** The state at time 0 that is in equilibrium with the given u. */
  equilibrium(u: Float64Array): Float64Array;
}

/**
 * The system at ε > 0, for an IMEX pair (2.4). A state is all of u, of v and of w, and then the time, which the
 * stiff part needs for its boundary data. Ghost cells that are not periodic hold v and w in equilibrium.
 */
export function relaxing(law: DiffusiveRelaxation, grid: Discretisation, epsilon: number): Relaxing {
  const { cells, h, ends } = grid;
  const { ghosts, u, v, w, plus, minus, relaxW, relaxV, upwind } = relaxationFields(law, grid);
  const [V, W, CLOCK] = [cells, 2 * cells, 3 * cells];
  const mu = waveSpeed(law);

  function load(state: Float64Array, offset: number, q: Float64Array): void {
    for (let j = 0; j < cells; j++) q[ghosts + j] = state[offset + j];
    if (ends.kind === 'periodic') wrap(q, ghosts);
  }
  function relax(state: Float64Array, t: number): void {
    load(state, 0, u);
    relaxW(t);
    relaxV(1);
  }

  return {
    size: CLOCK + 1,
    rate(state, t, rate): void {
      relax(state, t);
      load(state, V, v);
      load(state, W, w);
      upwind();
      for (let j = 0, i = ghosts; j < cells; j++, i++) {
        const eastward = (plus[i] - plus[i + 1]) / h;
        const westward = (minus[i] - minus[i + 1]) / h;
        rate[j] = eastward + westward;
        rate[V + j] = mu * (eastward - westward);
        rate[W + j] = law.b * law.b * rate[j];
      }
      rate[CLOCK] = 1;
    },
    // The stiff part leaves u alone, so an implicit stage is a back substitution: first w, then v.
    stiff(state, weight, rate): void {
      load(state, 0, u);
      relaxW(state[CLOCK]);
      rate.fill(0);
      for (let j = 0; j < cells; j++) {
        rate[W + j] = (w[ghosts + j] - state[W + j]) / (epsilon + weight);
        w[ghosts + j] = state[W + j] + weight * rate[W + j];
      }
      if (ends.kind === 'periodic') wrap(w, ghosts);
      relaxV(1 - epsilon * law.phi ** 2);
      for (let j = 0; j < cells; j++) rate[V + j] = (v[ghosts + j] - state[V + j]) / (epsilon + weight);
    },
    unitStep: (state) => (state.every(Number.isFinite) ? monotoneStep(law, h) : Number.NaN),
    equilibrium(initial): Float64Array {
      relax(initial, 0);
      return Float64Array.from([...[u, v, w].flatMap((q) => [...q.subarray(ghosts, ghosts + cells)]), 0]);
    },
  };
}

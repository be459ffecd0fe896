import type { System } from '../../time/system.ts';
import { relaxationFields } from './fields.ts';
import { type DiffusiveRelaxation, type Discretisation, monotoneStep } from './system.ts';

/** The limit ε = 0, (2.5) to (2.8): the state is u alone, and every stage resets w = p(u) and v = f(u) - w_x. */
export function relaxed(law: DiffusiveRelaxation, grid: Discretisation): System {
  const { cells, h } = grid;
  const { ghosts, u, plus, minus, relaxW, relaxV, upwind } = relaxationFields(law, grid);
  return {
    size: cells,
    rate(state, t, rate): void {
      u.set(state, ghosts);
      relaxW(t);
      relaxV(1);
      upwind();
      for (let j = 0, i = ghosts; j < cells; j++, i++) {
        rate[j] = (plus[i] + minus[i] - (plus[i + 1] + minus[i + 1])) / h;
      }
    },
    unitStep: (state) => (state.every(Number.isFinite) ? monotoneStep(law, h) : Number.NaN),
  };
}

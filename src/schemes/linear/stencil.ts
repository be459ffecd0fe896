import type { Matrix2 } from '../../numerics/two-by-two.ts';
import type { System } from '../../time/system.ts';

/** U_l' = west U_(l-1) + centre U_l + east U_(l+1), for two variables. */
export interface Stencil {
  readonly west: Matrix2;
  readonly centre: Matrix2;
  readonly east: Matrix2;
}

/** The states at the node before the first and at the node after the last. */
export type Ends = (t: number, state: Float64Array) => readonly [ArrayLike<number>, ArrayLike<number>];

/** A state holds the first variable at every node, then the second. */
export function stencilSystem(stencil: Stencil, nodes: number, ends: Ends, unitStep: number): System {
  const u = new Float64Array(nodes + 2);
  const v = new Float64Array(nodes + 2);
  return {
    size: 2 * nodes,
    rate(state, t, rate): void {
      const [before, after] = ends(t, state);
      [u, v].forEach((padded, k) => {
        padded.set(state.subarray(k * nodes, (k + 1) * nodes), 1);
        padded[0] = before[k];
        padded[nodes + 1] = after[k];
      });
      for (let k = 0; k < 2; k++) {
        const [[wu, wv], [cu, cv], [eu, ev]] = [stencil.west[k], stencil.centre[k], stencil.east[k]];
        for (let l = 0; l < nodes; l++) {
          rate[k * nodes + l] =
            wu * u[l] + wv * v[l] + cu * u[l + 1] + cv * v[l + 1] + eu * u[l + 2] + ev * v[l + 2];
        }
      }
    },
    unitStep: (state) => (state.every(Number.isFinite) ? unitStep : Number.NaN),
  };
}

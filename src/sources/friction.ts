import { DRY } from '../equations/shallow-water.ts';
import { GHOSTS } from '../grids/boundary.ts';
import type { Quadrature, Source } from './source.ts';

export interface Friction {
  readonly law: 'manning' | 'darcy-weisbach' | 'linear';
  readonly coefficient: number;
}

/** k in the force -k q. */
function dragOf({ law, coefficient }: Friction, gravity: number): (h: number, q: number) => number {
  if (law === 'linear') return () => coefficient;
  if (law === 'manning') return (h, q) => (gravity * coefficient ** 2 * Math.abs(q)) / (h * h * Math.cbrt(h));
  return (h, q) => (coefficient * Math.abs(q)) / (8 * h * h);
}

/**
 * Bed friction, which must be the last term to be added.
 *
 * Its stiffness, at most 2k, has no bound as the depth vanishes. Where it exceeds the rate at which the fastest wave
 * crosses cells, the whole rate of the discharge is slowed to that, much as an implicit step would slow it. So friction
 * never shortens the step or turns the flow, and steady states are kept however stiff. Elsewhere it is a plain source,
 * with no error of splitting.
 */
export function friction(law: Friction, gravity: number, width: number, quadrature: Quadrature): Source {
  const drag = dragOf(law, gravity);
  return {
    add(state, rate): void {
      const [h, q] = state;
      const cells = h.length - 2 * GHOSTS;
      let speed = 0;
      for (let i = GHOSTS; i < GHOSTS + cells; i++)
        if (h[i] > DRY) speed = Math.max(speed, Math.abs(q[i]) / h[i] + Math.sqrt(gravity * h[i]));
      if (speed === 0) return;
      const nodes = quadrature.statesOf(state);
      for (let i = GHOSTS; i < GHOSTS + cells; i++) {
        let force = 0;
        let stiffness = 0;
        for (const node of nodes) {
          const k = drag(Math.max(node[0][i], DRY), node[1][i]);
          force -= (k * node[1][i]) / nodes.length;
          stiffness = Math.max(stiffness, 2 * k);
        }
        const j = cells + i - GHOSTS;
        rate[j] = (rate[j] + force) / Math.max(1, (stiffness * width) / speed);
      }
    },
  };
}

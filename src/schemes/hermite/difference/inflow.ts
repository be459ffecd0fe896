import type { Jets } from '../../../fluxes/hermite/flux.ts';
import { GHOSTS } from '../../../grids/boundary.ts';

/**
 * Where every wave enters at an open end, nothing inside should change the state there. The centred parts of the scheme
 * do send noise upstream, and copied ghosts would make it the new inflow: on Shu and Osher's problem FLIC then gains 1%
 * of mass. So while all waves enter, the ghosts keep the state with which that began. Call it after each filling.
 */
export function heldInflow({ q, lambda, evaluate }: Jets): () => void {
  const size = lambda.length;
  const last = q[0].length - GHOSTS - 1;
  const ends = [
    { node: GHOSTS, outward: -1, likeliestOut: lambda[0] },
    { node: last, outward: 1, likeliestOut: lambda[size - 1] },
  ].map((end) => ({ ...end, entering: false, held: new Float64Array(size) }));
  return () => {
    for (const end of ends) {
      const { node, outward, held } = end;
      evaluate(node, node + 1);
      if (!end.entering) for (let k = 0; k < size; k++) held[k] = q[k][node];
      end.entering = outward * end.likeliestOut[node] < 0;
      if (!end.entering) continue;
      for (let k = 0; k < size; k++) for (let g = 1; g <= GHOSTS; g++) q[k][node + outward * g] = held[k];
    }
  };
}

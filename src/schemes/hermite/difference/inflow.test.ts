import { expect, test } from 'vitest';
import { burgers } from '../../../equations/scalar.ts';
import { newJets } from '../../../fluxes/hermite/flux.ts';
import { heldInflow } from './inflow.ts';

test('ghosts are held at an end for as long as every wave enters there', () => {
  const nodes = newJets(burgers(), 8);
  const hold = heldInflow(nodes);
  const outermost = (u) => {
    nodes.q[0].fill(u);
    hold();
    return [nodes.q[0][0], nodes.q[0][7]];
  };
  expect([1, 2, -3, -4, 5].map(outermost)).toEqual([
    [1, 1],
    [1, 2],
    [-3, -3],
    [-4, -3],
    [5, 5],
  ]);
});

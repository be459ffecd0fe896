// Statements of the text that no figure carries.
import { MassMatrix } from '../../../src/galerkin/mass.ts';
import { nodesOf } from '../../../src/galerkin/transfer.ts';
import { abscissae } from '../../../src/time/tableau.ts';
import { trapezoidal2 } from '../../../src/time/tableaux/trapezoidal.ts';
import { waterSpace } from '../../solvers/galerkin-water.ts';
import { compare, compareTheory, equal, not, withinDistance, withinPercent } from '../compare.ts';
import { corrected, notCheckable, refuted } from '../paper.ts';

/** How far the derivative of sin x at 0 falls short of 1 on linear elements, with either mass matrix. */
function lag(elements: number): { kappa: number; lumped: number; consistent: number } {
  const space = waterSpace(1, [0, 2 * Math.PI], elements, true);
  const kappa = (2 * Math.PI) / elements;
  const slope = new Float64Array(elements);
  space.addSlopeLoad(nodesOf(space).map(Math.sin), new Float64Array(elements).fill(1), slope);
  const lumped = 1 - slope[0] / kappa;
  new MassMatrix(space).solve(slope);
  return { kappa, lumped, consistent: 1 - slope[0] };
}

const dispersion = refuted('equation-23', () => {
  const [coarse, { kappa, lumped, consistent }] = [32, 64].map(lag);
  const close = withinPercent(1, 'The next term is smaller by a factor κ² = 0.01.');
  return {
    message:
      'The dispersion κ²/6 of (23) is that of a lumped mass matrix. The schemes as printed have κ⁴/180.',
    comparisons: [
      compare('Coefficient of κ², as printed', 1 / 6, consistent / kappa ** 2, not(close)),
      compare('Coefficient of κ², lumped', 1 / 6, lumped / kappa ** 2, close),
      compareTheory('Theory: coefficient of κ⁴', 1 / 180, consistent / kappa ** 4, close),
      compareTheory(
        'Theory: order',
        4,
        Math.log2(coarse.consistent / consistent),
        withinDistance(0.05, close.reason),
      ),
    ],
  };
});

const stageTimes = corrected('stage-times', () => ({
  message:
    'The stage times (0, 1, 1/2) of section 3.2 belong to a pair that is not printed. Both printed tableaux have (0, 1).',
  comparisons: [trapezoidal2.explicit, trapezoidal2.implicit].map((part, k) =>
    compare(
      ['Explicit', 'Implicit'][k],
      '0, 1',
      part ? abscissae(part).join(', ') : 'absent',
      equal('They are the sums of the rows.'),
    ),
  ),
}));

export const TEXT_CLAIMS = [
  dispersion,
  stageTimes,
  notCheckable(
    'exact-steady-states',
    'The introduction promises a model with exact steady states, and a discrete variant of it. Neither appears in the paper.',
  ),
];

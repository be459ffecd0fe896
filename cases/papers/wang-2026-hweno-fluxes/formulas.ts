// What the paper's formulas get wrong, and what they leave out.
import { simulate } from '../../../harness/simulate.ts';
import { short } from '../../../harness/words.ts';
import {
  EQUATION_16,
  EQUATION_16_WEST_H2,
  LAX,
  TABLE_2,
} from '../../../references/published/wang-2026-hweno-fluxes.ts';
import { faceDerivatives } from '../../../src/schemes/hermite/difference/correction.ts';
import { HERMITE_FLUXES, hermiteDifferenceSolver } from '../../solvers/hermite-difference.ts';
import { fateOf } from '../common/breakdown.ts';
import { compare, compareIndependent, equal, not, withinFactor, withinPercent } from '../compare.ts';
import { type Claim, corrected, criterion, type Evidence } from '../paper.ts';
import { l1, laxTube, levelOf, smoothWave } from './runs.ts';

const FATE = equal('The run keeps density and pressure positive, or it does not.');

async function equation16(): Promise<Evidence> {
  const fitted = faceDerivatives();
  const lines = [
    ['line for f₁', EQUATION_16.f2, fitted.f2, true],
    ['line for f₂', EQUATION_16.f4, fitted.f4, true],
    ['line for h₂', EQUATION_16.H4, fitted.H4, true],
    ['line for h₁', EQUATION_16.H2, fitted.H2, false],
    ["other half's line for h₁", EQUATION_16_WEST_H2, fitted.H2, true],
  ] as const;
  const misprinted = hermiteDifferenceSolver('as printed', {
    flux: HERMITE_FLUXES.HLLC,
    derivatives: EQUATION_16,
  });
  const printed = TABLE_2.HLLC.l1[1];
  const near = withinFactor(10, 'No unstated choice moves the error tenfold.');
  return {
    message:
      'Equation (16) has the coefficients of its two lines for h₁ exchanged, and with them the scheme blows up. It also lacks its factors of Δx, and three lines for f⁻ and h⁻ name the nodes i - 1 to i + 1 for i to i + 2.',
    criteria: lines.map(([name, weights, fit, agrees]) => {
      const gap = Math.max(...weights.map((weight, j) => Math.abs(weight - fit[j])));
      return criterion(name, gap < 1e-12 === agrees, `differs from the Hermite fit by ${short(gap)}`);
    }),
    comparisons: [
      compare(
        'HLLC, 20 cells, L1, lines as printed',
        printed,
        l1(await smoothWave(misprinted, 20)),
        not(near),
      ),
      compare('HLLC, 20 cells, L1, lines exchanged', printed, l1(await levelOf('HLLC', 20)), near),
      compareIndependent(
        'HLLC, 40 cells, lines as printed, independent run',
        'breaks down',
        await fateOf(smoothWave(misprinted, 40)),
        FATE,
      ),
    ],
  };
}

async function characteristicFields(): Promise<Evidence> {
  const solver = hermiteDifferenceSolver('componentwise', { flux: HERMITE_FLUXES.LF, componentwise: true });
  return {
    message:
      "The paper never mentions characteristic fields. The smooth wave does not need them, but without them LF breaks down on Lax's problem.",
    comparisons: [
      compare(
        'LF, 40 cells, L1, by fields against by components',
        l1(await levelOf('LF', 40)),
        l1(await smoothWave(solver, 40)),
        withinPercent(2, 'On smooth data the two differ in their nonlinear weights alone.'),
      ),
      compareIndependent(
        "LF by components on Lax's problem, independent run",
        'breaks down',
        await fateOf(simulate(solver, laxTube(), { cells: LAX.cells })),
        FATE,
      ),
    ],
  };
}

export const FORMULA_CLAIMS: readonly Claim[] = [
  corrected('formulas/equation-16', equation16),
  corrected('formulas/characteristic-fields', characteristicFields),
];

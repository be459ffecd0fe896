// Each misprint, and the unstated step, run as it stands.
import type { Comparison, Curve, Level } from '../../../harness/result.ts';
import { short } from '../../../harness/words.ts';
import {
  CELLS,
  DIFFUSION,
  TABLE_1,
} from '../../../references/published/liu-2021-hweno-convection-diffusion.ts';
import { hermiteWeno5Blends } from '../../../src/reconstruction/hermite/weno5.ts';
import { compare, not, withinDistance } from '../compare.ts';
import { type Claim, corrected, criterion, type Evidence, refuted, reproduced } from '../paper.ts';
import { ORDER, tableTolerance } from './accuracy.ts';
import { BURGERS, type Experiment, errorCurve, errorFigure, measured, orderOf, sine } from './experiment.ts';
import { asFluxes, asPrinted, faceDerivatives, misprintedIndicator } from './variants.ts';

const EXACT = withinDistance(1e-12, 'Both are the same fraction, up to round-off.');
const PRINTED: Curve = { name: 'Table 1', points: CELLS.map((cells, j) => [cells, TABLE_1.l1.errors[j]]) };

/** Beside Table 1. On the finest grid they must miss it. */
function misses(name: string, levels: readonly Level[]): Comparison[] {
  return levels.map(({ cells, errors }, j) =>
    compare(
      `${name}, l1 error, ${cells} cells`,
      TABLE_1.l1.errors[j],
      errors.u.l1,
      cells === CELLS.at(-1) ? not(tableTolerance(cells)) : undefined,
    ),
  );
}

function literally(experiment: Experiment, cells: number): Level {
  const [a, b] = experiment.domain;
  return measured(experiment, [cells], { diffusion: asPrinted((b - a) / cells) })[0];
}

function printedDiffusion(): Evidence {
  const literal = CELLS.map((cells) => literally(sine(), cells));
  const fluxes = measured(sine(), CELLS, { diffusion: asFluxes([DIFFUSION.b, DIFFUSION.a]) });
  const burgers = literally(BURGERS, 100).errors.u.l1;
  return {
    message:
      'Table 1 cannot come from the printed a_i and b_i: as they stand they do not converge, and read as fluxes they are of second order.',
    comparisons: [...misses('As printed', literal), ...misses('As fluxes', fluxes)],
    criteria: [
      criterion('order as printed', orderOf(literal) < 0.5, `is ${orderOf(literal).toFixed(2)}`),
      criterion('order as fluxes', ORDER.holds(2, orderOf(fluxes)), `is ${orderOf(fluxes).toFixed(2)}`),
      criterion(
        'mean error of Example 3.2 as printed',
        burgers > 1e-3,
        `is ${short(burgers)}, enough to see in Figure 1`,
      ),
    ],
    figures: [
      errorFigure('Example 3.1 with the printed diffusion terms', [
        PRINTED,
        errorCurve('as printed', literal),
        errorCurve('as fluxes', fluxes),
      ]),
    ],
  };
}

function origin(): Evidence {
  const [first, second] = faceDerivatives('points');
  const data = ['u(i-1)', 'u(i)', 'u(i+1)', 'v(i-1)', 'v(i+1)'];
  return {
    message:
      'The printed a_i and b_i are the second and first derivatives, at a face, of a quartic through point values; (2) needs cell averages of the second and third.',
    comparisons: data.flatMap((datum, j) => [
      compare(`Weight of ${datum} in a_i, and in the second derivative`, DIFFUSION.a[j], second[j], EXACT),
      compare(`Weight of ${datum} in b_i, and in the first derivative`, DIFFUSION.b[j], first[j], EXACT),
    ]),
  };
}

function indicator(): Evidence {
  const levels = measured(sine(), CELLS, { reconstruct: misprintedIndicator() });
  const ratio = levels[5].errors.u.l1 / TABLE_1.l1.errors[5];
  return {
    message: `The first square of β₀ must have v(i-1) for v(i+1). As printed, the error on 320 cells is ${Math.round(ratio)} times that of Table 1.`,
    comparisons: misses('Printed β₀', levels),
    figures: [errorFigure('Example 3.1 with the printed β₀', [PRINTED, errorCurve('printed β₀', levels)])],
  };
}

function step(): Evidence {
  const levels = measured({ ...sine(), step: (h) => 0.2 * h }, CELLS);
  return {
    message:
      'Table 1 needs a step that shrinks like Δx^(5/3), which the paper does not state. With 0.2 Δx the third order in time takes over.',
    comparisons: [
      ...misses('Step 0.2 Δx', levels),
      compare('Step 0.2 Δx, order', 5, orderOf(levels), not(ORDER)),
    ],
  };
}

function linearWeights(): Evidence {
  const blends = hermiteWeno5Blends('averages');
  const printed = { value: [9 / 80, 21 / 40, 29 / 80], gradient: [1 / 18, 5 / 6, 1 / 9] };
  return {
    message: 'The linear weights of sections 2.1 and 2.2 are those that the fits give.',
    comparisons: (['value', 'gradient'] as const).flatMap((blend) =>
      printed[blend].map((gamma, k) =>
        compare(`γ${k} of the ${blend}`, gamma, blends[blend][k].linearWeight, EXACT),
      ),
    ),
  };
}

export const ERRATA: readonly Claim[] = [
  refuted('errata/diffusion-as-printed', printedDiffusion),
  corrected('errata/origin-of-the-formulas', origin),
  corrected('errata/indicator', indicator),
  corrected('errata/time-step', step),
  reproduced('linear-weights', linearWeights),
];

// Example 3.3: a front under a diffusivity that vanishes at u = 0 and u = 1.
import { errorNorms, integral } from '../../../harness/analysis/norms.ts';
import { transfer } from '../../../harness/analysis/transfer.ts';
import { short } from '../../../harness/words.ts';
import { BUCKLEY_LEVERETT } from '../../../references/published/liu-2021-hweno-convection-diffusion.ts';
import { CAPILLARY, poseCapillary } from '../../models/hermite-diffusion.ts';
import { profileFigure } from '../common/profiles.ts';
import { totalVariation } from '../common/variation.ts';
import { compareIndependent, withinDistance } from '../compare.ts';
import { type Claim, corrected, criterion, type Evidence } from '../paper.ts';
import { drawn, type Experiment, type Run, solved } from './experiment.ts';

export const FRONT: Experiment = {
  ...poseCapillary(CAPILLARY),
  domain: CAPILLARY.domain,
  step: (h) => Math.min(0.1 * h, 10 * h * h),
};

const DIGITS = withinDistance(0.001, 'The independent value has three decimals.');
const PLACE = withinDistance(0.01, 'One cell of the coarsest grid.');

/** On the broken line through the points, whose abscissae are monotone about `at`. */
function interpolate(from: Float64Array, to: Float64Array, at: number): number {
  const i = from.findIndex((value, j) => (value - at) * (from[j + 1] - at) <= 0);
  return to[i] + ((to[i + 1] - to[i]) * (at - from[i])) / (from[i + 1] - from[i]);
}

function soundness({ mesh, u }: Run): Required<Pick<Evidence, 'comparisons' | 'criteria'>> {
  const grid = `${u.length} cells`;
  const [least, most] = [Math.min(...u), Math.max(...u)];
  // From the inflow value on.
  const variation = totalVariation(u, 1);
  const { mass, front, points } = BUCKLEY_LEVERETT;
  return {
    comparisons: [
      compareIndependent(`${grid}, mass, independent run`, mass, integral(u, mesh), DIGITS),
      compareIndependent(
        `${grid}, place of u = 1/4, independent run`,
        front,
        interpolate(u, mesh.x, 0.25),
        PLACE,
      ),
      ...points.map(([x, value]) =>
        compareIndependent(`${grid}, u(${x}), independent run`, value, interpolate(mesh.x, u, x), DIGITS),
      ),
    ],
    criteria: [
      criterion(
        `range on ${grid}`,
        least >= -1e-4 && most <= 1,
        `is ${short(least)} to ${short(most)}, within -1e-4 to 1`,
      ),
      criterion(
        `total variation on ${grid}`,
        variation <= 1.001,
        `is ${variation.toFixed(5)}, and 1 if monotone`,
      ),
    ],
  };
}

function figure2(): Evidence {
  const runs = [100, 200, 400].map((cells) => solved(FRONT, cells));
  const reference = solved(FRONT, 800);
  const distances = runs.map(
    ({ mesh, u }) => errorNorms(u, transfer(reference.u, reference.mesh, mesh, 'averages').values, mesh).l1,
  );
  const parts = [...runs, reference].map(soundness);
  return {
    message:
      'With the diffusion term rederived, the Buckley-Leverett front of Figure 2 is essentially free of oscillation.',
    comparisons: parts.flatMap(({ comparisons }) => comparisons),
    criteria: [
      ...parts.flatMap(({ criteria }) => criteria),
      criterion(
        'mean distance to the run on 800 cells',
        distances.every((distance, j) => j === 0 || distance < distances[j - 1] / 2),
        `is ${distances.map(short).join(', ')} on 100, 200 and 400 cells, and must halve each time`,
      ),
    ],
    figures: [
      profileFigure('Figure 2: Buckley-Leverett at t = 0.2', 'u', drawn('800 cells', reference), [
        drawn('100 cells', runs[0]),
      ]),
    ],
    notes: ['The paper does not give the grid of Figure 2. It is drawn on 100 cells.'],
  };
}

export const BUCKLEY_LEVERETT_CLAIMS: readonly Claim[] = [corrected('figure-2', figure2)];

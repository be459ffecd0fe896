// The formulas (2) and (11), as printed and mended.
import { integral } from '../../../harness/analysis/norms.ts';
import type { Domain } from '../../../harness/problem.ts';
import { short } from '../../../harness/words.ts';
import { newLine } from '../../../src/grids/line.ts';
import { lopsidedCweno3, minmodCweno3 } from '../../../src/reconstruction/limited-cweno3.ts';
import type { Reconstruction } from '../../../src/reconstruction/reconstruction.ts';
import { cweno3 } from '../../../src/reconstruction/weno3.ts';
import { humpData, type Name, SOLITON, start } from '../../models/plasma.ts';
import { compareTheory, not, withinDistance } from '../compare.ts';
import { type Claim, corrected, criterion, type Evidence } from '../paper.ts';
import { asymmetry } from './measure.ts';

const EXACT = withinDistance(1e-12, 'A consistent scheme does this to round-off.');
const RAMP = Float64Array.from({ length: 12 }, (_, j) => j);
const STEP = RAMP.map((j) => (j < 6 ? 1 : 0));

/** u⁻ and u⁺ at the faces, where face j is j - ½. */
function faceValues({ kernel }: Reconstruction, u: Float64Array): readonly Float64Array[] {
  const [minus, plus] = newLine(2, u.length);
  kernel(u, minus, plus, 2, u.length - 1);
  return [minus, plus];
}

/** (2) for f(u) = u and Δx = 1, in the cells that have their whole stencil. */
function rates(u: Float64Array, { face, sign }: { face: 0 | 1; sign: 1 | -1 }): number[] {
  const [minus, plus] = faceValues(cweno3, u);
  const jump = (j: number): number => plus[j] - minus[j];
  return [3, 4, 5, 6, 7, 8].map(
    (j) => -(plus[j + 1] + minus[j + face] - plus[j] - minus[j]) / 2 + (sign * jump(j + 1) - jump(j)) / 2,
  );
}

function equation2(): Evidence {
  const gain = (sign: 1 | -1): number => rates(STEP, { face: 1, sign }).reduce((sum, rate) => sum + rate);
  return {
    message:
      '(2) is misprinted twice: its second flux is at j + ½, and the dissipation at j + ½ takes a plus sign. As printed it halves the wave speed and does not conserve.',
    notes: ['For u_t + u_x = 0, with one misprint at a time.'],
    comparisons: [
      compareTheory(
        'u_t on the ramp u = x, as printed',
        -1,
        rates(RAMP, { face: 0, sign: 1 })[0],
        not(EXACT),
      ),
      compareTheory('the same, mended', -1, rates(RAMP, { face: 1, sign: 1 })[0], EXACT),
      compareTheory('rate of the mass behind a unit step, as printed', 1, gain(-1), not(EXACT)),
      compareTheory('the same, mended', 1, gain(1), EXACT),
    ],
  };
}

function flaws(name: Name): { skew: number; leak: number } {
  const setup = { ...SOLITON, domain: [-5, 5] as Domain, centre: 0 };
  const { mesh, advance, fields } = start(name, setup, 100, humpData(setup));
  const mass = integral(fields().n_i, mesh);
  advance(5);
  return { skew: asymmetry(fields().n_i), leak: Math.abs(integral(fields().n_i, mesh) - mass) };
}

function equation11(): Evidence {
  const slope = (reconstruction: Reconstruction): number => {
    const [minus, plus] = faceValues(reconstruction, RAMP);
    return minus[6] - plus[5];
  };
  const [printed, repaired] = [flaws('sd3-limited-as-printed'), flaws('sd3-limited')];
  return {
    message:
      '(11) gives smooth data 3/4 of their slope, breaks mirror symmetry and leaks mass at walls. The minmod of the two one-sided differences does none of these.',
    comparisons: [
      compareTheory('slope of the ramp u = x, as printed', 1, slope(lopsidedCweno3), not(EXACT)),
      compareTheory('the same, repaired', 1, slope(minmodCweno3), EXACT),
    ],
    criteria: (['skew', 'leak'] as const).map((key) =>
      criterion(
        `${key} of n_i in a short box`,
        printed[key] > 1e-8 && repaired[key] < 1e-10,
        `is ${short(printed[key])} as printed, and ${short(repaired[key])} repaired`,
      ),
    ),
  };
}

export const ERRATA: readonly Claim[] = [
  corrected('errata/equation-2', equation2, 'quick'),
  corrected('errata/equation-11', equation11),
];

// Section 3.3, which describes three schemes and runs none. The dispersion relation stands in for printed numbers.
import { growthRate } from '../../../references/exact/allen-cahn.ts';
import { SCHEMES, type Scheme, STEP, start } from '../../models/allen-cahn.ts';
import { compare, compareTheory, not, numeric, withinPercent } from '../compare.ts';
import { type Claim, corrected, reproduced } from '../paper.ts';
import { measuredSpeed } from './speed.ts';

const K = 10;
const MODE = { ...STEP, tau: 2, alpha: 0.5, nu: 0.1, domain: [0, Math.PI / K] as const, walls: 1, dt: 1e-5 };
const EXACT = growthRate(MODE, MODE.nu, K);
const RATE = withinPercent(2, 'The upwind viscosity adds ρ k² dx / 2 to the decay: 0.9% on 400 cells.');

/** The growth rate of a small cos(kx), from four samples of its damped oscillation (Prony's method). */
function measuredRate(scheme: Scheme, cells: number, nu = MODE.nu): number {
  // So short that an ill-posed scheme does not yet drown the mode in round-off.
  const h = 0.005;
  const { x, advance } = start(
    scheme,
    { ...MODE, nu },
    cells,
    (west, east) => 1e-9 * Math.cos((K * (west + east)) / 2),
  );
  const [a, b, c, d] = [0, h, h, h].map((time) =>
    advance(time).reduce((sum, u, i) => sum + u * Math.cos(K * x[i]), 0),
  );
  return Math.log((b * d - c * c) / (a * c - b * b)) / (2 * h);
}

export const GUYER_KRUMHANSL_CLAIMS: readonly Claim[] = [
  corrected('guyer-krumhansl/equation-3-3', () => ({
    message: 'The pseudo-kinetic scheme (3.3) needs ν/τ in place of ν.',
    comparisons: [
      compareTheory('growth rate, with ν/τ', EXACT, measuredRate(SCHEMES.kinetic1, 400), RATE),
      compareTheory(
        'growth rate, as printed',
        EXACT,
        measuredRate(SCHEMES.kinetic1, 400, MODE.nu * MODE.tau),
        not(RATE),
      ),
    ],
  })),
  corrected('guyer-krumhansl/equation-3-4', () => {
    const grows = numeric('of opposite sign', 'A mode that must decay grows.', (a, b) => a * b < 0);
    return {
      message: 'Both terms in ν of (3.4) have the wrong sign, which makes short waves grow.',
      comparisons: [
        compareTheory('growth rate, mended', EXACT, measuredRate(SCHEMES['one-field-rate'], 16), RATE),
        compareTheory(
          'growth rate, as printed',
          EXACT,
          measuredRate(SCHEMES['one-field-rate'], 16, -MODE.nu),
          grows,
        ),
      ],
    };
  }),
  reproduced('guyer-krumhansl/equation-3-5', () => ({
    message: 'The scheme (3.5) damps a mode at the rate of the dispersion relation.',
    comparisons: [
      compareTheory('growth rate', EXACT, measuredRate(SCHEMES['one-field-integrated'], 16), RATE),
    ],
  })),
  reproduced('guyer-krumhansl/front', () => {
    const setup = { tau: 2, alpha: 0.7, nu: 0.5, time: 30 };
    const same = withinPercent(0.5, 'Second-order errors at dx = 1/8, as in Table 3.');
    const speed = measuredSpeed(SCHEMES['one-field-integrated'], setup);
    return {
      message:
        'The three mended schemes agree on the speed of a front, which ν changes. (3.5) is the reference.',
      comparisons: [
        compare('(3.4)', speed, measuredSpeed(SCHEMES['one-field-rate'], setup), same),
        compare('(3.3), with slopes', speed, measuredSpeed(SCHEMES['kinetic2-ars222'], setup), same),
        compare(
          '(3.5) at ν = 0',
          speed,
          measuredSpeed(SCHEMES['one-field-integrated'], { ...setup, nu: 0 }),
          not(same),
        ),
      ],
    };
  }),
];

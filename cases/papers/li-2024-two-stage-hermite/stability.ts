// Section 3.2.3: the von Neumann analysis of the linear schemes on a line, taken from the steps that the core runs.
import type { PeriodicStep } from '../../../harness/stability/linearise.ts';
import {
  radiusFigure,
  spectrumFigure,
  stabilityAt,
  stableLimit,
} from '../../../harness/stability/von-neumann.ts';
import {
  FIGURE_COURANT,
  LIMITS,
  RADII,
  STENCILS,
} from '../../../references/published/li-2024-two-stage-hermite/stability.ts';
import { advection } from '../../../src/equations/scalar.ts';
import { type CompactScheme, compactHermite } from '../../../src/schemes/hermite/compact-line.ts';
import { STEPPINGS, type Stepping } from '../../../src/time/two-derivative.ts';
import { compare, compareIndependent, equal, numeric } from '../compare.ts';
import { type Claim, criterion, refuted, reproduced } from '../paper.ts';
import { advectionStep, radiusAgainst, verdictOf } from './amplification.ts';

function stepOf(stencil: CompactScheme, stepping: Stepping = STEPPINGS.improved): PeriodicStep {
  const setup = { equation: advection(1), h: 1, boundary: 'periodic' } as const;
  return advectionStep(1, (cells) => compactHermite({ ...setup, cells }, stencil), stepping);
}

const LINEAR = { 'HC-4': { k: 2, r: 0 }, 'HC-6': { k: 3, r: 1 }, 'HC-8': { k: 4, r: 1 } } as const;

const READING = equal('The thesis says whether the eigenvalues stay in the unit circle.');
const CUT = numeric(
  'the same first two decimals',
  'The independent search went in steps of 0.01.',
  (a, b) => a <= b && b < a + 0.01,
);

export const STABILITY_CLAIMS: readonly Claim[] = [
  reproduced('figures-3.2-to-3.6', async () => {
    const all = await Promise.all(STENCILS.map((stencil) => stabilityAt(stepOf(stencil), FIGURE_COURANT)));
    const name = (j: number): string => `k = ${STENCILS[j].k}, r = ${STENCILS[j].r}`;
    return {
      message:
        'At τ/h = 0.6 the stencils of HC-4 and HC-8 are stable, and the six that the thesis rejects are not.',
      comparisons: STENCILS.flatMap(({ k, stable, radius }, j) => [
        // HC-6 has a check of its own.
        compare(name(j), verdictOf({ stable }), verdictOf(all[j]), stable && k === 3 ? undefined : READING),
        radiusAgainst(name(j), radius, all[j]),
      ]),
      figures: STENCILS.map(({ figure }, j) =>
        spectrumFigure(`Figure ${figure}: the eigenvalues for ${name(j)}.`, all[j].stencil),
      ),
    };
  }),

  refuted('stability/hc-6', async () => {
    const courants = Array.from({ length: 12 }, (_, n) => (n + 1) / 20);
    const trials = await Promise.all(courants.map((courant) => stabilityAt(stepOf(LINEAR['HC-6']), courant)));
    const unstable = trials.filter(({ stable }) => !stable);
    const { radius } = trials[trials.length - 1];
    return {
      message: `HC-6 is not linearly stable: its spectral radius is ${radius.toFixed(5)} at τ/h = 0.6, too near 1 to see in Figure 3.3, and above 1 at most smaller steps.`,
      criteria: [
        criterion('radius at 0.6', radius > 1 + 1e-4, `is ${radius.toFixed(6)}`),
        criterion(
          'scheme',
          unstable.length > trials.length / 2,
          `is unstable at ${unstable.length} of ${trials.length} Courant numbers up to 0.6`,
        ),
      ],
      figures: [radiusFigure('HC-6 below the Courant number of the thesis.', [{ name: 'HC-6', trials }])],
    };
  }),

  reproduced('stability/limits', async () => {
    const names = ['HC-4', 'HC-8'] as const;
    const limits = await Promise.all(names.map((name) => stableLimit(stepOf(LINEAR[name]))));
    const past = RADII.pastTheLimitOfHc8;
    return {
      message: `The thesis's Courant number of 0.6 is stable: for HC-4 up to ${limits[0].courant.toFixed(3)}, but for HC-8 only up to ${limits[1].courant.toFixed(3)}.`,
      comparisons: [
        ...names.map((name, j) =>
          compareIndependent(
            `${name}, largest stable Courant number (independent)`,
            LIMITS[name],
            limits[j].courant,
            CUT,
          ),
        ),
        radiusAgainst(
          `HC-8 at ${past.courant}`,
          past.radius,
          await stabilityAt(stepOf(LINEAR['HC-8']), past.courant),
        ),
      ],
      figures: [
        radiusFigure(
          'The spectral radius, up to the first unstable step.',
          names.map((name, j) => ({ name, trials: limits[j].trials })),
        ),
      ],
    };
  }),

  reproduced('stability/original-stepping', async () => {
    const { courant, radius } = RADII.originalStepping;
    const found = await stabilityAt(stepOf(LINEAR['HC-4'], STEPPINGS.original), courant);
    return {
      message: 'Besides losing an order, the original stepping makes HC-4 weakly unstable.',
      comparisons: [radiusAgainst(`HC-4 at ${courant}`, radius, found)],
    };
  }),
];

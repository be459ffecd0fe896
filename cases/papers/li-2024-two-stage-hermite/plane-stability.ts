// The thesis analyses no scheme of the plane, and runs them at τ (a + b)/h = 0.6 or 0.5.
import type { PeriodicStep } from '../../../harness/stability/linearise.ts';
import { radiusFigure, stabilityAt, stableLimit } from '../../../harness/stability/von-neumann.ts';
import { FIGURE_COURANT, RADII } from '../../../references/published/li-2024-two-stage-hermite/stability.ts';
import { advection } from '../../../src/equations/scalar.ts';
import { cartesianGrid } from '../../../src/grids/cartesian.ts';
import { compactPlane } from '../../../src/schemes/hermite/compact-plane/system.ts';
import { STEPPINGS } from '../../../src/time/two-derivative.ts';
import { type Claim, type Evidence, refuted, reproduced } from '../paper.ts';
import { advectionStep, radiusAgainst } from './amplification.ts';

/** The share of the Courant number that lies along x. */
const DIRECTIONS = { 'along an axis': 1, 'at (0.7, 0.3)': 0.7, 'along the diagonal': 0.5 } as const;
type Direction = keyof typeof DIRECTIONS;

const PERIODIC = ['periodic', 'periodic'] as const;

function stepOf(k: 2 | 4, direction: Direction): PeriodicStep {
  const equations = [advection(DIRECTIONS[direction]), advection(1 - DIRECTIONS[direction])];
  return advectionStep(
    2,
    (cells) =>
      compactPlane(
        { grid: cartesianGrid([cells, cells], [1, 1]), equations, sides: [PERIODIC, PERIODIC] },
        { k },
      ),
    STEPPINGS.improved,
  );
}

const ALL = Object.keys(DIRECTIONS) as Direction[];

/** The largest stable Courant number in each direction. */
async function limitsOf(k: 2 | 4): Promise<Pick<Evidence, 'figures'> & { words: string }> {
  const limits = await Promise.all(ALL.map((direction) => stableLimit(stepOf(k, direction))));
  return {
    words: limits.map(({ courant }, j) => `${courant.toFixed(3)} ${ALL[j]}`).join(', '),
    figures: [
      radiusFigure(
        `HC-${2 * k} in the plane, up to the first unstable step.`,
        limits.map(({ trials }, j) => ({ name: ALL[j], trials })),
      ),
    ],
  };
}

export const PLANE_STABILITY_CLAIMS: readonly Claim[] = [
  reproduced('stability/plane-hc-4', async () => {
    const { words, figures } = await limitsOf(2);
    const found = await Promise.all(
      ALL.map((direction) => stabilityAt(stepOf(2, direction), FIGURE_COURANT)),
    );
    return {
      message: `In the plane HC-4 is stable at the thesis's Courant number of 0.6. Its limits are ${words}.`,
      comparisons: ALL.map((direction, j) => radiusAgainst(`HC-4 at 0.6, ${direction}`, '1', found[j])),
      figures,
    };
  }),

  refuted('stability/plane-hc-8', async () => {
    const { words, figures } = await limitsOf(4);
    const { courant, radius } = RADII.planeHc8AlongAnAxis;
    const axial = await stabilityAt(stepOf(4, 'along an axis'), courant);
    return {
      message: `In the plane HC-8 is not stable in every direction at the thesis's Courant number of 0.5: along an axis its spectral radius is ${axial.radius.toFixed(2)}. Its limits are ${words}.`,
      comparisons: [
        radiusAgainst(
          'HC-8 at 0.6, along the diagonal',
          '1',
          await stabilityAt(stepOf(4, 'along the diagonal'), FIGURE_COURANT),
        ),
        radiusAgainst(`HC-8 at ${courant}, along an axis`, radius, axial),
      ],
      figures,
    };
  }),
];

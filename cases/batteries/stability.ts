// The von Neumann study on schemes whose largest stable Courant numbers are known.
import { type Check, check, control, type Tier } from '../../harness/check.ts';
import type { Finding } from '../../harness/result.ts';
import type { PeriodicStep } from '../../harness/stability/linearise.ts';
import { lineStep, planeStep } from '../../harness/stability/solver-step.ts';
import { stabilityAt, vonNeumann } from '../../harness/stability/von-neumann.ts';
import { LAWS } from '../../references/laws.ts';
import { solverNamed } from '../solvers/catalogue.ts';

const STEPS = {
  advection: (id) => lineStep(solverNamed(id), 'advection', { state: [0], speed: 1 }),
  // The speed of sound is 1.
  euler: (id) =>
    lineStep(solverNamed(id), 'euler', {
      state: LAWS.euler.toConserved([1.4, 0.3, 1], LAWS.euler.defaults),
      speed: 1.3,
    }),
  'plane-advection': (id) =>
    planeStep(
      solverNamed(id),
      { equation: 'advection', parameters: { speed: 1, speed_y: -0.6 } },
      { state: [0], speed: 1.6 },
    ),
} satisfies Record<string, (id: string) => PeriodicStep>;

/** The known limits are cut to two decimals. */
const LAST_DIGIT = 0.01;

function limit(on: keyof typeof STEPS, id: string, known: number, tier?: Tier): Check {
  const run = async (): Promise<Finding> => {
    const step = STEPS[on](id);
    const finding = await vonNeumann(step, known);
    if (finding.verdict !== 'pass' || !(await stabilityAt(step, known + LAST_DIGIT)).stable) return finding;
    return {
      ...finding,
      verdict: 'fail',
      message: `No growth was found beyond the known limit of ${known}.`,
    };
  };
  return check('property', `von-neumann/${on}/${id}`, run, tier);
}

export const STABILITY_CHECKS: readonly Check[] = [
  limit('advection', 'constant+roe+euler', 1),
  limit('euler', 'constant+roe+euler', 1, 'full'),
  limit('plane-advection', 'constant+roe+euler', 1, 'full'),
  // Fifth-order upwinding, to which WENO5 reduces, with any three-stage method of order 3, or four-stage one of order 4.
  limit('advection', 'weno5+roe+ssprk3', 1.43, 'full'),
  limit('advection', 'weno5+roe+rk4', 1.73, 'full'),
  // Forward Euler adds ν²θ² to |G|², and upwinding takes away only ν θ⁶/30.
  control(limit('advection', 'weno5+roe+euler', 0.1), 'instability'),
  control(
    check('property', 'von-neumann/advection/past-the-limit', () =>
      vonNeumann(STEPS.advection('constant+roe+euler'), 1.01),
    ),
    'instability',
  ),
];

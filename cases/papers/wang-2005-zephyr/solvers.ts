// Zephyr, as its report describes it and as it must have run to print the report's tables.
import type { Run, Solution, Solver } from '../../../harness/solver.ts';
import { InputError, lookUp } from '../../../references/input-error.ts';
import { type Method, SIGMA, type SpaceOrder } from '../../../references/published/wang-2005-zephyr.ts';
import { hllcAveraged } from '../../../src/fluxes/hllc-averaged.ts';
import { INTEGRATORS } from '../../../src/parts.ts';
import { constant } from '../../../src/reconstruction/constant.ts';
import { minmod } from '../../../src/reconstruction/limited.ts';
import type { Reconstruction } from '../../../src/reconstruction/reconstruction.ts';
import { onDisturbedCells } from '../../../src/schemes/disturbed-cells.ts';
import { finiteVolume } from '../../../src/schemes/finite-volume.ts';
import { frozenPressure, renewingPressure } from '../../../src/schemes/frozen-pressure.ts';
import { march } from '../../../src/time/march.ts';
import { coreSolver, type Scheme } from '../../solvers/core.ts';
import type { NamedSolver } from '../../solvers/ids.ts';

/** `replica` freezes the pressure during a step and runs 2T as forward Euler; `as-written` has correct stages. */
export type Variant = 'replica' | 'as-written';

/** The Courant coefficient of section 4. A run at θ has the Courant number θ σ C. */
export const C = 0.5;

const INTEGRATOR: Readonly<Record<SpaceOrder, Record<Method, string>>> = {
  1: { 1: 'euler', 2: 'multistage2', 4: 'multistage4', 6: 'multistage6', '2M': 'midpoint', '2T': 'heun' },
  2: {
    1: 'euler',
    2: 'multistage2-muscl',
    4: 'multistage4-muscl',
    6: 'multistage6',
    '2M': 'midpoint',
    '2T': 'heun',
  },
};

const vanAlbada = (a: number, b: number): number => (a * b > 0 ? (a * b * (a + b)) / (a * a + b * b) : 0);

/**
 * The report never describes its reconstruction. This one is a fit to its tables, not a finding about Zephyr: the
 * smaller of van Albada's means of the central difference with its two neighbours.
 */
const fittedSlopes: Reconstruction = {
  name: 'fitted',
  order: 2,
  radius: 2,
  variables: 'conserved',
  kernel(u, left, right, from, to): void {
    let west = vanAlbada(u[from] - u[from - 2], u[from + 1] - u[from - 1]);
    for (let i = from; i < to; i++) {
      const east = vanAlbada(u[i + 1] - u[i - 1], u[i + 2] - u[i]);
      const half = 0.25 * (west > 0 ? Math.min(west, east) : Math.min(0, Math.max(west, east)));
      right[i] = u[i] - half;
      left[i + 1] = u[i] + half;
      west = east;
    }
  },
};

function schemeOf(variant: Variant, r: SpaceOrder, m: Method, gamma: number): Scheme {
  const replica = variant === 'replica';
  const name = replica && m === '2T' ? 'euler' : INTEGRATOR[r][m];
  // Section 4: dt = θ σ min(ramp, C h / speed), from a ramp of 1e-12, while t < t_out.
  const ramped: typeof march = (system, method, state, schedule) =>
    march(system, method, state, { ...schedule, ramp: 1e-12 / C, overshoot: true });
  return {
    reconstruction: r === 1 ? constant : replica ? fittedSlopes : minmod,
    flux: hllcAveraged,
    integrator: lookUp('integrator', name, INTEGRATORS, (integrator) => integrator.name),
    march: replica ? renewingPressure(ramped, gamma) : ramped,
    discretise: (setup, parts) =>
      onDisturbedCells(setup, (window) =>
        replica ? frozenPressure(window, parts, gamma) : finiteVolume(window, parts),
      ),
  };
}

/** Without a Courant number it runs at θ = 1. */
export function zephyr(variant: Variant, r: SpaceOrder, m: Method): NamedSolver {
  const id = `zephyr-${variant}-r${r}-m${m}`;
  const solve = (run: Run): Solution | Promise<Solution> => {
    if (run.equation !== 'euler') {
      throw new InputError(`${id} solves gas dynamics only. Choose a problem such as zephyr1 or sod.`);
    }
    const scheme = schemeOf(variant, r, m, run.parameters.gamma);
    return coreSolver(id, scheme).solve({ ...run, courant: run.courant ?? SIGMA[r][m] * C });
  };
  const lacks: Solver['lacks'] = (feature) =>
    variant === 'replica' && feature === 'prescribed' ? `use zephyr-as-written-r${r}-m${m}` : undefined;
  const stages = variant === 'replica' ? 'with its frozen pressure' : 'with correct stages';
  const description = `the code of wang-2005-zephyr ${stages}; it overshoots the final time`;
  return { id, values: 'averages', description, lacks, solve };
}

export const ZEPHYR_SOLVERS = (['replica', 'as-written'] as const).flatMap((variant) =>
  ([1, 2] as const).flatMap((r) => (Object.keys(SIGMA[r]) as Method[]).map((m) => zephyr(variant, r, m))),
);

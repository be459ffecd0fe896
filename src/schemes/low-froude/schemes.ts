// Rotating shallow water at Froude and Rossby number ε, on a flat bed with copied ghost cells:
//
//     h_t + div(h u) = 0,      (h u)_t + div(h u ⊗ u) + ∇h²/2ε² = (hv, -hu)/ε.
import { largestEigenvalue } from '../../equations/equation.ts';
import { centralUpwind } from '../../fluxes/central-upwind.ts';
import { fieldsIn, type Grid, normalFirst } from '../../grids/cartesian.ts';
import type { Laplacian } from '../../numerics/helmholtz.ts';
import type { Reconstruction } from '../../reconstruction/reconstruction.ts';
import type { Integrator, System } from '../../time/system.ts';
import { sweeps } from '../sweeps.ts';
import { fastPart } from './fast-part.ts';
import { type Splitting, slowPart } from './slow-part.ts';

interface RotatingSetup {
  readonly grid: Grid;
  readonly epsilon: number;
  readonly reconstruction: Reconstruction;
  readonly integrator: Integrator;
}

interface RotatingScheme {
  readonly system: System;
  readonly integrator: Integrator;
}

/** For an IMEX pair. With α = ε² its step does not depend on ε. The least depth a is held through each step. */
export function splitScheme(setup: RotatingSetup, alpha: number, laplacian: Laplacian): RotatingScheme {
  const { grid, epsilon, integrator } = setup;
  const splitting: Splitting = { epsilon, alpha, a: 0 };
  const slow = slowSystem(setup, splitting);
  const splitAt = (state: Float64Array): void => {
    let least = Infinity;
    for (let i = 0; i < grid.cells; i++) least = Math.min(least, state[i]);
    splitting.a = least;
  };
  return {
    system: {
      ...slow,
      stiff: fastPart(grid, splitting, laplacian),
      unitStep(state): number {
        splitAt(state);
        return slow.unitStep(state);
      },
    },
    integrator: {
      ...integrator,
      prepare(system) {
        const step = integrator.prepare(system);
        return (state, t, dt) => {
          splitAt(state);
          step(state, t, dt);
        };
      },
    },
  };
}

/** The whole flux and the Coriolis force explicitly: the step is O(ε), and the numerical viscosity O(1/ε). */
export function unsplitScheme(setup: RotatingSetup): RotatingScheme {
  const { grid, epsilon, integrator } = setup;
  const { cells } = grid;
  const whole = slowSystem(setup, { epsilon, alpha: 1, a: 0 });
  const rate: System['rate'] = (state, t, result) => {
    whole.rate(state, t, result);
    for (let i = cells; i < 2 * cells; i++) {
      result[i] += state[cells + i] / epsilon;
      result[cells + i] -= state[i] / epsilon;
    }
  };
  return { system: { ...whole, rate }, integrator };
}

/** Central-upwind fluxes of the slow part. The step is the lesser of those of the two axes. */
function slowSystem({ grid, reconstruction }: RotatingSetup, splitting: Splitting): System {
  const equation = slowPart(splitting);
  const largestSpeed = largestEigenvalue(equation, grid.cells);
  return {
    ...sweeps(
      { grid, equations: [equation, equation], sides: ['outflow', 'outflow'] },
      { reconstruction, flux: centralUpwind },
    ),
    unitStep(state): number {
      let step = Infinity;
      for (const axis of grid.axes)
        step = Math.min(step, axis.h / largestSpeed(normalFirst(fieldsIn(state, grid), axis), 0, grid.cells));
      return step;
    },
  };
}

import { EXTENSIONS } from '../../harness/extensions.ts';
import type { Solver } from '../../harness/solver.ts';
import { centralUpwind } from '../../src/fluxes/central-upwind.ts';
import type { Flux } from '../../src/fluxes/flux.ts';
import { minmod } from '../../src/reconstruction/limited.ts';
import { finiteVolume } from '../../src/schemes/finite-volume.ts';
import { hydrostaticBalance } from '../../src/schemes/hydrostatic.ts';
import { rungeKutta } from '../../src/time/runge-kutta.ts';
import { ssprk2 } from '../../src/time/tableaux/explicit.ts';
import { coreSolver, type Scheme } from './core.ts';

const limitingDepth: Scheme['discretise'] = (setup, discretisation) => {
  const { equation } = setup;
  if (equation.name !== 'shallow-water') return finiteVolume(setup, discretisation);
  return finiteVolume(setup, discretisation, (flux, length) =>
    hydrostaticBalance(equation, discretisation.reconstruction, flux, length, 'depth'),
  );
};

/** The second-order scheme as Audusse et al. (2004) have it. The composed solvers limit the bed, not the depth. */
export function depthLimitedSolver(flux: Flux): Solver {
  const scheme = { reconstruction: minmod, flux, integrator: rungeKutta(ssprk2), discretise: limitingDepth };
  return { ...coreSolver('hydrostatic-minmod', scheme), extensions: EXTENSIONS };
}

export const DEPTH_LIMITED_SOLVER = {
  ...depthLimitedSolver(centralUpwind),
  description: 'Shallow water with minmod slopes of depth, surface and velocity; central-upwind, ssprk2',
};

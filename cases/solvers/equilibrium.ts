import { EXTENSIONS } from '../../harness/extensions.ts';
import type { Solver } from '../../harness/solver.ts';
import { hll } from '../../src/fluxes/hll.ts';
import { constant } from '../../src/reconstruction/constant.ts';
import { equilibriumScheme } from '../../src/schemes/equilibrium.ts';
import { coreSolver } from './core.ts';
import { integratorNamed } from './integrator.ts';

export const EQUILIBRIUM_SOLVER: Solver & { readonly description: string } = {
  ...coreSolver('equilibrium-hll', {
    reconstruction: constant,
    flux: hll,
    integrator: integratorNamed('euler'),
    discretise: equilibriumScheme,
  }),
  extensions: EXTENSIONS,
  description: 'First order; holds moving water and isothermal atmospheres to round-off',
};

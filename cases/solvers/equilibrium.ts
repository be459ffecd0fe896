import { EXTENSIONS } from '../../harness/extensions.ts';
import { hll } from '../../src/fluxes/hll.ts';
import { constant } from '../../src/reconstruction/constant.ts';
import { equilibriumScheme } from '../../src/schemes/equilibrium.ts';
import { coreSolver } from './core.ts';
import type { NamedSolver } from './ids.ts';
import { integratorNamed } from './integrator.ts';

export const EQUILIBRIUM_SOLVER: NamedSolver = {
  ...coreSolver('equilibrium-hll', {
    reconstruction: constant,
    flux: hll,
    integrator: integratorNamed('euler'),
    discretise: equilibriumScheme,
  }),
  extensions: EXTENSIONS,
  description: 'First order; holds moving water and isothermal atmospheres to round-off',
};

// Solvers that break their claims, each through one mistake. The battery must fail every one.
import { BOUNDARY_FAULTS } from './planted/boundaries.ts';
import { EQUATION_FAULTS } from './planted/equations.ts';
import { FLUX_FAULTS } from './planted/fluxes.ts';
import { PLANE_FAULTS } from './planted/plane.ts';
import { RECONSTRUCTION_FAULTS } from './planted/reconstruction.ts';
import { SOURCE_FAULTS } from './planted/sources.ts';
import { TIME_FAULTS } from './planted/time.ts';
import type { Fault } from './specimen.ts';

export const PLANTED: readonly Fault[] = [
  ...RECONSTRUCTION_FAULTS,
  ...TIME_FAULTS,
  ...BOUNDARY_FAULTS,
  ...EQUATION_FAULTS,
  ...FLUX_FAULTS,
  ...SOURCE_FAULTS,
  ...PLANE_FAULTS,
];

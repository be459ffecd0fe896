// Schemes that do not compose have plain names. A new family is one line here.

import { ZEPHYR_SOLVERS } from '../papers/wang-2005-zephyr/solvers.ts';
import { COMPACT_SOLVERS } from './compact-hermite.ts';
import { EQUILIBRIUM_SOLVER } from './equilibrium.ts';
import { FOURIER_SOLVERS } from './fourier.ts';
import { GALERKIN_WATER_SOLVERS } from './galerkin-water.ts';
import { HERMITE_DIFFERENCE_SOLVERS } from './hermite-difference.ts';
import { HERMITE_DIFFUSION_SOLVER } from './hermite-diffusion.ts';
import { DEPTH_LIMITED_SOLVER } from './hydrostatic.ts';
import type { NamedSolver } from './ids.ts';
import { IMPLICIT_SOLVERS } from './implicit.ts';
import { KURGANOV_PETROVA_SOLVERS } from './kurganov-petrova.ts';

export const NAMED_SOLVERS: readonly NamedSolver[] = [
  ...ZEPHYR_SOLVERS,
  ...FOURIER_SOLVERS,
  HERMITE_DIFFUSION_SOLVER,
  EQUILIBRIUM_SOLVER,
  ...KURGANOV_PETROVA_SOLVERS,
  DEPTH_LIMITED_SOLVER,
  ...GALERKIN_WATER_SOLVERS,
  ...COMPACT_SOLVERS,
  ...HERMITE_DIFFERENCE_SOLVERS,
  ...IMPLICIT_SOLVERS,
];

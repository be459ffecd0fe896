import { paper } from '../paper.ts';
import { BOUNDS } from './bounds.ts';
import { CONDITIONS } from './conditions.ts';
import { CONTROLS } from './controls.ts';
import { FIGURE_1 } from './figure-1.ts';
import { MULTIPLIER_CLAIMS } from './multipliers.ts';
import { NONLINEAR } from './nonlinear.ts';

export const hu2023ImexUniformAccuracy = paper(
  {
    id: 'hu-2023-imex-uniform-accuracy',
    title:
      'Uniform accuracy of implicit-explicit Runge-Kutta (IMEX-RK) schemes for hyperbolic systems with relaxation',
    citation: 'J. Hu and R. Shu. Manuscript of 16 June 2023.',
  },
  [...FIGURE_1, ...CONDITIONS, ...MULTIPLIER_CLAIMS, ...BOUNDS, ...NONLINEAR, ...CONTROLS],
);

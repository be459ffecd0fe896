import { notCheckable, paper } from '../paper.ts';
import { CHOICE_CLAIMS } from './choices.ts';
import { COST_CLAIMS } from './cost.ts';
import { TIME_ORDER_CLAIMS } from './time-order.ts';
import { VORTEX_CLAIMS } from './vortices.ts';

export const chertockStructurePreserving = paper(
  {
    id: 'chertock-structure-preserving',
    title: 'Structure Preserving Numerical Methods for Hyperbolic Systems of Conservation and Balance Laws',
    citation: 'A. Chertock, slides; with S. Cui, M. Herty, A. Kurganov, X. Liu, S. N. Özcan and E. Tadmor',
  },
  [
    ...VORTEX_CLAIMS,
    ...COST_CLAIMS,
    ...CHOICE_CLAIMS,
    ...TIME_ORDER_CLAIMS,
    notCheckable(
      'cpu-seconds',
      'The slides give neither the machine nor the final times of their CPU table.',
    ),
  ],
);

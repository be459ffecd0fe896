import { paper } from '../paper.ts';
import { FIGURE_CLAIMS } from './figures.ts';
import { HIGH_DEGREE_CLAIMS } from './high-degree.ts';
import { ORDER_CLAIMS } from './orders.ts';
import { PLANE_CLAIMS } from './plane.ts';

export const arvanitis2001AdaptiveFeRelaxation = paper(
  {
    id: 'arvanitis-2001-adaptive-fe-relaxation',
    title: 'Adaptive finite element relaxation schemes for hyperbolic conservation laws',
    citation: 'C. Arvanitis, T. Katsaounis and C. Makridakis, Math. Model. Numer. Anal. 35 (2001) 17-33',
  },
  [...ORDER_CLAIMS, ...PLANE_CLAIMS, ...FIGURE_CLAIMS, ...HIGH_DEGREE_CLAIMS],
);

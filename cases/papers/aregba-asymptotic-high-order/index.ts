import { paper } from '../paper.ts';
import { DIFFUSION_CLAIMS } from './diffusion.ts';
import { ERRATA } from './errata.ts';
import { LIMIT_CLAIMS } from './limits.ts';
import { STEADY_CLAIMS } from './steady.ts';

export const aregbaAsymptoticHighOrder = paper(
  {
    id: 'aregba-asymptotic-high-order',
    title: 'Asymptotic high-order schemes for 2 × 2 dissipative hyperbolic systems',
    citation: 'D. Aregba-Driollet, M. Briani and R. Natalini.',
  },
  [...STEADY_CLAIMS, ...DIFFUSION_CLAIMS, ...LIMIT_CLAIMS, ...ERRATA],
);

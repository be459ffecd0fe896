import { paper } from '../paper.ts';
import { ERRATA } from './errata.ts';
import { LIMIT_CLAIMS } from './limits.ts';
import { STEFAN_CLAIMS } from './stefan.ts';

export const cavalliRelaxedConvectionDiffusion = paper(
  {
    id: 'cavalli-relaxed-convection-diffusion',
    title: 'Relaxed schemes for nonlinear evolutionary PDEs',
    citation:
      'F. Cavalli, G. Naldi, G. Puppo and M. Semplice. Proceedings of Symposia in Applied Mathematics.',
  },
  [...STEFAN_CLAIMS, ...ERRATA, ...LIMIT_CLAIMS],
);

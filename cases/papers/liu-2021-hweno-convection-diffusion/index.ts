import { paper } from '../paper.ts';
import { ACCURACY_CLAIMS } from './accuracy.ts';
import { BUCKLEY_LEVERETT_CLAIMS } from './buckley-leverett.ts';
import { ERRATA } from './errata.ts';
import { STABILITY_CLAIMS } from './stability.ts';

export const liu2021HwenoConvectionDiffusion = paper(
  {
    id: 'liu-2021-hweno-convection-diffusion',
    title: 'High-order methods for solving one-dimensional convection-diffusion equations',
    citation: 'Yiming Liu and Hongxia Liu. Hans Publishers, 2021. In Chinese.',
  },
  [...ACCURACY_CLAIMS, ...BUCKLEY_LEVERETT_CLAIMS, ...ERRATA, ...STABILITY_CLAIMS],
);

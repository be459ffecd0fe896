import { paper } from '../paper.ts';
import { GRID_CLAIMS } from './grids.ts';
import { GUYER_KRUMHANSL_CLAIMS } from './guyer-krumhansl.ts';
import { STABILITY_CLAIMS } from './stability.ts';
import { TABLE_CLAIMS } from './tables.ts';

export const lattanzioAllenCahnRelaxation = paper(
  {
    id: 'lattanzio-allen-cahn-relaxation',
    title:
      'Kinetic schemes for assessing stability of traveling fronts for the Allen-Cahn equation with relaxation',
    citation: 'C. Lattanzio, C. Mascia, R. G. Plaza and C. Simeoni',
  },
  [...TABLE_CLAIMS, ...GRID_CLAIMS, ...STABILITY_CLAIMS, ...GUYER_KRUMHANSL_CLAIMS],
);

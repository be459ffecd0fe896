import { paper } from '../paper.ts';
import { COST_CLAIMS } from './cost.ts';
import { ERRATA } from './errata.ts';
import { LINEAR_CLAIMS } from './linear.ts';
import { MANUFACTURED_CLAIMS } from './manufactured.ts';
import { SHOCK_CLAIMS } from './shock.ts';
import { SOLITON_CLAIMS } from './solitons.ts';

export const naidoo2007Plasma = paper(
  {
    id: 'naidoo-2007-plasma',
    title:
      'Modelling shocks and solitons with a modified third order high resolution semi-discrete scheme for soliton and shock wave simulations',
    citation: 'R. Naidoo, Applied Mathematical Sciences 1(38), 1891-1901, 2007',
  },
  [...SOLITON_CLAIMS, ...SHOCK_CLAIMS, ...LINEAR_CLAIMS, ...MANUFACTURED_CLAIMS, ...ERRATA, ...COST_CLAIMS],
);

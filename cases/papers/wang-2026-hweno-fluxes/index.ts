import { paper } from '../paper.ts';
import { ACCURACY_CLAIMS } from './accuracy.ts';
import { COST_CLAIMS } from './cost.ts';
import { FORMULA_CLAIMS } from './formulas.ts';
import { SHOCK_CLAIMS } from './shocks.ts';

export const wang2026HwenoFluxes = paper(
  {
    id: 'wang-2026-hweno-fluxes',
    title: 'High-order numerical method based on Hermite WENO scheme for hyperbolic conservation laws',
    citation: 'Zeru Wang and Hongxia Liu. Hans Publishers, 2026. In Chinese.',
  },
  [...FORMULA_CLAIMS, ...ACCURACY_CLAIMS, ...COST_CLAIMS, ...SHOCK_CLAIMS],
);

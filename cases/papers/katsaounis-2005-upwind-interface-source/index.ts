import { paper } from '../paper.ts';
import { EQUILIBRIUM_CLAIMS } from './equilibria.ts';
import { GRID_CLAIMS } from './grids.ts';
import { TABLE_CLAIMS } from './tables.ts';
import { THEOREM_CLAIMS } from './theorems.ts';

export const katsaounis2005UpwindInterfaceSource = paper(
  {
    id: 'katsaounis-2005-upwind-interface-source',
    title: 'First and second order error estimates for the Upwind Interface Source method',
    citation: 'Theodoros Katsaounis and Chiara Simeoni. Mathematics of Computation 74 (249), 2005, 103-122.',
  },
  [...TABLE_CLAIMS, ...THEOREM_CLAIMS, ...GRID_CLAIMS, ...EQUILIBRIUM_CLAIMS],
);

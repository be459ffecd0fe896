import { notCheckable, paper } from '../paper.ts';
import { BURGERS_CLAIMS } from './line/burgers.ts';
import { LINE_COST_CLAIMS } from './line/cost.ts';
import { LINE_ERRATA } from './line/errata.ts';
import { GAS_CLAIMS } from './line/gas.ts';
import { LOW_MACH_STUDY } from './low-mach/index.ts';
import { PLANE_CLAIMS } from './plane/index.ts';

export const coulette2019ImplicitRelaxation = paper(
  {
    id: 'coulette-2019-implicit-relaxation',
    title: 'Implicit time schemes for compressible fluid models based on relaxation methods',
    citation:
      'D. Coulette, E. Franck, P. Helluy, A. Ratnani and E. Sonnendrücker, Computers and Fluids 188 (2019) 70-85; preprint hal-01514593',
  },
  // biome-ignore format: one line a group
  [
    ...BURGERS_CLAIMS, ...GAS_CLAIMS, ...LINE_COST_CLAIMS, ...LINE_ERRATA,
    ...PLANE_CLAIMS,
    LOW_MACH_STUDY,
    notCheckable('coupled-boundaries', 'Section 4.1.2 names no boundary condition that couples the variables, and runs none.'),
  ],
);

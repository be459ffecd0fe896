import { paper } from '../paper.ts';
import { CHOICE_CLAIMS } from './choices.ts';
import { CONVEX_CLAIMS } from './convex.ts';
import { CUBIC_CLAIMS } from './cubic.ts';
import { ERRATA } from './errata.ts';
import { PROPERTY_CLAIMS } from './properties.ts';

export const arvanitis2010EntropyConservativeMesh = paper(
  {
    id: 'arvanitis-2010-entropy-conservative-mesh',
    title: 'Entropy conservative schemes and adaptive mesh selection for hyperbolic conservation laws',
    citation: 'C. Arvanitis, C. Makridakis and N. I. Sfakianakis, J. Hyperbolic Differ. Equ. 7 (3), 2010',
  },
  [...CONVEX_CLAIMS, ...CUBIC_CLAIMS, ...CHOICE_CLAIMS, ...ERRATA, ...PROPERTY_CLAIMS],
);

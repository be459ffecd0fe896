import { paper } from '../paper.ts';
import { DAM_BREAK_CLAIMS } from './dam-breaks.ts';
import { INVARIANT_CLAIMS } from './invariants.ts';
import { REMESHING_CLAIMS } from './remeshing.ts';
import { VARIATION_CLAIMS } from './variations.ts';

export const mungkasi2016AdaptiveTriangles = paper(
  {
    id: 'mungkasi-2016-adaptive-triangles',
    title: 'Adaptive finite volume method for the shallow water equations on triangular grids',
    citation: 'Sudi Mungkasi. Advances in Mathematical Physics, 2016.',
  },
  [...DAM_BREAK_CLAIMS, ...INVARIANT_CLAIMS, ...REMESHING_CLAIMS, ...VARIATION_CLAIMS],
);

import { paper } from '../paper.ts';
import { BUMP_CLAIMS } from './bump.ts';
import { DAM_BREAK_CLAIMS } from './dam-break.ts';
import { LAKE_CLAIMS } from './lake.ts';
import { SHORE_CLAIMS } from './shores.ts';

export const mungkasi2015WeakLocalResiduals = paper(
  {
    id: 'mungkasi-2015-weak-local-residuals',
    title: 'Well-balanced computations of weak local residuals for the shallow water equations',
    citation:
      'Sudi Mungkasi and Stephen G. Roberts. ANZIAM Journal, Proceedings of the 17th Biennial Computational Techniques and Applications Conference, 2015.',
  },
  [...LAKE_CLAIMS, ...SHORE_CLAIMS, ...DAM_BREAK_CLAIMS, ...BUMP_CLAIMS],
);

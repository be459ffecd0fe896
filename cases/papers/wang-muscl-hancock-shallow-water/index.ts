import { paper } from '../paper.ts';
import { ACCURACY_CLAIMS } from './accuracy.ts';
import { LAKE_CLAIMS } from './lake.ts';
import { STEP_CLAIMS } from './steps.ts';
import { THEOREM_CLAIMS } from './theorems.ts';

export const wangMusclHancockShallowWater = paper(
  {
    id: 'wang-muscl-hancock-shallow-water',
    title:
      'A well-balanced positivity preserving MUSCL-Hancock central-upwind scheme for shallow water equations with topography',
    citation:
      'Wang Jing-zhou, Tong Wei, Yan Rui-fang and Chen Guo-xian, 2021. Article 0255-7797(2021)04-0329-13. In Chinese.',
  },
  [...ACCURACY_CLAIMS, ...LAKE_CLAIMS, ...STEP_CLAIMS, ...THEOREM_CLAIMS],
);

import { paper } from '../paper.ts';
import { DAM_CLAIMS } from './dam-break.ts';
import { MOVING_CLAIMS } from './moving-water.ts';
import { REST_CLAIMS } from './rest.ts';
import { TEXT_CLAIMS } from './text.ts';

export const katsaounisRelaxationFeShallowWater = paper(
  {
    id: 'katsaounis-relaxation-fe-shallow-water',
    title: 'Relaxation models and finite element schemes for the shallow water equations',
    citation: 'T. Katsaounis and C. Makridakis',
  },
  [...REST_CLAIMS, ...DAM_CLAIMS, ...MOVING_CLAIMS, ...TEXT_CLAIMS],
);

import { paper } from '../paper.ts';
import { BLAST_CLAIMS } from './blast.ts';
import { LAX_CLAIMS } from './lax.ts';
import { ORDER_CLAIMS } from './order.ts';
import { SCALAR_CLAIMS } from './scalar.ts';

export const huCentralUpwindWeno3 = paper(
  {
    id: 'hu-central-upwind-weno3',
    title: 'A semi-discrete central-upwind scheme based on WENO reconstruction',
    citation:
      'Hu Yanmei, Chen Jianzhong and Feng Jianhu. Journal of Dynamics and Control 3(2), 2005. In Chinese.',
  },
  [...SCALAR_CLAIMS, ...LAX_CLAIMS, ...BLAST_CLAIMS, ...ORDER_CLAIMS],
);

import { paper } from '../paper.ts';
import { BLAST_CLAIMS } from './blast.ts';
import { ORDER_CLAIMS } from './order.ts';
import { SOD_CLAIMS } from './sod.ts';

export const chenRelaxationWeno3 = paper(
  {
    id: 'chen-relaxation-weno3',
    title: 'A third-order relaxation scheme for hyperbolic conservation laws',
    citation: 'Chen Jianzhong and Shi Zhongke. Northwestern Polytechnical University, 2006. In Chinese.',
  },
  [...SOD_CLAIMS, ...ORDER_CLAIMS, ...BLAST_CLAIMS],
);

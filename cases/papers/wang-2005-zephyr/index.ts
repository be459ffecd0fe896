import { paper } from '../paper.ts';
import { CONCLUSIONS } from './conclusions.ts';
import { ERRATA } from './errata.ts';
import { REFERENCE_CLAIMS } from './reference.ts';
import { TABLE_CLAIMS } from './tables.ts';

export const wang2005Zephyr = paper(
  {
    id: 'wang-2005-zephyr',
    title: 'A study of the numerical schemes in Zephyr',
    citation:
      'R. Wang, R. J. Spiteri and R. Tuv. Technical Report 2005-02, Department of Computer Science, University of Saskatchewan, 2005.',
  },
  [...CONCLUSIONS, ...ERRATA, ...REFERENCE_CLAIMS, ...TABLE_CLAIMS],
);

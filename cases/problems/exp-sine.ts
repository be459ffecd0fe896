import { type Domain, solved } from '../../harness/problem.ts';
import { expSineModes } from '../../references/exact/exp-sine.ts';
import { relaxationEvolution } from '../../references/exact/relaxation.ts';
import { family, fundamental } from './family.ts';

/** The test of Hu and Shu (2023), section 6. Their t = 1 is t = 0 here. Modes above the 16th are below 1e-19. */
export const relaxationExpSine = family(
  'relaxation-exp-sine',
  'The wave that grew from exp(sin x), exact for every epsilon',
  'relaxation',
  { domain: [0, 2 * Math.PI] as Domain, time: 1 },
  (frame) => {
    const { epsilon, b } = frame.parameters;
    const modes = expSineModes(16, b).map((mode) => ({ ...mode, k: mode.k * fundamental(frame.domain) }));
    const exact = relaxationEvolution(modes, epsilon, b);
    return solved({ ...frame, boundary: 'periodic', exact: (t) => exact(t + 1) });
  },
);

// Mistakes in slopes, weights and the meaning of the numbers.
import type { Solver } from '../../../harness/solver.ts';
import { limitedSlopes, mc } from '../../../src/reconstruction/limited.ts';
import type { Kernel, Reconstruction } from '../../../src/reconstruction/reconstruction.ts';
import { solverNamed } from '../../solvers/catalogue.ts';
import { finiteDifferences, reconstructionBy, wenoEdge } from '../schemes/non-oscillatory.ts';
import { fluxLimited } from '../schemes/scalar.ts';
import { altered, type Fault, fault } from '../specimen.ts';
import { withSetup } from './parts.ts';

const using = (id: string, reconstruction: Reconstruction): Solver => altered(id, () => ({ reconstruction }));

const flatToTheWest: Kernel = (u, left, right, from, to) => {
  mc.kernel(u, left, right, from, to);
  for (let i = from; i < to; i++) right[i] = u[i];
};

export const RECONSTRUCTION_FAULTS: readonly Fault[] = [
  fault(
    'weno-weights-reversed',
    'space-order',
    'The linear weights of WENO5 are 3/10, 6/10, 1/10, in the order of the other face.',
    { equation: 'advection', order: 5, timeOrder: 3 },
    using('weno5+rusanov+ssprk3', reconstructionBy(wenoEdge({ linearWeights: [0.3, 0.6, 0.1] }), 5)),
  ),
  fault(
    'weno-indicator-sign',
    'space-order',
    'One smoothness indicator of WENO5 has +4 for -4.',
    { equation: 'burgers', order: 5, timeOrder: 3 },
    using('weno5+rusanov+ssprk3', reconstructionBy(wenoEdge({ middleOfLast: 4 }), 5)),
  ),
  fault(
    'slope-halved-twice',
    'space-order',
    "Van Leer's slope lacks its factor 2.",
    { equation: 'euler', order: 2 },
    using(
      'vanleer+hllc+ssprk2',
      limitedSlopes('halved', (a, b) => (a * b) / (a + b)),
    ),
  ),
  fault(
    'width-from-nodes',
    'space-order',
    'The width of a cell is the length over N - 1.',
    { equation: 'shallow-water', order: 2 },
    withSetup('mc+hll+ssprk2', ({ h, cells }) => ({ h: (h * cells) / (cells - 1) })),
  ),
  fault(
    'no-slope-to-the-west',
    'asymmetry',
    'The slope is added at the east face of a cell and forgotten at the west face.',
    { equation: 'advection', order: 2 },
    using('mc+rusanov+ssprk2', { ...mc, kernel: flatToTheWest }),
  ),
  fault(
    'limiter-bound-three',
    'oscillation',
    'The MC limiter allows three times the smaller difference, not twice.',
    { equation: 'advection', order: 2, claims: ['tvd'] },
    using(
      'mc+rusanov+ssprk2',
      limitedSlopes(
        'steep',
        (a, b) => Math.sign(a) * Math.min(3 * Math.abs(a), 3 * Math.abs(b), Math.abs(a + b) / 2),
      ),
    ),
  ),
  fault(
    'limiter-without-floor',
    'oscillation',
    'The minmod flux limiter is min(1, θ), without the max with 0.',
    { equation: 'advection', order: 2, claims: ['tvd'] },
    fluxLimited((theta) => Math.min(1, theta)),
  ),
  fault(
    'maxmod',
    'oscillation',
    'The comparison in minmod is reversed, so it takes the larger difference.',
    { equation: 'burgers', order: 2, claims: ['tvd'] },
    using(
      'minmod+rusanov+ssprk2',
      limitedSlopes('maxmod', (a, b) => (Math.abs(a) > Math.abs(b) ? a : b)),
    ),
  ),
  fault(
    'points-as-averages',
    'averages-for-points',
    'A finite-volume WENO5 starts from point values and reports its averages as such.',
    { equation: 'burgers', order: 5, timeOrder: 3 },
    { ...solverNamed('weno5+rusanov+ssprk3'), values: 'points' },
  ),
  fault(
    'averages-as-points',
    'averages-for-points',
    'A finite-difference WENO5 is run on cell averages.',
    { equation: 'euler', order: 5, timeOrder: 3 },
    { ...finiteDifferences(wenoEdge({}), 'ssprk3'), values: 'averages' },
  ),
  fault(
    'weno-on-primitives',
    'averages-for-points',
    'WENO5 takes the velocity and pressure of the averaged state for their averages.',
    { equation: 'euler', order: 5, timeOrder: 3 },
    solverNamed('weno5:primitive+hllc+ssprk3'),
  ),
];

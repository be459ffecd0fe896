// Mistakes after which a solver converges, but to the solution of another equation.
import type { Solver } from '../../../harness/solver.ts';
import type { Parameters } from '../../../references/laws.ts';
import type { Equation } from '../../../src/equations/equation.ts';
import type { Pass } from '../../../src/grids/line.ts';
import { solverNamed } from '../../solvers/catalogue.ts';
import { type Fault, fault, misreading } from '../specimen.ts';
import { withSetup } from './parts.ts';

const withParameters = (id: string, change: (given: Parameters) => Parameters): Solver =>
  misreading(solverNamed(id), ({ parameters }) => ({ parameters: { ...parameters, ...change(parameters) } }));

/** `spoil` goes over the right flux, with the primitive states at hand. */
function withFlux(id: string, spoil: Pass): Solver {
  return withSetup(id, ({ equation }) => {
    const flux: Equation['flux'] = (w, f, from, to) => {
      equation.flux(w, f, from, to);
      spoil(w, f, from, to);
    };
    return { equation: { ...equation, flux } };
  });
}

export const EQUATION_FAULTS: readonly Fault[] = [
  fault(
    'speed-ignored',
    'wrong-equation',
    'The speed is read, and 1 is used.',
    { equation: 'advection', order: 1 },
    withParameters('constant+rusanov+euler', () => ({ speed: 1 })),
  ),
  fault(
    'flux-without-half',
    'wrong-equation',
    'The flux is u², not u²/2.',
    { equation: 'burgers', order: 2 },
    withFlux('minmod+rusanov+ssprk2', (_w, [f], from, to) => {
      for (let i = from; i < to; i++) f[i] *= 2;
    }),
  ),
  fault(
    'gamma-ignored',
    'wrong-equation',
    'The ratio of specific heats is fixed at 1.4.',
    { equation: 'euler', order: 2 },
    withParameters('mc+hllc+ssprk2', () => ({ gamma: 1.4 })),
  ),
  fault(
    'no-pressure-work',
    'wrong-equation',
    'The energy flux is u E, not u (E + p).',
    { equation: 'euler', order: 2 },
    withFlux('minmod+rusanov+ssprk2', ([, u, p], [, , fEnergy], from, to) => {
      for (let i = from; i < to; i++) fEnergy[i] -= u[i] * p[i];
    }),
  ),
  fault(
    'gravity-ignored',
    'wrong-equation',
    'Gravity is fixed at 9.81.',
    { equation: 'shallow-water', order: 2 },
    withParameters('mc+hll+ssprk2', () => ({ gravity: 9.81 })),
  ),
  fault(
    'gravity-rounded',
    'wrong-equation',
    'Gravity is cut to one decimal on reading, so 9.81 becomes 9.8.',
    { equation: 'shallow-water', order: 2 },
    withParameters('mc+hll+ssprk2', ({ gravity }) => ({ gravity: Number(gravity.toFixed(1)) })),
  ),
  fault(
    'momentum-flux-without-depth',
    'wrong-equation',
    'The momentum flux has u² for h u².',
    { equation: 'shallow-water', order: 1 },
    withFlux('constant+rusanov+euler', ([h, u], [, fMomentum], from, to) => {
      for (let i = from; i < to; i++) fMomentum[i] += (1 - h[i]) * u[i] * u[i];
    }),
  ),
  fault(
    'bed-slope-sign',
    'wrong-equation',
    'The source is +g h z_x, not -g h z_x.',
    { equation: 'shallow-water', order: 2 },
    withSetup('minmod+hll+ssprk2', ({ bed }) => ({ bed: bed?.map((z) => -z) })),
  ),
  fault(
    'equilibrium-sign',
    'wrong-equation',
    'v relaxes to -b u.',
    { equation: 'relaxation', order: 2 },
    withParameters('mc+rusanov+ars222', ({ b }) => ({ b: -b })),
  ),
  fault(
    'epsilon-multiplies',
    'wrong-equation',
    'The relaxation term is multiplied by epsilon, not divided.',
    { equation: 'relaxation', order: 2 },
    withParameters('mc+rusanov+ars222', ({ epsilon }) => ({ epsilon: 1 / epsilon })),
  ),
];

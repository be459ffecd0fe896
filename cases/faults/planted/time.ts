// Mistakes in the integrator and the loop round it.
import type { Solver } from '../../../harness/solver.ts';
import { march } from '../../../src/time/march.ts';
import { rungeKutta } from '../../../src/time/runge-kutta.ts';
import type { Step } from '../../../src/time/system.ts';
import type { Butcher } from '../../../src/time/tableau.ts';
import { rk4, ssprk3 } from '../../../src/time/tableaux/explicit.ts';
import { solverNamed } from '../../solvers/catalogue.ts';
import { fluxLimited, vanLeerPhi } from '../schemes/scalar.ts';
import { musclHancock } from '../schemes/systems.ts';
import { altered, type Fault, fault, misreading } from '../specimen.ts';

const withTableau = (id: string, explicit: Butcher): Solver =>
  altered(id, ({ integrator }) => ({ integrator: rungeKutta({ ...integrator, explicit }) }));

function withStep(id: string, change: (step: Step) => Step): Solver {
  return altered(id, ({ integrator }) => ({
    integrator: { ...integrator, prepare: (system) => change(integrator.prepare(system)) },
  }));
}

/** Stage j evaluates the source at t + c[j] dt. */
function withStageTimes(id: string, c: readonly number[]): Solver {
  return altered(id, ({ integrator }) => ({
    integrator: {
      ...integrator,
      prepare(system) {
        let [start, length, stage] = [0, 0, 0];
        const step = integrator.prepare({
          ...system,
          rate: (y, _t, rate) => system.rate(y, start + c[stage++] * length, rate),
        });
        return (y, t, dt) => {
          [start, length, stage] = [t, dt, 0];
          step(y, t, dt);
        };
      },
    },
  }));
}

/** A last step that would pass the final time is taken for `last(dt)`, where it should be cut short. */
function withLastStep(id: string, last: (dt: number) => number): Solver {
  return altered(id, () => ({
    march(system, integrator, state, schedule) {
      const prepare: typeof integrator.prepare = (counted) => {
        const step = integrator.prepare(counted);
        return (y, t, dt) => {
          const wanted = schedule.dt || schedule.courant * system.unitStep(y);
          step(y, t, dt < wanted * (1 - 1e-6) ? last(wanted) : dt);
        };
      };
      return march(system, { ...integrator, prepare }, state, schedule);
    },
  }));
}

export const TIME_FAULTS: readonly Fault[] = [
  fault(
    'rk4-equal-weights',
    'time-order',
    'The four stages of RK4 are averaged with equal weights.',
    { equation: 'advection', order: 5, timeOrder: 4 },
    withTableau('weno5+rusanov+rk4', { ...rk4.explicit, b: [1 / 4, 1 / 4, 1 / 4, 1 / 4] }),
  ),
  fault(
    'rk4-stale-stage',
    'time-order',
    'The last stage of RK4 starts from k2, not k3.',
    { equation: 'burgers', order: 5, timeOrder: 4 },
    withTableau('weno5+rusanov+rk4', { ...rk4.explicit, a: [[], [1 / 2], [0, 1 / 2], [0, 1, 0]] }),
  ),
  fault(
    'ssprk3-weights-swapped',
    'time-order',
    'The second stage of SSPRK3 swaps the weights 3/4 and 1/4.',
    { equation: 'euler', order: 5, timeOrder: 3 },
    withTableau('weno5+hllc+ssprk3', { ...ssprk3.explicit, a: [[], [1], [3 / 4, 3 / 4]] }),
  ),
  fault(
    'heun-reuses-rate',
    'time-order',
    "The second stage of Heun's method evaluates the old state again.",
    { equation: 'shallow-water', order: 2 },
    withTableau('minmod+hll+ssprk2', { a: [[], [0]], b: [1 / 2, 1 / 2] }),
  ),
  fault(
    'lax-wendroff-factor',
    'time-order',
    'The Lax-Wendroff correction has 1 - |ν|/2 for 1 - |ν|.',
    { equation: 'advection', order: 2 },
    fluxLimited(vanLeerPhi, (nu) => 1 - Math.abs(nu) / 2),
  ),
  fault(
    'hancock-whole-step',
    'time-order',
    'The predictor of MUSCL-Hancock advances a whole step, not half.',
    { equation: 'euler', order: 2 },
    musclHancock(1),
  ),
  fault(
    'source-frozen',
    'stage-time',
    'Both stages evaluate the source at the start of the step.',
    { equation: 'burgers', order: 2 },
    withStageTimes('mc+rusanov+ssprk2', [0, 0]),
  ),
  fault(
    'third-stage-time',
    'stage-time',
    'The third stage of SSPRK3 evaluates the source at t + dt, not t + dt/2.',
    { equation: 'euler', order: 5, timeOrder: 3 },
    withStageTimes('weno5+hllc+ssprk3', [0, 1, 1]),
  ),
  fault(
    'clock-advanced-early',
    'stage-time',
    'The clock advances before the step, not after it.',
    { equation: 'shallow-water', order: 2 },
    withStep('mc+hll+ssprk2', (step) => (y, t, dt) => step(y, t + dt, dt)),
  ),
  fault(
    'final-time-overshot',
    'final-time',
    'The last step is not cut short at the final time.',
    { equation: 'euler', order: 2 },
    withLastStep('mc+hllc+ssprk2', (dt) => dt),
  ),
  fault(
    'last-step-dropped',
    'final-time',
    'The loop runs while t + dt ≤ T, and leaves out the remainder.',
    { equation: 'advection', order: 2 },
    withLastStep('mc+rusanov+ssprk2', () => 0),
  ),
  fault(
    'one-step-too-many',
    'final-time',
    'With a fixed step the loop counts from 0 to the number of steps inclusive.',
    { equation: 'burgers', order: 2 },
    altered('vanleer+rusanov+ssprk2', () => ({
      march: (system, integrator, state, schedule) =>
        march(system, integrator, state, { ...schedule, time: schedule.time + schedule.dt }),
    })),
  ),
  fault(
    'single-precision',
    'round-off',
    'The solution is stored in single precision, and printed in full.',
    { equation: 'advection', order: 5, timeOrder: 4 },
    withStep('weno5+rusanov+rk4', (step) => (y, t, dt) => {
      step(y, t, dt);
      for (let i = 0; i < y.length; i++) y[i] = Math.fround(y[i]);
    }),
  ),
  fault(
    'single-precision-input',
    'round-off',
    'The initial data are read into single precision.',
    { equation: 'shallow-water', order: 5, timeOrder: 3, claims: ['well-balanced'] },
    misreading(solverNamed('weno5+hll+ssprk3'), ({ initial }) => ({
      initial: Object.fromEntries(Object.entries(initial).map(([name, u]) => [name, u.map(Math.fround)])),
    })),
  ),
];

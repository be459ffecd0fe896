import type { Solver } from '../../../harness/solver.ts';
import { altered } from '../specimen.ts';

/**
 * Relaxes for the part `before` of a step, transports for all of it, and relaxes for the rest: 1/2 is the splitting
 * of Strang (1968). Over a time z ε the distance of v from b u shrinks by the factor `decay(z)`.
 */
export function splitRelaxation(before = 0.5, decay = (z: number): number => Math.exp(-z)): Solver {
  return altered('mc+rusanov+ssprk2', ({ integrator }, { cells, parameters: { epsilon, b } }) => {
    function relax(y: Float64Array, dt: number): void {
      const factor = decay(dt / epsilon);
      for (let i = 0; i < cells; i++) y[cells + i] = b * y[i] + factor * (y[cells + i] - b * y[i]);
    }
    return {
      integrator: {
        ...integrator,
        prepare(system) {
          const transport = integrator.prepare({ ...system, stiff: undefined });
          return (y, t, dt) => {
            relax(y, before * dt);
            transport(y, t, dt);
            relax(y, (1 - before) * dt);
          };
        },
      },
    };
  });
}

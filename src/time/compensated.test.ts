import { expect, test } from 'vitest';
import { compensated } from './compensated.ts';
import { march } from './march.ts';
import { rungeKutta } from './runge-kutta.ts';
import { forwardEuler } from './tableaux/explicit.ts';

test('changes below the last bit of the state add up', () => {
  const system = { size: 1, rate: (_y, _t, rate) => rate.fill(1e-14), unitStep: () => 1 };
  const [plain, careful] = [rungeKutta(forwardEuler), compensated(rungeKutta(forwardEuler))].map(
    (integrator) => {
      const state = Float64Array.of(1);
      march(system, integrator, state, { time: 1, dt: 1e-3, courant: 0 });
      return state[0];
    },
  );
  expect([plain, careful]).toEqual([1, 1 + 1e-14]);
});

// The nonlinear relaxation system of Hu and Shu (2023), equation (7.1), with f(u) = u²/2.
import type { Domain } from '../../harness/problem.ts';
import { breakingTime, speedAt } from '../../references/exact/simple-wave.ts';
import { InputError } from '../../references/input-error.ts';
import { profileOf } from '../../references/profile.ts';
import { fourierCollocation, spectralCourant } from '../../src/schemes/fourier-relaxation.ts';
import { march } from '../../src/time/march.ts';
import { rungeKutta } from '../../src/time/runge-kutta.ts';
import { fundamental } from '../problems/family.ts';
import { IMEX_PAIRS } from '../solvers/fourier.ts';
import { model } from './model.ts';

export const burgersFlux = (u: number): number => (u * u) / 2;

/** Up to here Burgers' solution stands for that of the system, from which it differs by O(ε). */
const LIMIT = 1e-10;

const defaults = {
  domain: [0, 2 * Math.PI] as Domain,
  time: 1,
  epsilon: 1e-12,
  mean: 0.5,
  amplitude: 0.2,
  dt: 0,
};

export const relaxedBurgers = model<typeof defaults>({
  id: 'relaxed-burgers',
  title: 'u_t + v_x = 0, v_t + u_x = (u²/2 - v)/epsilon, from a sine in equilibrium',
  variables: ['u', 'v'],
  defaults,
  check({ mean, amplitude, dt, domain, time, epsilon }): void {
    if (Math.abs(mean) + Math.abs(amplitude) >= 1) {
      throw new InputError('|mean| + |amplitude| must be below 1, or the limit is ill-posed.');
    }
    if (dt < 0) throw new InputError(`dt must be above 0, or 0 for the solver's choice; it is ${dt}.`);
    const end = breakingTime({ mean, amplitude, k: fundamental(domain) });
    if (epsilon <= LIMIT && time >= end) {
      throw new InputError(
        `The wave breaks at t = ${end.toPrecision(4)}. Set an earlier time or a smaller amplitude.`,
      );
    }
  },
  exact({ mean, amplitude, domain, time, epsilon }) {
    if (epsilon > LIMIT) {
      throw new InputError(
        `Only the limit of relaxed-burgers is known exactly. Set epsilon to ${LIMIT} or less.`,
      );
    }
    return profileOf((x) => {
      const u = speedAt({ mean, amplitude, k: fundamental(domain) }, x, time);
      return [u, burgersFlux(u)];
    });
  },
  methods: IMEX_PAIRS.map((tableau) => ({
    id: `fourier-${tableau.name}`,
    description: `Fourier collocation with ${tableau.name}`,
    values: 'points',
    solve(
      { mean, amplitude, domain, time, epsilon, dt },
      { x, length },
      courant = spectralCourant(x.length),
    ) {
      const n = x.length;
      const u = x.map((at) => mean + amplitude * Math.sin(fundamental(domain) * at));
      const state = Float64Array.from([...u, ...u.map(burgersFlux)]);
      march(fourierCollocation(n, length, epsilon, burgersFlux), rungeKutta(tableau), state, {
        time,
        dt,
        courant,
      });
      return { u: state.subarray(0, n), v: state.subarray(n) };
    },
  })),
});

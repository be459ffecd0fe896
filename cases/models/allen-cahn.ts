// The Allen-Cahn equation with a relaxing flux, from a step or from random data.
import type { Mesh } from '../../harness/mesh.ts';
import type { Domain } from '../../harness/problem.ts';
import { InputError } from '../../references/input-error.ts';
import { uniformNumbers } from '../../src/numerics/random.ts';
import { mc, minmod, vanLeer } from '../../src/reconstruction/limited.ts';
import { type KineticOptions, kinetic } from '../../src/schemes/reaction/kinetic.ts';
import { bistable, type Discretised, type Medium } from '../../src/schemes/reaction/medium.ts';
import { integratedForm, parabolic, rateForm } from '../../src/schemes/reaction/one-field.ts';
import { march } from '../../src/time/march.ts';
import { rungeKutta } from '../../src/time/runge-kutta.ts';
import type { Tableau } from '../../src/time/tableau.ts';
import { ars111, ars222 } from '../../src/time/tableaux/ars.ts';
import { ssprk3 } from '../../src/time/tableaux/explicit.ts';
import type { Basics } from '../problems/family.ts';
import { type Model, model } from './model.ts';
import { checkUnevenness, unevenMesh } from './uneven-mesh.ts';

export type Setup = Basics &
  Readonly<Record<'tau' | 'alpha' | 'mu' | 'kappa' | 'nu' | 'dt' | 'walls' | 'jitter' | 'seed', number>>;

const COMMON = { tau: 1, mu: 1, kappa: 1, nu: 0, dt: 0.01, jitter: 0, seed: 1 };
export const STEP = { ...COMMON, time: 40, domain: [-25, 25] as Domain, alpha: 0.9, walls: 0, jump: -12.5 };
export const RANDOM = { ...COMMON, time: 20, domain: [0, 25] as Domain, alpha: 0.5, walls: 1, reach: 0.5 };

/** The average of u over a cell at the start. */
export type Data = (west: number, east: number) => number;

export function stepData({ jump }: { jump: number }): Data {
  return (west, east) => Math.max(0, Math.min(1, (east - jump) / (east - west)));
}

/** Uniform in (0, reach), (0, 1) and (1 - reach, 1) on the thirds of the domain. */
export function randomData({ domain: [a, b], reach, seed }: Setup & { reach: number }): Data {
  // The grid draws from `seed` itself.
  const next = uniformNumbers(~seed);
  return (west, east) => {
    const third = Math.floor((3 * ((west + east) / 2 - a)) / (b - a));
    return third === 1 ? next() : third === 0 ? reach * next() : 1 - reach * next();
  };
}

export interface Scheme {
  readonly description: string;
  readonly tableau: Tableau;
  start(medium: Medium, widths: Float64Array, u: Float64Array, setup: Setup): Discretised;
}

function kineticScheme(description: string, options: KineticOptions, tableau = ars111): Scheme {
  return {
    description: `kinetic upwind, ${description}`,
    tableau,
    start: (medium, widths, u, { walls }) => kinetic(medium, widths, u, { ...options, walls: walls === 1 }),
  };
}

function centralScheme(description: string, form: typeof rateForm, tableau = ssprk3): Scheme {
  return {
    description: `central differences, ${description}`,
    tableau,
    start(medium, widths, u, { jitter }): Discretised {
      if (jitter)
        throw new InputError('Central differences need jitter=0. Use a kinetic solver on this grid.');
      return form(medium, widths[0], u);
    },
  };
}

export const SCHEMES = {
  kinetic1: kineticScheme('first order, IMEX Euler', {}),
  kinetic2: kineticScheme('one-sided slopes, IMEX Euler', { slopes: 'upwind' }),
  'kinetic2-ars222': kineticScheme('one-sided slopes, second order in time', { slopes: 'upwind' }, ars222),
  'kinetic2-minmod': kineticScheme('explicit minmod slopes', { slopes: minmod }),
  'kinetic2-vanleer': kineticScheme('explicit van Leer slopes', { slopes: vanLeer }),
  'kinetic2-mc': kineticScheme('explicit MC slopes', { slopes: mc }),
  'kinetic2-as-printed': kineticScheme('minmod slopes in the inconsistent (2.11)', {
    slopes: minmod,
    oneFace: true,
  }),
  'one-field-rate': centralScheme('in u and u_t', rateForm),
  'one-field-integrated': centralScheme('in u and τ u_t + u - τ f - ν u_xx', integratedForm),
  parabolic: centralScheme('for the limit τ = ν = 0', parabolic, ars111),
} satisfies Record<string, Scheme>;

export interface Run extends Pick<Discretised, 'fields'> {
  readonly x: Float64Array;
  readonly widths: Float64Array;
  /** Goes on for this much longer, and returns u. */
  advance(time: number, courant?: number): Float64Array;
}

export function start(scheme: Scheme, setup: Setup, cells: number, data: Data): Run {
  const { tau, mu, nu, alpha, kappa } = setup;
  const { x, faces, widths } = unevenMesh(setup, cells);
  const u = widths.map((_, i) => data(faces[i], faces[i + 1]));
  const { system, state, fields } = scheme.start(
    { tau, mu, nu, ...bistable(alpha, kappa) },
    widths,
    u,
    setup,
  );
  const dt = system.stiff ? setup.dt : Math.min(setup.dt, system.unitStep(state));
  return {
    x,
    widths,
    fields,
    advance(time, courant = 0): Float64Array {
      march(system, rungeKutta(scheme.tableau), state, { time, dt: courant ? 0 : dt, courant });
      return fields().u;
    },
  };
}

function check(setup: Setup): void {
  const demand = (key: string, holds: boolean, rule: string): void => {
    if (!holds) throw new InputError(`${key} must be ${rule}; it is ${setup[key]}.`);
  };
  demand('tau', setup.tau > 0, 'above 0 (for the limit, use the solver parabolic)');
  for (const key of ['mu', 'dt'] as const) demand(key, setup[key] > 0, 'above 0');
  for (const key of ['nu', 'kappa'] as const) demand(key, setup[key] >= 0, 'at least 0');
  demand('alpha', setup.alpha > 0 && setup.alpha < 1, 'between 0 and 1');
  demand('walls', setup.walls === 0 || setup.walls === 1, '0 or 1');
  checkUnevenness(setup);
}

function allenCahn<Own extends Setup>(
  id: string,
  from: string,
  defaults: Own,
  data: (setup: Own) => Data,
): Model {
  return model<Own>({
    id,
    title: `Allen-Cahn with relaxation, u_t + v_x = f(u), τ v_t + μ u_x = -v + ν v_xx, from ${from}`,
    variables: ['u', 'v'],
    defaults,
    check,
    methods: Object.entries(SCHEMES).map(([name, scheme]) => ({
      id: name,
      description: scheme.description,
      values: 'averages',
      solve(setup: Own, mesh: Mesh, courant?: number) {
        const run = start(scheme, setup, mesh.x.length, data(setup));
        run.advance(setup.time, courant);
        return { x: run.x, ...run.fields() };
      },
    })),
  });
}

export const ALLEN_CAHN_MODELS: readonly Model[] = [
  allenCahn('allen-cahn-step', 'a step', STEP, stepData),
  allenCahn('allen-cahn-random', 'random data', RANDOM, randomData),
];

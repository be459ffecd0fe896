// Finite-volume Hermite WENO on the problems in u_t + f(u)_x = a(u)_xx, and two problems that only it solves.
import { gradientOn } from '../../harness/gradients.ts';
import { type Mesh, sampleFields } from '../../harness/mesh.ts';
import type { Fields } from '../../harness/solver.ts';
import { decayingBurgers, type ScalarSolution } from '../../references/exact/convection-diffusion.ts';
import { InputError } from '../../references/input-error.ts';
import { lobatto, profileOf } from '../../references/profile.ts';
import type { GhostValue } from '../../src/grids/boundary.ts';
import { type HermiteParts, hermiteDiffusion, type ViscousLaw } from '../../src/schemes/hermite/diffusion.ts';
import { march } from '../../src/time/march.ts';
import { rungeKutta } from '../../src/time/runge-kutta.ts';
import { ssprk3 } from '../../src/time/tableaux/explicit.ts';
import { type Basics, fundamental, requirePositive } from '../problems/family.ts';
import { COURANT } from '../solvers/core.ts';
import { BURGERS, HERMITE_DIFFUSION_SOLVER, withViscosity } from '../solvers/hermite-diffusion.ts';
import { hermiteStateOf } from '../solvers/hermite-state.ts';
import { type Method, type Model, model } from './model.ts';

export interface ViscousProblem {
  readonly law: ViscousLaw;
  /** Gives the initial data, and the ghost cells unless the ends are periodic. */
  readonly u: ScalarSolution;
  readonly periodic: boolean;
  readonly time: number;
}

export interface Choices extends HermiteParts {
  /** A fixed step, in place of `courant`. */
  readonly dt?: number;
  readonly courant?: number;
}

export function advanceHermite(problem: ViscousProblem, mesh: Mesh, choices: Choices = {}): Fields {
  const { law, u, periodic, time } = problem;
  const { dt = 0, courant = COURANT } = choices;
  const { x, h, faces } = mesh;
  const ghost: GhostValue = (k, cell, t) => {
    const west = faces[0] + cell * h;
    return k === 0 ? lobatto((at) => [u(at, t)], west, west + h)[0] : u(west + h, t) - u(west, t);
  };
  const start = profileOf((at) => [u(at, 0)]);
  const initial = sampleFields(start, ['u'], mesh, 'averages');
  const gradients = [gradientOn(start.at, ['u'], mesh, 'averages')];
  const { state, fields } = hermiteStateOf({ initial, gradients }, ['u'], [h]);
  const grid = { cells: x.length, h, boundary: periodic ? ('periodic' as const) : ghost };
  march(hermiteDiffusion(law, grid, choices), rungeKutta(ssprk3), state, { time, dt, courant });
  return fields;
}

export function hermiteMethod<Own>(pose: (settings: Own) => ViscousProblem): Method<Own> {
  const { id, description, values } = HERMITE_DIFFUSION_SOLVER;
  const solve: Method<Own>['solve'] = (settings, mesh, courant) =>
    advanceHermite(pose(settings), mesh, { courant });
  return { id, description, values, solve };
}

export const DECAYING_BURGERS = { time: 1, domain: [0, 2], viscosity: 0.01, alpha: 2 } as const;

interface Viscous extends Basics {
  readonly viscosity: number;
}

export function poseBurgers({
  time,
  domain,
  viscosity,
  alpha,
}: Viscous & { readonly alpha: number }): ViscousProblem {
  requirePositive({ viscosity });
  if (alpha <= 1) throw new InputError(`alpha must be above 1, or the solution has poles; it is ${alpha}.`);
  const u = decayingBurgers(fundamental(domain), viscosity, alpha);
  return { law: withViscosity(BURGERS, viscosity), u, periodic: true, time };
}

export const CAPILLARY = { time: 0.2, domain: [0, 1], viscosity: 0.01 } as const;

/** The diffusivity is 4 viscosity u (1 - u) on [0, 1], and 0 outside. */
export function poseCapillary({ time, viscosity }: Viscous): ViscousProblem {
  if (viscosity < 0) throw new InputError(`viscosity must be at least 0; it is ${viscosity}.`);
  const clip = (u: number): number => Math.min(Math.max(u, 0), 1);
  const mobility = (u: number): number => u * u + (1 - u) * (1 - u);
  const law: ViscousLaw = {
    f: (u) => (u * u) / mobility(u),
    speed: (u) => (2 * u * (1 - u)) / (mobility(u) * mobility(u)),
    a: (u) => viscosity * clip(u) * clip(u) * (2 - (4 / 3) * clip(u)),
    diffusivity: (u) => 4 * viscosity * clip(u) * (1 - clip(u)),
  };
  return { law, u: (x) => clip(1 - 3 * x), periodic: false, time };
}

export const HERMITE_DIFFUSION_MODELS: readonly Model[] = [
  model<Parameters<typeof poseBurgers>[0]>({
    id: 'decaying-burgers',
    title: 'The Cole-Hopf transform of alpha + cos kx, in u_t + (u²/2)_x = viscosity u_xx',
    variables: ['u'],
    defaults: DECAYING_BURGERS,
    exact(settings) {
      const { u, time } = poseBurgers(settings);
      return profileOf((x) => [u(x, time)]);
    },
    methods: [hermiteMethod(poseBurgers)],
  }),
  model<Viscous>({
    id: 'capillary-buckley-leverett',
    title: 'A ramp in u_t + (u²/(u² + (1 - u)²))_x = viscosity (4 u (1 - u) u_x)_x',
    variables: ['u'],
    defaults: CAPILLARY,
    methods: [hermiteMethod(poseCapillary)],
  }),
];

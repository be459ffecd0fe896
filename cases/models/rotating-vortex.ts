// Vortices in rotating shallow water, down to the limit of zero Froude and Rossby number.
import { type Box, type CartesianMesh, samplePlane } from '../../harness/plane/mesh.ts';
import type { Fields } from '../../harness/solver.ts';
import { InputError } from '../../references/input-error.ts';
import type { Point } from '../../references/plane/field.ts';
import { PLANE_LAWS } from '../../references/plane/laws.ts';
import { rotatingVortex as vortexAt } from '../../references/plane/rotating-vortex.ts';
import { cartesianGrid, fieldsIn } from '../../src/grids/cartesian.ts';
import type { Laplacian } from '../../src/numerics/helmholtz.ts';
import { generalisedMinmod } from '../../src/reconstruction/limited.ts';
import { splitScheme, unsplitScheme } from '../../src/schemes/low-froude/schemes.ts';
import { march, type Work } from '../../src/time/march.ts';
import { rungeKutta } from '../../src/time/runge-kutta.ts';
import type { Tableau } from '../../src/time/tableau.ts';
import { ars111, ars222 } from '../../src/time/tableaux/ars.ts';
import { ssprk2 } from '../../src/time/tableaux/explicit.ts';
import { requirePositive } from '../problems/family.ts';
import type { Model } from './model.ts';
import { planeModel } from './plane-model.ts';

const VARIABLES = PLANE_LAWS['shallow-water'].conserved;

export const STATIONARY = {
  domain: [-1, 1, -1, 1] as Box,
  time: 1,
  epsilon: 0.1,
  swirl: 1,
  drift: [0, 0] as Point,
  /** α = ε^power. */
  power: 2,
  /** Of the generalised minmod limiter. */
  theta: 2,
  dt: 0,
};

export type VortexSettings = typeof STATIONARY;

/** One turn of its circle. */
export const TRAVELLING: VortexSettings = {
  ...STATIONARY,
  epsilon: 0.01,
  drift: [15, 15],
  time: 0.02 * Math.PI,
};

export type VortexScheme = 'ap-ars111' | 'ap-ars222' | 'ap-ars222-compact' | 'explicit';

/** One with no Laplacian is not split. */
const SCHEMES: Readonly<
  Record<VortexScheme, { description: string; tableau: Tableau; laplacian?: Laplacian }>
> = {
  'ap-ars111': { description: 'flux splitting, first order in time', tableau: ars111, laplacian: 'wide' },
  'ap-ars222': { description: 'flux splitting with ARS(2,2,2)', tableau: ars222, laplacian: 'wide' },
  'ap-ars222-compact': {
    description: 'flux splitting with the compact Laplacian, which loses geostrophic balance',
    tableau: ars222,
    laplacian: 'compact',
  },
  explicit: { description: 'central-upwind with SSPRK2, at a step of order epsilon', tableau: ssprk2 },
};

export function solveVortex(
  scheme: VortexScheme,
  settings: VortexSettings,
  mesh: CartesianMesh,
  courant = 0.25,
): Work & { readonly fields: Fields } {
  const { epsilon, power, theta, time, dt } = settings;
  const { tableau, laplacian } = SCHEMES[scheme];
  const grid = cartesianGrid(mesh.shape, [mesh.dx, mesh.dy]);
  const reconstruction = { ...generalisedMinmod(theta), variables: 'conserved' } as const;
  const setup = { grid, epsilon, reconstruction, integrator: rungeKutta(tableau) };
  const { system, integrator } = laplacian
    ? splitScheme(setup, epsilon ** power, laplacian)
    : unsplitScheme(setup);

  const state = new Float64Array(system.size);
  const fields = Object.fromEntries(fieldsIn(state, grid).map((field, k) => [VARIABLES[k], field]));
  const initial = samplePlane(vortexAt(settings, 0), VARIABLES, mesh, 'points');
  for (const name of VARIABLES) fields[name].set(initial[name]);
  return { ...march(system, integrator, state, { time, dt, courant }), fields };
}

/** The depth varies by ε² about 1, so below this a double holds fewer than three digits of the vortex. */
const LEAST_EPSILON = 1e-6;

function check({ epsilon, swirl, power, theta, dt }: VortexSettings): void {
  requirePositive({ swirl });
  if (epsilon > 1 || epsilon < LEAST_EPSILON) {
    throw new InputError(
      `epsilon must be between ${LEAST_EPSILON}, where the vortex sinks into round-off, and 1, where the splitting ends; it is ${epsilon}.`,
    );
  }
  if (power < 1) throw new InputError(`power must be at least 1; it is ${power}.`);
  if (theta < 1 || theta > 2) throw new InputError(`theta must be between 1 and 2; it is ${theta}.`);
  if (dt < 0) throw new InputError(`dt must be above 0, or 0 for the solver's choice; it is ${dt}.`);
}

function vortexModel(id: string, title: string, defaults: VortexSettings): Model {
  return planeModel<VortexSettings>({
    ...{ id, title, defaults, check, variables: VARIABLES },
    exact: (settings) => vortexAt(settings, settings.time),
    methods: (Object.keys(SCHEMES) as VortexScheme[]).map((scheme) => ({
      id: scheme,
      description: SCHEMES[scheme].description,
      values: 'points',
      solve: (settings, mesh, courant) => solveVortex(scheme, settings, mesh, courant).fields,
    })),
  });
}

export const rotatingVortex = vortexModel(
  'rotating-vortex',
  'A steady vortex in rotating shallow water at Froude and Rossby number epsilon',
  STATIONARY,
);

export const travellingVortex = vortexModel(
  'rotating-vortex-travelling',
  'A vortex in rotating shallow water, carried round a circle with period 2π epsilon',
  TRAVELLING,
);

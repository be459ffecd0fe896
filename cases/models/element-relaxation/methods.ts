// The schemes of Arvanitis, Katsaounis and Makridakis (2001), for any law with periodic ends.
import { type Mesh, sampleFields, uniformMesh } from '../../../harness/mesh.ts';
import type { Fields } from '../../../harness/solver.ts';
import { InputError, lookUp } from '../../../references/input-error.ts';
import type { Profile } from '../../../references/profile.ts';
import type { Equation } from '../../../src/equations/equation.ts';
import { rusanov } from '../../../src/fluxes/rusanov.ts';
import { lagrange } from '../../../src/galerkin/basis.ts';
import { Space } from '../../../src/galerkin/space.ts';
import { interpolation, nodesOf, projection } from '../../../src/galerkin/transfer.ts';
import type { Line } from '../../../src/grids/line.ts';
import { jumpEstimator } from '../../../src/grids/moving/jump-estimator.ts';
import { leaning } from '../../../src/reconstruction/leaning.ts';
import { minmod } from '../../../src/reconstruction/limited.ts';
import { finiteVolume } from '../../../src/schemes/finite-volume.ts';
import { evolve } from '../../../src/schemes/galerkin-relaxation/evolve.ts';
import { jinXin } from '../../../src/schemes/jin-xin.ts';
import { march } from '../../../src/time/march.ts';
import { rungeKutta } from '../../../src/time/runge-kutta.ts';
import type { Integrator } from '../../../src/time/system.ts';
import { ars222, ars443 } from '../../../src/time/tableaux/ars.ts';
import { ssprk2 } from '../../../src/time/tableaux/explicit.ts';
import { trapezoidal2, trapezoidal3 } from '../../../src/time/tableaux/trapezoidal.ts';
import { type Basics, requirePositive } from '../../problems/family.ts';
import type { Method } from '../model.ts';

export const CHOICES = {
  alpha: 0.2,
  floor: 1e-4,
  transfer: 'interpolation',
  estimator: 'symmetric',
  move: 'whole',
  pair: 'by-degree',
  speed: 'constant',
  gain: 0,
};

export type Own = Basics &
  typeof CHOICES & {
    readonly epsilon: number;
    /** The squared speed, for each variable. */
    readonly a: number | readonly number[];
  };

export interface Case {
  readonly id: string;
  readonly title: string;
  readonly variables: readonly string[];
  readonly defaults: Own;
  law(): Equation;
  initial(settings: Own): Profile;
  exact?(settings: Own): Profile;
}

export const DEGREES = [1, 2, 3, 4];

/** In units of h/(c p²). P1 with the second-order pair is stable up to about 1/2. */
export const COURANT = 0.25;

/** Safely below the 5.27 relaxation times at which the third-order pair turns unstable. */
const STIFF_LIMIT = 4;

/** With its longest step, in relaxation times. ARS(4,4,3) is not the paper's: it has order 3 and no such limit. */
export function pairOf(name: string, degree: number): { integrator: Integrator; stiffLimit: number } {
  lookUp('pair', name, ['by-degree', 'rk2', 'rk3', 'ars443'], String);
  if (name === 'rk3' || (name === 'by-degree' && degree > 1))
    return { integrator: rungeKutta(trapezoidal3), stiffLimit: STIFF_LIMIT };
  return { integrator: rungeKutta(name === 'ars443' ? ars443 : trapezoidal2), stiffLimit: Infinity };
}

export function elementsOn(domain: Own['domain'], elements: number, degree: number): Space {
  if (elements < 2) throw new InputError('Finite elements need 2 cells or more.');
  // With p + 2 Gauss points a cubic flux is integrated exactly for p = 1.
  return new Space(lagrange(degree), uniformMesh(domain, elements).faces, true, degree + 2);
}

const TRANSFERS = { interpolation, projection };

export function checkChoices({ a, alpha, floor, gain, transfer, estimator, move, pair, speed }: Own): void {
  requirePositive({ a: Math.min(...[a].flat()), floor });
  if (alpha < 0 || alpha > 1)
    throw new InputError(`alpha must be from 0, for a uniform mesh, to 1; it is ${alpha}.`);
  if (gain < 0) throw new InputError(`gain must be above 0, or 0 for a constant epsilon; it is ${gain}.`);
  lookUp('transfer', transfer, Object.keys(TRANSFERS), String);
  lookUp('estimator', estimator, ['symmetric', 'printed'], String);
  lookUp('move', move, ['whole', 'gradual'], String);
  pairOf(pair, 1);
  lookUp('speed', speed, ['constant', 'local'], String);
}

const speedsOf = ({ a }: Own): number[] => [a].flat().map(Math.sqrt);

export interface ElementRun {
  readonly space: Space;
  readonly u: Line;
  readonly steps: number;
}

export function runElements(
  problem: Case,
  settings: Own,
  degree: number,
  elements: number,
  courant = COURANT,
  watch?: (t: number, faces: Float64Array, u: Line) => void,
): ElementRun {
  const { domain, time, epsilon, alpha, floor, transfer, estimator, pair, speed, gain } = settings;
  const space = elementsOn(domain, elements, degree);
  const adaptation = {
    estimator: jumpEstimator({ alpha, floor, periodic: true, oneSided: estimator === 'printed' }),
    transfer: transfer === 'projection' ? projection : interpolation,
  };
  const scheme = {
    epsilon,
    speeds: speedsOf(settings),
    ...pairOf(pair, degree),
    adaptation: alpha > 0 ? adaptation : undefined,
    gradual: settings.move === 'gradual',
    localSpeed: speed === 'local',
    shockGain: gain,
  };
  const schedule = { time, dt: 0, courant };
  return {
    space,
    ...evolve({ law: problem.law(), space }, scheme, problem.initial(settings).at, schedule, watch),
  };
}

const named = ({ variables }: Case, state: Float64Array, cells: number): Fields =>
  Object.fromEntries(variables.map((name, k) => [name, state.subarray(k * cells, (k + 1) * cells)]));

function startOf(problem: Case, settings: Own, mesh: Mesh): Float64Array {
  const fields = sampleFields(problem.initial(settings), problem.variables, mesh, 'averages');
  return Float64Array.from(Object.values(fields).flatMap((values) => [...values]));
}

const DIFFERENCES = [
  { id: 'central', theta: 1, description: 'central differences (2.5), which are P1 with a lumped mass' },
  { id: 'upwind', theta: 0, description: 'the upwind differences of Jin and Xin, (2.8) mended' },
  { id: 'upwind-as-printed', theta: -1, description: '(2.8) as printed, with twice the viscosity' },
];

export function methodsOf(problem: Case): Method<Own>[] {
  const setupOn = ({ x, h }: Mesh) => ({
    equation: problem.law(),
    cells: x.length,
    h,
    boundary: 'periodic' as const,
  });
  const elements = DEGREES.map(
    (degree): Method<Own> => ({
      id: `galerkin-p${degree}`,
      description: `relaxation with continuous elements of degree ${degree}, at the nodes of a moving mesh`,
      values: 'points',
      solve(settings, { x }, courant) {
        const { space, u } = runElements(problem, settings, degree, x.length, courant);
        return { x: nodesOf(space), ...Object.fromEntries(problem.variables.map((name, k) => [name, u[k]])) };
      },
    }),
  );
  const differences = DIFFERENCES.map(
    ({ id, theta, description }): Method<Own> => ({
      ...{ id, description, values: 'averages' },
      solve(settings, mesh, courant = COURANT) {
        const system = jinXin(setupOn(mesh), {
          reconstruction: leaning(theta),
          tau: settings.epsilon,
          speeds: speedsOf(settings),
          quadrature: 'mean',
        });
        const state = system.equilibrium(startOf(problem, settings, mesh));
        march(system, rungeKutta(ars222), state, { time: settings.time, dt: 0, courant });
        return named(problem, state, mesh.x.length);
      },
    }),
  );
  const reference: Method<Own> = {
    id: 'minmod',
    description: "finite volumes with minmod slopes and Rusanov's flux, for a reference",
    values: 'averages',
    solve(settings, mesh, courant = 0.45) {
      const state = startOf(problem, settings, mesh);
      const system = finiteVolume(setupOn(mesh), { reconstruction: minmod, flux: rusanov });
      march(system, rungeKutta(ssprk2), state, { time: settings.time, dt: 0, courant });
      return named(problem, state, mesh.x.length);
    },
  };
  return [...elements, ...differences, reference];
}

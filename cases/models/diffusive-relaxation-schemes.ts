// The relaxed and the IMEX schemes for u_t + f(u)_x = p(u)_xx, and how a problem is run with one.
import type { Mesh } from '../../harness/mesh.ts';
import type { Fields } from '../../harness/solver.ts';
import type { ScalarSolution } from '../../references/exact/convection-diffusion.ts';
import { constant } from '../../src/reconstruction/constant.ts';
import { eno2 } from '../../src/reconstruction/eno2.ts';
import type { Reconstruction } from '../../src/reconstruction/reconstruction.ts';
import { weno5 } from '../../src/reconstruction/weno5.ts';
import type { Ends } from '../../src/schemes/diffusive-relaxation/ends.ts';
import { relaxed } from '../../src/schemes/diffusive-relaxation/relaxed.ts';
import { relaxing } from '../../src/schemes/diffusive-relaxation/relaxing.ts';
import { type DiffusiveRelaxation, monotoneStep } from '../../src/schemes/diffusive-relaxation/system.ts';
import { march } from '../../src/time/march.ts';
import { rungeKutta } from '../../src/time/runge-kutta.ts';
import type { Tableau } from '../../src/time/tableau.ts';
import { ars111, ars222, ars443 } from '../../src/time/tableaux/ars.ts';
import { forwardEuler, ssprk2, ssprk3 } from '../../src/time/tableaux/explicit.ts';

export interface DiffusionProblem {
  readonly law: DiffusiveRelaxation;
  /** Gives the initial and the boundary data. */
  readonly u: ScalarSolution;
  readonly periodic: boolean;
  readonly time: number;
  readonly epsilon: number;
}

export interface Scheme {
  readonly id: string;
  readonly reconstruction: Reconstruction;
  /** An IMEX pair runs the system at ε, and an explicit method runs its limit. */
  readonly tableau: Tableau;
  readonly oneGhost?: boolean;
}

export function scheme(reconstruction: Reconstruction, tableau: Tableau): Scheme {
  const family = tableau.implicit ? 'relaxing' : 'relaxed';
  return { id: `${family}-${reconstruction.name}-${tableau.name}`, reconstruction, tableau };
}

export const FIRST_ORDER = scheme(constant, forwardEuler);
export const ENO2 = scheme(eno2, forwardEuler);
export const ONE_GHOST: Scheme = { ...ENO2, id: `${ENO2.id}-one-ghost`, oneGhost: true };
export const RELAXED = [FIRST_ORDER, ENO2, scheme(eno2, ssprk2), scheme(weno5, ssprk3)];
export const RELAXING = [scheme(constant, ars111), scheme(eno2, ars222), scheme(weno5, ars443)];

/** h²/4 at unit diffusivity, which all these schemes bear; where convection dominates, a quarter of (3.3). */
function safeStep(law: DiffusiveRelaxation, h: number): number {
  return Math.min((h * h) / law.diffusivity, monotoneStep(law, h)) / 4;
}

export function advance(problem: DiffusionProblem, method: Scheme, mesh: Mesh, step?: number): Fields {
  const { law, u, periodic, time, epsilon } = problem;
  const { reconstruction, tableau, oneGhost } = method;
  const { x, h } = mesh;
  const cells = x.length;
  const ends: Ends = periodic
    ? { kind: 'periodic' }
    : { kind: oneGhost ? 'one-ghost' : 'prescribed', u: (position, t) => u(x[0] + position * h, t) };
  const grid = { cells, h, reconstruction, ends };
  const schedule = { time, dt: step ?? safeStep(law, h), courant: 0 };
  const initial = x.map((centre) => u(centre, 0));
  if (!tableau.implicit) {
    march(relaxed(law, grid), rungeKutta(tableau), initial, schedule);
    return { u: initial };
  }
  const system = relaxing(law, grid, epsilon);
  const state = system.equilibrium(initial);
  march(system, rungeKutta(tableau), state, schedule);
  return Object.fromEntries(
    ['u', 'v', 'w'].map((name, k) => [name, state.slice(k * cells, (k + 1) * cells)]),
  );
}

// Finite-volume Hermite WENO for scalar laws, with or without viscosity.
import { Unsupported } from '../../harness/check.ts';
import type { Feature, Run, Solution } from '../../harness/solver.ts';
import { type FluxFunction, fluxFunction } from '../../references/flux-function.ts';
import { hermiteDiffusion, type ViscousLaw } from '../../src/schemes/hermite/diffusion.ts';
import { march } from '../../src/time/march.ts';
import { rungeKutta } from '../../src/time/runge-kutta.ts';
import { ssprk3 } from '../../src/time/tableaux/explicit.ts';
import { COURANT, setupOf } from './core.ts';
import { hermiteStateOf } from './hermite-state.ts';
import type { NamedSolver } from './ids.ts';

const ID = 'hweno5-averages';

export const BURGERS: FluxFunction = { f: (u) => 0.5 * u * u, speed: (u) => u };

export const linearFlux = (speed: number): FluxFunction => ({ f: (u) => speed * u, speed: () => speed });

export function withViscosity({ f, speed }: FluxFunction, viscosity: number): ViscousLaw {
  return { f, speed, a: (u) => viscosity * u, diffusivity: () => viscosity };
}

function fluxOf({ equation, parameters, flux }: Run): FluxFunction {
  if (equation === 'advection') return linearFlux(parameters.speed);
  if (equation === 'burgers') return BURGERS;
  if (equation === 'scalar' && flux) return fluxFunction(flux);
  throw new Unsupported(`${ID} solves only scalar laws. Try the problem cole-hopf.`);
}

function solve(run: Run): Solution {
  const { time, dt, courant = COURANT } = run;
  const law = withViscosity(fluxOf(run), run.terms?.viscosity ?? 0);
  const { equation, cells, h, boundary } = setupOf(run);
  const system = hermiteDiffusion(law, { cells, h, boundary, parity: equation.parity });
  const { state, fields } = hermiteStateOf(run, ['u'], [h]);
  return { fields, ...march(system, rungeKutta(ssprk3), state, { time, dt, courant }) };
}

/** The gradient's equation would need the derivatives of these, which a run does not bring. */
const LACKS: Partial<Record<Feature, string>> = {
  source: 'use a solver that takes a source, such as weno5+rusanov+ssprk3',
  prescribed: 'use a solver that takes prescribed ends, such as weno5+rusanov+ssprk3',
};

export const HERMITE_DIFFUSION_SOLVER: NamedSolver = {
  id: ID,
  description: 'Finite-volume Hermite WENO5 for scalar laws with viscosity, with ssprk3',
  values: 'averages',
  hermite: true,
  extensions: ['viscosity'],
  lacks: (feature) => LACKS[feature],
  solve,
};

import { nodesOf } from '../../galerkin/transfer.ts';
import type { Line } from '../../grids/line.ts';
import { type Schedule, stepThrough } from '../../time/march.ts';
import type { Integrator } from '../../time/system.ts';
import { localEpsilon, localSpeeds } from './local.ts';
import { type Adaptation, fitFirstMesh, meshMover } from './moving-mesh.ts';
import { type GalerkinRelaxation, type GalerkinSetup, galerkinRelaxation } from './system.ts';

export interface AdaptiveRelaxation extends GalerkinRelaxation {
  readonly integrator: Integrator;
  /** The longest step, in relaxation times, for a pair that is not A-stable. */
  readonly stiffLimit?: number;
  /** Without it the mesh stays. */
  readonly adaptation?: Adaptation;
  /** Each element takes its own speed, in place of `speeds`. */
  readonly localSpeed?: boolean;
  /** Above 0, ε grows at shocks: see `localEpsilon`. */
  readonly shockGain?: number;
}

/** Runs from `initial`, with v at rest, and moves the faces of the space after each step. `watch` sees each step's start. */
export function evolve(
  setup: GalerkinSetup,
  scheme: AdaptiveRelaxation,
  initial: (x: number) => readonly number[],
  schedule: Schedule,
  watch?: (t: number, faces: Float64Array) => void,
): { readonly u: Line; readonly steps: number } {
  const { law, space } = setup;
  const { epsilon, integrator, adaptation, localSpeed, shockGain, stiffLimit = Infinity } = scheme;
  const system = galerkinRelaxation(setup, scheme);
  const state = new Float64Array(system.size);
  const u = system.split(state).slice(0, law.size);
  const move = adaptation && meshMover(space, system.split(state), law.size, adaptation);
  const updates = [
    ...(move ? [move] : []),
    ...(localSpeed ? [localSpeeds(law, space, u, system.speeds)] : []),
    ...(shockGain ? [localEpsilon(space, u, system, epsilon, shockGain)] : []),
  ];
  function adapt(): void {
    for (const update of updates) update();
    if (updates.length > 0) system.refresh();
  }

  function sample(): void {
    for (const [i, x] of nodesOf(space).entries())
      for (const [k, value] of initial(x).entries()) u[k][i] = value;
  }
  fitFirstMesh(sample, adapt);
  state.set(system.equilibrium(state.subarray(0, system.size / 2)));

  const advance = integrator.prepare(system);
  const steps = stepThrough(schedule, {
    step(t, dt): void {
      watch?.(t, space.faces);
      advance(state, t, dt);
      adapt();
    },
    unitStep: () => Math.min(system.unitStep(state), (stiffLimit * epsilon) / schedule.courant),
  });
  return { u, steps };
}

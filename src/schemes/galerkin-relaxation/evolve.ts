import { nodesOf } from '../../galerkin/transfer.ts';
import type { Line } from '../../grids/line.ts';
import { type Schedule, stepThrough } from '../../time/march.ts';
import type { Integrator } from '../../time/system.ts';
import { localEpsilon, localSpeeds } from './local.ts';
import { type Adaptation, fitFirstMesh, meshMover } from './moving-mesh.ts';
import { type GalerkinRelaxation, type GalerkinSetup, galerkinRelaxation } from './system.ts';

interface AdaptiveRelaxation extends GalerkinRelaxation {
  readonly integrator: Integrator;
  /** The longest step, in relaxation times, for a pair that is not A-stable. */
  readonly stiffLimit?: number;
  /** Without it the mesh stays. */
  readonly adaptation?: Adaptation;
  /**
   * The mesh takes as long to reach its goal as one step of linear elements, however short the steps are.
   * Otherwise it goes the whole way at every step, and at a high degree it swings to and fro about the goal.
   */
  readonly gradual?: boolean;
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
  watch?: (t: number, faces: Float64Array, u: Line) => void,
): { readonly u: Line; readonly steps: number } {
  const { law, space } = setup;
  const { epsilon, integrator, adaptation, gradual, localSpeed, shockGain, stiffLimit = Infinity } = scheme;
  const system = galerkinRelaxation(setup, scheme);
  const state = new Float64Array(system.size);
  const u = system.split(state).slice(0, law.size);
  const move = adaptation && meshMover(space, system.split(state), law.size, adaptation);
  let fraction = 1;
  const updates = [
    ...(move ? [() => move(fraction)] : []),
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
      watch?.(t, space.faces, u);
      advance(state, t, dt);
      adapt();
    },
    unitStep(): number {
      const waveStep = system.unitStep(state);
      const step = Math.min(waveStep, (stiffLimit * epsilon) / schedule.courant);
      if (gradual) fraction = step / (waveStep * space.basis.degree ** 2);
      return step;
    },
  });
  return { u, steps };
}

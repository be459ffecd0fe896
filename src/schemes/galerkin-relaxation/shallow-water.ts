// The finite element relaxation schemes of Katsaounis and Makridakis for shallow water, on a fixed or a moving mesh.

import { shallowWater } from '../../equations/shallow-water.ts';
import { nodesOf } from '../../galerkin/transfer.ts';
import { viewsOf } from '../../grids/line.ts';
import type { Stepper } from '../../time/march.ts';
import { rungeKutta } from '../../time/runge-kutta.ts';
import { trapezoidal2 } from '../../time/tableaux/trapezoidal.ts';
import type { BedTreatment } from './bed-terms.ts';
import { type Adaptation, fitFirstMesh, meshMover } from './moving-mesh.ts';
import { type OpenEnd, openEnds } from './open-ends.ts';
import { type GalerkinRelaxation, type GalerkinSetup, galerkinRelaxation } from './system.ts';

export interface Channel extends Pick<GalerkinSetup, 'space' | 'walls' | 'source'> {
  readonly gravity: number;
  /** West and east, of a space that is not periodic and has no walls. */
  readonly ends?: readonly OpenEnd[];
  bed(x: number): number;
  /** Depth, which must be positive, and discharge. */
  initial(x: number): readonly number[];
}

export interface WaterScheme extends GalerkinRelaxation {
  readonly treatment: BedTreatment;
  /** The mesh moves after every step. */
  readonly adaptation?: Adaptation;
  /** What goes to the next mesh. The bed is sampled anew there, so only `surface`, the default, keeps a lake level. */
  readonly carried?: 'surface' | 'depth';
}

/** With the coefficients of its functions, which change in place. */
export interface Water extends Stepper {
  readonly depth: Float64Array;
  readonly discharge: Float64Array;
  /** v, which relaxes to the discharge. */
  readonly massFlux: Float64Array;
  readonly bed: Float64Array;
}

export function galerkinWater(channel: Channel, scheme: WaterScheme): Water {
  const { space, gravity, walls, ends, source } = channel;
  const { adaptation, carried = 'surface' } = scheme;
  const { size } = space;
  const state = new Float64Array(4 * size);
  const line = viewsOf(state, size);
  const [h, Q, v] = line;
  const [x, z, surface] = [0, 1, 2].map(() => new Float64Array(size));
  const move = adaptation && meshMover(space, [...line, surface], 2, adaptation);

  function sample(): void {
    nodesOf(space, x);
    for (let i = 0; i < size; i++) {
      [h[i], Q[i]] = channel.initial(x[i]);
      z[i] = channel.bed(x[i]);
    }
  }
  fitFirstMesh(sample, move);
  if (walls) Q[0] = Q[size - 1] = 0;

  const bed = scheme.treatment(space, gravity, z);
  const open = ends && openEnds(ends, gravity, line, bed);
  const addLoads: GalerkinSetup['addLoads'] = (u, loads) => {
    bed.addLoads?.(u, loads);
    open?.addLoads(u, loads);
  };
  const law = shallowWater(gravity);
  const system = galerkinRelaxation({ law, space, walls, source, addLoads, addFlux: bed.addFlux }, scheme);
  state.set(system.equilibrium(state.subarray(0, 2 * size)));
  const advance = rungeKutta(trapezoidal2).prepare(system);

  function step(t: number, dt: number): void {
    advance(state, t, dt);
    open?.settle(line);
    if (!move) return;
    for (let i = 0; i < size; i++) surface[i] = h[i] + z[i];
    move();
    nodesOf(space, x);
    for (let i = 0; i < size; i++) {
      z[i] = channel.bed(x[i]);
      if (carried === 'surface') h[i] = surface[i] - z[i];
    }
    // A projection does not keep the values at the ends.
    if (walls) Q[0] = Q[size - 1] = v[0] = v[size - 1] = 0;
    system.refresh();
  }

  return { depth: h, discharge: Q, massFlux: v, bed: z, step, unitStep: () => system.unitStep(state) };
}

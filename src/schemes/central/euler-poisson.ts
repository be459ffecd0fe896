// Two central schemes for the two-fluid Euler-Poisson equations. Both solve for the field at every evaluation.
import { type Plasma, twoFluid } from '../../equations/two-fluid.ts';
import { rusanov } from '../../fluxes/rusanov.ts';
import { constant } from '../../reconstruction/constant.ts';
import type { Reconstruction } from '../../reconstruction/reconstruction.ts';
import { addElectricForce, plasmaFrequency } from '../../sources/electrostatic.ts';
import { march, type Schedule, stepThrough, type Work } from '../../time/march.ts';
import { rungeKutta } from '../../time/runge-kutta.ts';
import type { System } from '../../time/system.ts';
import { ssprk3 } from '../../time/tableaux/explicit.ts';
import { finiteVolume, type Setup } from '../finite-volume.ts';
import { type CentralSetup, nessyahuTadmor } from './nessyahu-tadmor.ts';

export interface PlasmaSetup extends Plasma, Pick<Setup, 'cells' | 'h' | 'forcing'> {
  readonly boundary: 'wall' | 'outflow';
}

/** Advances the averages of n_e, n_i, j_e and j_i in place. An evaluation is a pass of fluxes and a Poisson solve. */
type PlasmaScheme = (setup: PlasmaSetup, state: Float64Array, schedule: Schedule) => Work;

export function eulerPoisson(setup: PlasmaSetup, reconstruction: Reconstruction = constant): System {
  const fluids = finiteVolume({ ...setup, equation: twoFluid(setup) }, { reconstruction, flux: rusanov });
  return {
    size: fluids.size,
    rate(state, t, rate): void {
      fluids.rate(state, t, rate);
      addElectricForce(setup, setup.h, state, rate);
    },
    // On cells wider than a Debye length the plasma frequency bounds the step, and not the sound speed.
    unitStep: (state) => 1 / (1 / fluids.unitStep(state) + plasmaFrequency(setup, state)),
  };
}

/** With `cweno3`, the scheme of Kurganov and Levy (2000). */
export function semiDiscrete(reconstruction: Reconstruction): PlasmaScheme {
  return (setup, state, schedule) =>
    march(eulerPoisson(setup, reconstruction), rungeKutta(ssprk3), state, schedule);
}

export function fullyDiscrete(sweeps: number): PlasmaScheme {
  return (setup, state, schedule) => {
    let evaluations = 0;
    const source: CentralSetup['source'] = (y, t, rate) => {
      evaluations++;
      setup.forcing?.(t, rate);
      addElectricForce(setup, setup.h, y, rate);
    };
    const step = nessyahuTadmor({ ...setup, equation: twoFluid(setup), source }, sweeps);
    const { unitStep } = eulerPoisson(setup);
    const steps = stepThrough(schedule, {
      step: (t, dt) => step(state, t, dt),
      unitStep: () => unitStep(state),
      carried: [state],
    });
    return { steps, evaluations };
  };
}

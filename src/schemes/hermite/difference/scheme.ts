// Finite-difference Hermite WENO5 (Wang and Liu 2026): point values of q and of V = h q_x, both in conservative form.
// A face's flux is a two-point flux of interpolated states, plus a linear correction.
import { largestEigenvalue } from '../../../equations/equation.ts';
import { type HermiteFlux, newJets, type Surroundings } from '../../../fluxes/hermite/flux.ts';
import { GHOSTS } from '../../../grids/boundary.ts';
import { hermiteLine } from '../../../grids/hermite/state.ts';
import { newLine } from '../../../grids/line.ts';
import { faceStates } from '../../../reconstruction/hermite/face-states.ts';
import type { Integrator, System } from '../../../time/system.ts';
import type { Setup } from '../../finite-volume.ts';
import { type FaceDerivatives, faceDerivatives, taylorCorrection } from './correction.ts';
import { heldInflow } from './inflow.ts';
import { safeguardOf } from './safeguard.ts';

export interface HermiteOptions {
  readonly flux: HermiteFlux;
  /** Keeps density and pressure positive. */
  readonly safeguard?: boolean;
  /** Interpolates each conserved variable of a gas, and not each wave family. */
  readonly componentwise?: boolean;
  /** In place of those of the fits. */
  readonly derivatives?: FaceDerivatives;
}

interface HermiteDifferences extends System {
  /** The centred fluxes and the safeguard depend on the step, so the integrator must tell it of each. */
  telling(integrator: Integrator): Integrator;
}

/** For gas dynamics or a scalar law. It serves one run. */
export function hermiteDifferences(
  { equation, cells, h, boundary }: Pick<Setup, 'equation' | 'cells' | 'h' | 'boundary'>,
  options: HermiteOptions,
): HermiteDifferences {
  const length = cells + 2 * GHOSTS;
  const [from, to] = [GHOSTS, GHOSTS + cells + 1];
  const line = hermiteLine(equation.parity, cells, boundary);
  const nodes = newJets(equation, length, [...line.u, ...line.V]);
  const [left, right] = [newJets(equation, length), newJets(equation, length)];
  const around: Surroundings = { nodes, alpha: 0, ratio: 0 };
  const F = newLine(2 * equation.size, length);
  const largestSpeed = equation.largestSpeed ?? largestEigenvalue(equation, length);
  const interpolate = faceStates(equation, nodes.q, nodes.w, left.q, right.q, !options.componentwise);
  const twoPoint = options.flux.prepare(equation, left, right, around);
  const correct = taylorCorrection(nodes, options.derivatives ?? faceDerivatives());
  const safeguard = options.safeguard ? safeguardOf(equation, around, boundary === 'periodic') : undefined;

  const holdInflow = boundary === 'outflow' ? heldInflow(nodes) : undefined;

  function load(state: Float64Array, t: number): void {
    line.load(state, t);
    holdInflow?.();
  }

  return {
    size: F.length * cells,

    rate(state, t, rate): void {
      load(state, t);
      nodes.evaluate(0, length);
      around.alpha = largestSpeed(line.u, 0, length);
      interpolate(from, to);
      safeguard?.states(left.q, right.q, from, to);
      left.evaluate(from, to);
      right.evaluate(from, to);
      twoPoint(F, from, to);
      correct(F, around.alpha, from, to);
      safeguard?.fluxes(F, from, to);
      const perLength = 1 / h;
      for (let k = 0; k < F.length; k++) {
        const flux = F[k];
        for (let i = 0; i < cells; i++)
          rate[k * cells + i] = perLength * (flux[from + i] - flux[from + i + 1]);
      }
    },

    unitStep(state): number {
      line.load(state, 0);
      return h / largestSpeed(line.u, GHOSTS, GHOSTS + cells);
    },

    telling: (integrator) => ({
      ...integrator,
      prepare(system) {
        const step = integrator.prepare(system);
        return (state, t, dt) => {
          around.ratio = dt / h;
          step(state, t, dt);
          if (!safeguard) return;
          load(state, t + dt);
          safeguard.gradients(state);
        };
      },
    }),
  };
}

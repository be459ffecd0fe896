// The entropy of shallow water in the plane, over a flat bed. Its numerical production marks rough flow (Puppo 2004).
import type { Equation } from '../equations/equation.ts';
import { type Flux, newSide } from '../fluxes/flux.ts';
import type { Pass } from '../grids/line.ts';

/** From w = (h, u, v), writes η = h (u² + v²)/2 + g h²/2 as the first variable. */
export function waterEntropy(gravity: number): Pass {
  return ([h, u, v], [eta], from, to) => {
    for (let i = from; i < to; i++) eta[i] = 0.5 * h[i] * (u[i] * u[i] + v[i] * v[i] + gravity * h[i]);
  };
}

/**
 * `water` with the pair η and ψ = (η + g h²/2) u in place of its first variable and flux, and with its own wave speeds.
 * A flux that needs no more than those, such as central-upwind or Rusanov's, makes a consistent entropy flux Ψ of it.
 */
export function entropyPair(water: Equation, gravity: number): Equation {
  const entropy = waterEntropy(gravity);
  return {
    ...water,
    toConserved: entropy,
    flux(w, f, from, to): void {
      const [[h, u], [psi]] = [w, f];
      entropy(w, f, from, to);
      for (let i = from; i < to; i++) psi[i] = (psi[i] + 0.5 * gravity * h[i] * h[i]) * u[i];
    },
  };
}

/** The mean of the two sides' fluxes. It would not be stable for the flow itself, but it is a consistent Ψ. */
export const meanFlux: Flux = {
  name: 'mean',
  prepare(equation, length) {
    const [left, right] = [newSide(equation, length), newSide(equation, length)];
    return (wL, wR, flux, from, to) => {
      left.evaluate(wL, from, to);
      right.evaluate(wR, from, to);
      for (let k = 0; k < flux.length; k++)
        for (let i = from; i < to; i++) flux[k][i] = 0.5 * (left.f[k][i] + right.f[k][i]);
    };
  },
};

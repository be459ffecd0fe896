import type { Equation } from '../equations/equation.ts';
import type { FluxPass } from '../fluxes/flux.ts';
import { GHOSTS } from '../grids/boundary.ts';
import { type Line, newLine, type Pass } from '../grids/line.ts';
import { constant } from '../reconstruction/constant.ts';
import { faceValues } from '../reconstruction/face-values.ts';
import type { Reconstruction } from '../reconstruction/reconstruction.ts';
import { faceFallback } from './positivity.ts';

/**
 * The net inflow of each cell from `from` up to `to`, which is h dq/dt, from the conserved averages `q`.
 * It reads three cells beyond each end. A `scale` multiplies the result: 1/h gives dq/dt.
 */
type Balance = (q: Line, inflow: Line, from: number, to: number, scale?: number) => void;

/** inflow_i = F_{i-1/2} - F_{i+1/2}. */
export function fluxBalance(
  equation: Equation,
  reconstruction: Reconstruction,
  fluxPass: FluxPass,
  length: number,
  fallback = false,
): Balance {
  if (reconstruction.kernel === constant.kernel) return firstOrderBalance(equation, fluxPass, length);
  const flux = newLine(equation.size, length);
  const findFluxes = faceFluxes(equation, reconstruction, fluxPass, length, fallback);
  return (q, inflow, from, to, scale = 1) => {
    findFluxes(q, flux, from, to);
    differences(flux, inflow, from, to, scale);
  };
}

/** From averages to the fluxes at both faces of each cell. With `fallback`, a cell with an inadmissible face is flat. */
export function faceFluxes(
  equation: Equation,
  reconstruction: Reconstruction,
  fluxPass: FluxPass,
  length: number,
  fallback: boolean,
): Pass {
  const [w, left, right] = Array.from({ length: 3 }, () => newLine(equation.size, length));
  const reconstruct = faceValues(equation, reconstruction);
  const { variables } = reconstruction;
  const flatten = fallback && faceFallback(equation, variables === 'primitive' ? variables : 'conserved');

  return (q, flux, from, to) => {
    const values = variables === 'primitive' ? w : q;
    if (variables !== 'conserved') equation.toPrimitive(q, w, from - GHOSTS, to + GHOSTS);
    reconstruct(values, w, left, right, from - 1, to + 1);
    if (flatten) flatten(values, left, right, from - 1, to + 1);
    if (variables !== 'primitive') {
      equation.toPrimitive(left, left, from, to + 1);
      equation.toPrimitive(right, right, from, to + 1);
    }
    fluxPass(left, right, flux, from, to + 1);
  };
}

/** Nothing to reconstruct: cell i lies to the right of face i, and the same line shifted by one to its left. */
function firstOrderBalance(equation: Equation, fluxPass: FluxPass, length: number): Balance {
  const left = newLine(equation.size, length + 1);
  const w = left.map((u) => u.subarray(1));
  const flux = newLine(equation.size, length);
  return (q, inflow, from, to, scale = 1) => {
    equation.toPrimitive(q, w, from - 1, to + 1);
    fluxPass(left, w, flux, from, to + 1);
    differences(flux, inflow, from, to, scale);
  };
}

export function differences(flux: Line, inflow: Line, from: number, to: number, scale = 1): void {
  for (let k = 0; k < flux.length; k++) difference(flux[k], inflow[k], from, to, scale);
}

/** Four cells a turn, for the same reason as in `addScaled`. */
function difference(F: Float64Array, net: Float64Array, from: number, to: number, scale: number): void {
  let i = from | 0;
  for (; i < (to | 0) - 3; i += 4) {
    const a = F[i + 1];
    const b = F[i + 2];
    const c = F[i + 3];
    net[i] = scale * (F[i] - a);
    net[i + 1] = scale * (a - b);
    net[i + 2] = scale * (b - c);
    net[i + 3] = scale * (c - F[i + 4]);
  }
  for (; i < to; i++) net[i] = scale * (F[i] - F[i + 1]);
}

import type { Equation } from '../equations/equation.ts';
import type { FluxPass } from '../fluxes/flux.ts';
import { GHOSTS } from '../grids/boundary.ts';
import { type Line, newLine } from '../grids/line.ts';
import { faceValues } from '../reconstruction/face-values.ts';
import type { Reconstruction } from '../reconstruction/reconstruction.ts';

/**
 * The net inflow of each cell from `from` up to `to`, which is h dq/dt, from the conserved averages `q`.
 * It reads three cells beyond each end.
 */
export type Balance = (q: Line, inflow: Line, from: number, to: number) => void;

/** inflow_i = F_{i-1/2} - F_{i+1/2}. */
export function fluxBalance(
  equation: Equation,
  reconstruction: Reconstruction,
  fluxPass: FluxPass,
  length: number,
): Balance {
  const [w, left, right, flux] = Array.from({ length: 4 }, () => newLine(equation.size, length));
  const reconstruct = faceValues(equation, reconstruction);
  const { variables } = reconstruction;

  return (q, inflow, from, to) => {
    if (variables !== 'conserved') equation.toPrimitive(q, w, from - GHOSTS, to + GHOSTS);
    reconstruct(variables === 'primitive' ? w : q, w, left, right, from - 1, to + 1);
    if (variables !== 'primitive') {
      equation.toPrimitive(left, left, from, to + 1);
      equation.toPrimitive(right, right, from, to + 1);
    }
    fluxPass(left, right, flux, from, to + 1);
    differences(flux, inflow, from, to);
  };
}

export function differences(flux: Line, inflow: Line, from: number, to: number): void {
  for (let k = 0; k < flux.length; k++) {
    const F = flux[k];
    const net = inflow[k];
    for (let i = from; i < to; i++) net[i] = F[i] - F[i + 1];
  }
}

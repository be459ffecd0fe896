// First-order schemes that take each cell for a piece of a steady state, and so hold such states to round-off.
import type { Equation } from '../equations/equation.ts';
import { DRY } from '../equations/shallow-water.ts';
import type { FluxPass } from '../fluxes/flux.ts';
import { newLine } from '../grids/line.ts';
import type { System } from '../time/system.ts';
import { differences } from './balance.ts';
import { type Discretisation, finiteVolume, type Setup } from './finite-volume.ts';
import type { BedBalance } from './hydrostatic.ts';

/** Moving water, or an isothermal atmosphere. Any other problem gets the plain scheme. */
export function equilibriumScheme(setup: Setup, discretisation: Discretisation): System {
  const { equation, terms } = setup;
  if (equation.name === 'shallow-water')
    return finiteVolume(setup, discretisation, (flux, length) => bernoulliBalance(equation, flux, length));
  if (equation.name === 'euler' && terms?.acceleration)
    return finiteVolume(setup, discretisation, (flux, length) => isothermalBalance(setup, flux, length));
  return finiteVolume(setup, discretisation);
}

/**
 * The generalised hydrostatic reconstruction (Castro, Pardo Milanés and Parés 2007): each side of a face is lifted to
 * the higher bed at constant discharge and head. It holds flows that are subcritical, or supercritical, throughout.
 */
function bernoulliBalance(
  equation: Equation & { readonly gravity: number },
  fluxPass: FluxPass,
  length: number,
): BedBalance {
  const [w, left, right, fLeft, fRight, flux] = Array.from({ length: 6 }, () => newLine(2, length));
  const [h, u] = w;
  return (q, inflow, from, to, scale, z) => {
    equation.toPrimitive(q, w, from - 1, to + 1);
    for (let i = from; i <= to; i++) {
      [left[0][i], left[1][i]] = lifted(h[i - 1], u[i - 1], z[i] - z[i - 1], equation.gravity);
      [right[0][i], right[1][i]] = lifted(h[i], u[i], z[i - 1] - z[i], equation.gravity);
    }
    fluxPass(left, right, flux, from, to + 1);
    differences(flux, inflow, from, to, scale);
    // Along a steady flow, the thrust of the bed is the change in the flux of momentum.
    equation.flux(left, fLeft, from, to + 1);
    equation.flux(right, fRight, from, to + 1);
    for (let i = from; i < to; i++) inflow[1][i] += scale * (fLeft[1][i + 1] - fRight[1][i]);
  };
}

/** The depth and velocity on a bed that is higher by `step`. Water with too little head crosses as over a weir. */
function lifted(h: number, u: number, step: number, gravity: number): [number, number] {
  if (step <= 0) return [h, u];
  const head = h + u ** 2 / (2 * gravity) - step;
  if (h <= DRY || head <= 0) return [0, 0];
  // The depth solves d³ - head d² + q²/2g = 0. `load` is 1 for critical flow.
  const load = (27 * (h * u) ** 2) / (8 * gravity * head ** 3);
  if (load >= 1) return [(2 * head) / 3, Math.sign(u) * Math.sqrt((2 * gravity * head) / 3)];
  const angle = 2 * Math.asin(Math.sqrt(load)) - (u ** 2 > gravity * h ? 2 * Math.PI : 0);
  const depth = (head / 3) * (1 + 2 * Math.cos(angle / 3));
  return [depth, (h * u) / depth];
}

/**
 * Density and pressure fall within each cell as in an atmosphere of the cell's own temperature, and keep their
 * averages. The two face pressures then differ by just the weight of the cell, which the plain source takes away.
 */
function isothermalBalance(
  { equation, h, terms, boundary, ends }: Setup,
  fluxPass: FluxPass,
  length: number,
): BedBalance {
  const [w, left, right, flux] = Array.from({ length: 4 }, () => newLine(3, length));
  const [rho, u, p] = w;
  const fall = (terms?.acceleration ?? 0) * h;
  const [west, east] = ends ?? [boundary, boundary];
  /** A ghost that is a copy or a mirror image is no piece of the atmosphere, so the face value is copied instead. */
  const close = (end: typeof west, inside: typeof w, outside: typeof w, face: number): void => {
    if (end !== 'wall' && end !== 'outflow') return;
    for (let k = 0; k < 3; k++)
      outside[k][face] = (end === 'wall' ? equation.parity[k] : 1) * inside[k][face];
  };

  return (q, inflow, from, to, scale) => {
    equation.toPrimitive(q, w, from - 1, to + 1);
    for (let i = from - 1; i <= to; i++) {
      // The cell's width in scale heights.
      const a = (fall * rho[i]) / p[i];
      const atEast = a / Math.expm1(a);
      const atWest = atEast + a;
      [right[0][i], right[1][i], right[2][i]] = [atWest * rho[i], u[i], atWest * p[i]];
      [left[0][i + 1], left[1][i + 1], left[2][i + 1]] = [atEast * rho[i], u[i], atEast * p[i]];
    }
    close(west, right, left, from);
    close(east, left, right, to);
    fluxPass(left, right, flux, from, to + 1);
    differences(flux, inflow, from, to, scale);
  };
}

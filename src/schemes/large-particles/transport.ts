// The second and third stages of the method of large particles: mass crosses the faces, with what its donor carries.
import type { Carried, Cells, Gas, Vents } from './cells.ts';
import { viscousPressure } from './eulerian.ts';

export type MassFlux = 'first-order' | 'second-order';

/** What crosses the upper face of each cell along one axis in a step, per volume of a cell. */
export interface Transfers extends Carried {
  readonly mass: Float64Array;
}

/** ρw at the downwind face of the donor, from its slopes; 0 if they turn the flow round. */
function extrapolated(rho: Float64Array, w: Float64Array, donor: number, downwind: number): number {
  const speed = w[donor] + 0.25 * (w[donor + downwind] - w[donor - downwind]);
  const density = rho[donor] + 0.25 * (rho[donor + downwind] - rho[donor - downwind]);
  return speed * downwind > 0 ? density * speed : 0;
}

/** At the inner faces across one axis, along which the velocity is w. */
export function transferAlong(
  { first, last, rho }: Cells,
  { u, v, E }: Carried,
  flux: MassFlux,
  w: Float64Array,
  stride: number,
  ratio: number,
  { mass, u: uOut, v: vOut, E: EOut }: Transfers,
): void {
  const slopes = flux === 'second-order';
  for (let n = first; n <= last - stride; n++) {
    const speed = 0.5 * (w[n] + w[n + stride]);
    const donor = speed > 0 ? n : n + stride;
    const m =
      ratio *
      (slopes && speed !== 0
        ? extrapolated(rho, w, donor, speed > 0 ? stride : -stride)
        : rho[donor] * speed);
    mass[n] = m;
    uOut[n] = m * u[donor];
    vOut[n] = m * v[donor];
    EOut[n] = m * E[donor];
  }
}

export function closeSides({ row, nx, first, last }: Cells, { mass, u, v, E }: Transfers): void {
  for (let west = first - 1, east = west + nx; west < last; west += row, east += row) {
    mass[west] = u[west] = v[west] = E[west] = 0;
    mass[east] = u[east] = v[east] = E[east] = 0;
  }
}

/**
 * At the floor and the ceiling. Gas enters at the vents' temperature and the pressure of the cell that it enters.
 * Adds to `entered` the mass and the energy that came in, the work of the pressure included.
 */
export function transferAtVents(
  cells: Cells,
  moved: Carried,
  gas: Gas,
  { floor, ceiling, temperature }: Vents,
  dt: number,
  { mass, u, v, E }: Transfers,
  entered: Float64Array,
): void {
  const { nx, dx, dy, row, first, last, rho, p } = cells;
  const RT = gas.gasConstant * temperature;
  for (let inward = 1; inward >= -1; inward -= 2) {
    const speeds = inward > 0 ? floor : ceiling;
    for (let i = 0, n = inward > 0 ? first : last - nx + 1; i < nx; i++, n++) {
      const w = speeds[i];
      if (w === 0) continue;
      const face = inward > 0 ? n - row : n;
      const enters = w * inward > 0;
      const m = (dt / dy) * w * (enters ? p[n] / RT : rho[n]);
      mass[face] = m;
      u[face] = enters ? 0 : m * moved.u[n];
      v[face] = m * (enters ? w : moved.v[n]);
      E[face] = m * (enters ? RT / (gas.gamma - 1) + 0.5 * w * w : moved.E[n]);
      const pressure =
        0.5 * (p[face] + p[face + row]) + viscousPressure(cells, gas, cells.v, face, face + row);
      entered[0] += inward * dx * dy * m;
      entered[1] += inward * dx * (dy * E[face] + dt * w * pressure);
    }
  }
}

/** ρX = ρX̃ less what left, for X = 1, u, v and E. */
export function finalStage(cells: Cells, moved: Carried, across: Transfers, up: Transfers): void {
  const { row, first, last, rho, u, v, E } = cells;
  const { u: uMoved, v: vMoved, E: EMoved } = moved;
  const { mass: mX, u: uX, v: vX, E: EX } = across;
  const { mass: mY, u: uY, v: vY, E: EY } = up;
  for (let n = first; n <= last; n++) {
    const old = rho[n];
    rho[n] = old - (mX[n] - mX[n - 1] + (mY[n] - mY[n - row]));
    const volume = 1 / rho[n];
    u[n] = volume * (old * uMoved[n] - (uX[n] - uX[n - 1] + (uY[n] - uY[n - row])));
    v[n] = volume * (old * vMoved[n] - (vX[n] - vX[n - 1] + (vY[n] - vY[n - row])));
    E[n] = volume * (old * EMoved[n] - (EX[n] - EX[n - 1] + (EY[n] - EY[n - row])));
  }
}

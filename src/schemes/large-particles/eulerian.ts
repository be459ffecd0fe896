// The first stage of the method of large particles: forces and their work, at frozen density.
import type { Carried, Cells, Gas } from './cells.ts';

/** Values at a face are the means of its two cells. */
export function eulerianStage(cells: Cells, gas: Gas, dt: number, moved: Carried): void {
  const { dx, dy, row, first, last, rho, u, v, E, p } = cells;
  const { u: uNew, v: vNew, E: ENew } = moved;
  const [byX, byY, fall] = [0.5 / dx, 0.5 / dy, gas.gravity * dt];
  const [muX, muY] = [gas.viscosity / (dx * dx), gas.viscosity / (dy * dy)];
  for (let n = first; n <= last; n++) {
    // Each is twice the pressure at the face.
    const west = p[n - 1] + p[n];
    const east = p[n] + p[n + 1];
    const south = p[n - row] + p[n];
    const north = p[n] + p[n + row];
    const dragX = muX * (u[n - 1] + u[n + 1] - 2 * u[n]) + muY * (u[n - row] + u[n + row] - 2 * u[n]);
    const dragY = muX * (v[n - 1] + v[n + 1] - 2 * v[n]) + muY * (v[n - row] + v[n + row] - 2 * v[n]);
    const workX = east * (u[n] + u[n + 1]) - west * (u[n - 1] + u[n]);
    const workY = north * (v[n] + v[n + row]) - south * (v[n - row] + v[n]);
    const perMass = dt / rho[n];
    ENew[n] = E[n] - perMass * 0.5 * (byX * workX + byY * workY) - fall * v[n];
    uNew[n] = u[n] + perMass * (dragX - byX * (east - west));
    vNew[n] = v[n] + perMass * (dragY - byY * (north - south)) - fall;
  }
  if (gas.artificial === 0) return;
  addViscousPressure(cells, gas, 1, dt / dx, u, uNew, ENew);
  addViscousPressure(cells, gas, row, dt / dy, v, vNew, ENew);
}

/** The force and work of q = -B c ρ Δw at the faces across one axis, along which the velocity is w. */
function addViscousPressure(
  { first, last, rho, p }: Cells,
  { gamma, artificial }: Gas,
  stride: number,
  ratio: number,
  w: Float64Array,
  wNew: Float64Array,
  ENew: Float64Array,
): void {
  for (let a = first - stride, b = first; a <= last; a++, b++) {
    const impedance = 0.5 * Math.sqrt(gamma * (p[a] + p[b]) * (rho[a] + rho[b]));
    const impulse = -ratio * artificial * impedance * (w[b] - w[a]);
    const work = impulse * 0.5 * (w[a] + w[b]);
    wNew[a] -= impulse / rho[a];
    wNew[b] += impulse / rho[b];
    ENew[a] -= work / rho[a];
    ENew[b] += work / rho[b];
  }
}

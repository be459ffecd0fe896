// The first stage of the method of large particles: forces and their work, at frozen density.
import type { Carried, Cells, Gas } from './cells.ts';

/** Values at a face are the means of its two cells. */
export function eulerianStage(cells: Cells, gas: Gas, dt: number, moved: Carried): void {
  const { dx, dy, row, first, last, rho, u, v, E, p } = cells;
  const { u: uNew, v: vNew, E: ENew } = moved;
  const byX = 0.5 / dx;
  const byY = 0.5 / dy;
  const fall = gas.gravity * dt;
  const muX = gas.viscosity / (dx * dx);
  const muY = gas.viscosity / (dy * dy);
  // biome-ignore format: a line of the stencil a field, each value read once
  for (let n = first; n <= last; n++) {
    const p0 = p[n], pW = p[n - 1], pE = p[n + 1], pS = p[n - row], pN = p[n + row];
    const u0 = u[n], uW = u[n - 1], uE = u[n + 1], uS = u[n - row], uN = u[n + row];
    const v0 = v[n], vW = v[n - 1], vE = v[n + 1], vS = v[n - row], vN = v[n + row];
    const dragX = muX * (uW + uE - 2 * u0) + muY * (uS + uN - 2 * u0);
    const dragY = muX * (vW + vE - 2 * v0) + muY * (vS + vN - 2 * v0);
    const workX = (p0 + pE) * (u0 + uE) - (pW + p0) * (uW + u0);
    const workY = (p0 + pN) * (v0 + vN) - (pS + p0) * (vS + v0);
    const perMass = dt / rho[n];
    uNew[n] = u0 + perMass * (dragX - byX * (pE - pW));
    vNew[n] = v0 + perMass * (dragY - byY * (pN - pS)) - fall;
    ENew[n] = E[n] - perMass * 0.5 * (byX * workX + byY * workY) - fall * v0;
  }
  if (gas.artificial === 0) return;
  addViscousPressure(cells, gas, 1, dt / dx, u, uNew, ENew);
  addViscousPressure(cells, gas, row, dt / dy, v, vNew, ENew);
}

/** q = -B c ρ Δw, at the face from cell a up to cell b, across which the velocity is w. */
export function viscousPressure({ rho, p }: Cells, gas: Gas, w: Float64Array, a: number, b: number): number {
  const impedance = 0.5 * Math.sqrt(gas.gamma * (p[a] + p[b]) * (rho[a] + rho[b]));
  return -gas.artificial * impedance * (w[b] - w[a]);
}

/** Its force and work, at the faces across one axis. */
function addViscousPressure(
  cells: Cells,
  gas: Gas,
  stride: number,
  ratio: number,
  w: Float64Array,
  wNew: Float64Array,
  ENew: Float64Array,
): void {
  const { first, last, rho } = cells;
  for (let a = first - stride, b = first; a <= last; a++, b++) {
    const impulse = ratio * viscousPressure(cells, gas, w, a, b);
    const work = impulse * 0.5 * (w[a] + w[b]);
    wNew[a] -= impulse / rho[a];
    wNew[b] += impulse / rho[b];
    ENew[a] -= work / rho[a];
    ENew[b] += work / rho[b];
  }
}

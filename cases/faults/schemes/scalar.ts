// One-step schemes for a single equation.
import type { Solver } from '../../../harness/solver.ts';
import { newLine } from '../../../src/grids/line.ts';
import { conserve, oneStep } from './one-step.ts';

/** A three-point scheme in conservation form. */
export function threePoint(faceFlux: (left: number, right: number) => number): Solver {
  return oneStep((grid) => {
    const flux = newLine(1, grid.length);
    return (q, ratio) => {
      for (let i = grid.from; i <= grid.to; i++) flux[0][i] = faceFlux(q[0][i - 1], q[0][i]);
      conserve(q, flux, ratio, grid);
    };
  });
}

/** The flux of the exact Riemann solution of Burgers' equation (Godunov 1959). */
export const godunovBurgers: Solver = threePoint(
  (left, right) => 0.5 * Math.max(Math.max(left, 0) ** 2, Math.min(right, 0) ** 2),
);

export const vanLeerPhi = (theta: number): number => (theta > 0 ? 2 / (1 + 1 / theta) : 0);

/** Advection by F = a u_upwind + |a| (1 - |ν|) φ(θ) Δu / 2 (Sweby 1984). `damping` is the factor 1 - |ν|. */
export function fluxLimited(
  phi: (theta: number) => number,
  damping = (nu: number): number => 1 - Math.abs(nu),
): Solver {
  return oneStep((grid) => {
    const flux = newLine(1, grid.length);
    const a = grid.run.parameters.speed;
    const wind = a > 0 ? 1 : -1;
    return (q, ratio) => {
      const u = q[0];
      const weight = 0.5 * Math.abs(a) * damping(a * ratio);
      for (let i = grid.from; i <= grid.to; i++) {
        const jump = u[i] - u[i - 1];
        const limited = jump === 0 ? 0 : phi((u[i - wind] - u[i - wind - 1]) / jump) * jump;
        flux[0][i] = a * u[a > 0 ? i - 1 : i] + weight * limited;
      }
      conserve(q, flux, ratio, grid);
    };
  });
}

import type { Line } from '../grids/line.ts';

/**
 * The matrix D, row by row, for which D q_x = (0, μ u_x, μ u u_x + η T_x) in an ideal gas with p = ρT and
 * q = (ρ, ρu, E).
 */
export function gasDiffusion(gamma: number, mu: number, eta: number): (q: Line, D: Line) => void {
  const heat = (gamma - 1) * eta;
  return ([rho, m, E], D) => {
    for (let j = 0; j < 3; j++) D[j].fill(0);
    D[5].fill(0);
    for (let n = 0; n < rho.length; n++) {
      const volume = 1 / rho[n];
      const u = m[n] * volume;
      D[3][n] = -mu * u * volume;
      D[4][n] = mu * volume;
      D[6][n] = ((heat - mu) * u * u - heat * E[n] * volume) * volume;
      D[7][n] = (mu - heat) * u * volume;
      D[8][n] = heat * volume;
    }
  };
}

// The field of a two-fluid plasma, φ_xx = n_e - n_i, with φ_x = 0 at the left end. On a line the Poisson solve is a
// running sum of the charge, which gives φ_x exactly at the faces. A state holds n_e, n_i, j_e and j_i in turn.
import type { Plasma } from '../equations/two-fluid.ts';

/** Adds μ n_e φ_x and -n_i φ_x to the rates of the currents. A product of cell means, it is of second order. */
export function addElectricForce(
  { massRatio }: Plasma,
  h: number,
  state: Float64Array,
  rate: Float64Array,
): void {
  const cells = state.length >> 2;
  let west = 0;
  for (let i = 0; i < cells; i++) {
    const ne = state[i];
    const ni = state[cells + i];
    const east = west + h * (ne - ni);
    const gradient = 0.5 * (west + east);
    rate[2 * cells + i] += massRatio * ne * gradient;
    rate[3 * cells + i] -= ni * gradient;
    west = east;
  }
}

/** The largest frequency √(μ n_e + n_i) at which the charges swing. */
export function plasmaFrequency({ massRatio }: Plasma, state: Float64Array): number {
  const cells = state.length >> 2;
  let most = 0;
  for (let i = 0; i < cells; i++) most = Math.max(most, massRatio * state[i] + state[cells + i]);
  return Math.sqrt(most);
}

/** φ at the centres, with a mean of 0. */
export function potential(ne: Float64Array, ni: Float64Array, h: number): Float64Array {
  const phi = new Float64Array(ne.length);
  let gradient = 0;
  for (let i = 1; i < phi.length; i++) {
    gradient += h * (ne[i - 1] - ni[i - 1]);
    phi[i] = phi[i - 1] + h * gradient;
  }
  const mean = phi.reduce((sum, value) => sum + value, 0) / phi.length;
  return phi.map((value) => value - mean);
}

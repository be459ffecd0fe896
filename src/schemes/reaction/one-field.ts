// Central differences for the equation in u alone, on a uniform grid with reflecting ends:
//
//     τ u_tt + (1 - τ f'(u)) u_t - μ u_xx - ν u_xxt = f(u) - ν f(u)_xx.
//
// Lattanzio, Mascia, Plaza and Simeoni, (1.13). A state is all of u, then all of an auxiliary w.
import { BandedMatrix } from '../../numerics/banded.ts';
import { linearPart } from '../../time/linear-part.ts';
import type { System } from '../../time/system.ts';
import type { Discretised, Medium } from './medium.ts';

/** The second difference at i, in the n values that start at `from`. */
function second(y: Float64Array, from: number, n: number, i: number): number {
  return y[from + Math.max(i - 1, 0)] - 2 * y[from + i] + y[from + Math.min(i + 1, n - 1)];
}

function paired(
  { tau, mu, nu }: Medium,
  dx: number,
  u: Float64Array,
  w: Float64Array,
  rate: System['rate'],
): Discretised {
  const state = Float64Array.from([...u, ...w]);
  // The reciprocal of a bound on the eigenvalues: waves, viscosity and relaxation.
  const step = 1 / ((2 * Math.sqrt(mu / tau)) / dx + (4 * Math.abs(nu)) / (tau * dx * dx) + 1 / tau);
  return {
    state,
    system: { size: state.length, rate, unitStep: () => step },
    fields: () => ({ u: state.slice(0, u.length) }),
  };
}

/** With w = u_t: (3.4), with the signs of its two terms in ν mended. */
export function rateForm(medium: Medium, dx: number, u: Float64Array): Discretised {
  const { tau, mu, nu, f, df } = medium;
  const n = u.length;
  const source = new Float64Array(n);
  return paired(medium, dx, u, u.map(f), (y, _t, rate) => {
    for (let i = 0; i < n; i++) source[i] = f(y[i]);
    for (let i = 0; i < n; i++) {
      const diffusion = mu * second(y, 0, n, i) + nu * (second(y, n, n, i) - second(source, 0, n, i));
      rate[i] = y[n + i];
      rate[n + i] = (source[i] - (1 - tau * df(y[i])) * y[n + i] + diffusion / (dx * dx)) / tau;
    }
  });
}

/** With w = τ u_t + u - τ f(u) - ν u_xx: (3.5). */
export function integratedForm(medium: Medium, dx: number, u: Float64Array): Discretised {
  const { tau, mu, nu, f } = medium;
  const n = u.length;
  const source = new Float64Array(n);
  const w = u.map((value, i) => value - (nu * second(u, 0, n, i)) / (dx * dx));
  return paired(medium, dx, u, w, (y, _t, rate) => {
    for (let i = 0; i < n; i++) source[i] = f(y[i]);
    for (let i = 0; i < n; i++) {
      const uxx = second(y, 0, n, i) / (dx * dx);
      rate[i] = source[i] + (y[n + i] - y[i] + nu * uxx) / tau;
      rate[n + i] = source[i] + mu * uxx - (nu * second(source, 0, n, i)) / (dx * dx);
    }
  });
}

/** The limit τ = ν = 0, u_t = μ u_xx + f(u), with the diffusion as the stiff part. */
export function parabolic({ mu, f }: Medium, dx: number, u: Float64Array): Discretised {
  const size = u.length;
  const diffusion = new BandedMatrix(size, 1, 1);
  for (let i = 0; i < size; i++) {
    diffusion.add(i, Math.max(i - 1, 0), mu / (dx * dx));
    diffusion.add(i, i, (-2 * mu) / (dx * dx));
    diffusion.add(i, Math.min(i + 1, size - 1), mu / (dx * dx));
  }
  const state = u.slice();
  const rate: System['rate'] = (y, _t, reaction) => {
    for (let i = 0; i < size; i++) reaction[i] = f(y[i]);
  };
  return {
    state,
    system: { size, rate, stiff: linearPart(diffusion), unitStep: () => (dx * dx) / (2 * mu) },
    fields: () => ({ u: state.slice() }),
  };
}

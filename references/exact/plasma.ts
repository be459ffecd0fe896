// The two-fluid Euler-Poisson equations in two limits: small waves about n = 1, and scales far above a Debye length.
import type { State } from '../laws.ts';
import type { Profile } from '../profile.ts';
import { bisect } from '../roots.ts';
import { fluidRiemann, type WaveCurve } from './riemann/fluid.ts';
import { jump, type RiemannSolution } from './riemann/waves.ts';

interface Ratios {
  /** μ = m_i / m_e. */
  readonly massRatio: number;
  /** θ = T_i / T_e. */
  readonly temperatureRatio: number;
}

export interface Branch {
  readonly omega: number;
  /** The amplitude of n_e, for that of n_i at 1. */
  readonly electrons: number;
}

/** ω² are the eigenvalues of [[μ (1 + k²), -μ], [-1, 1 + 3θk²]], which acts on the amplitudes of n_e and n_i. */
export function branches(
  { massRatio: mu, temperatureRatio: theta }: Ratios,
  k: number,
): Record<'langmuir' | 'acoustic', Branch> {
  const [a, d] = [mu * (1 + k * k), 1 + 3 * theta * k * k];
  const high = (a + d) / 2 + Math.sqrt(((a - d) / 2) ** 2 + mu);
  // The determinant over the other root, as a difference would cancel for long waves.
  const low = (mu * k * k * (1 + 3 * theta * (1 + k * k))) / high;
  const branch = (square: number): Branch => ({ omega: Math.sqrt(square), electrons: d - square });
  return { langmuir: branch(high), acoustic: branch(low) };
}

interface Hump extends Ratios {
  readonly domain: readonly [number, number];
  readonly amplitude: number;
  /** On a wall, or `HUMP_REACH` from both. */
  readonly centre: number;
}

/** Beyond this, exp(-s²/2) is round-off. The hump is its own Fourier transform, so it holds for x and for k. */
export const HUMP_REACH = 8.5;

/** (n_e, n_i, j_e, j_i, v_e, v_i, φ) between walls, from n = 1 + A exp(-(x - centre)²/2) at rest, to first order in A. */
export function linearHump(hump: Hump, t: number): Profile {
  const { domain, amplitude, centre } = hump;
  const [a, b] = domain;
  const height = (amplitude * Math.sqrt(2 * Math.PI) * (domain.includes(centre) ? 0.5 : 1)) / (b - a);
  const modes = Array.from({ length: Math.ceil((HUMP_REACH * (b - a)) / Math.PI) }, (_, m) => {
    const k = ((m + 1) * Math.PI) / (b - a);
    const size = 2 * height * Math.exp((-k * k) / 2) * Math.cos(k * (centre - a));
    const { langmuir, acoustic } = branches(hump, k);
    const share = (1 - acoustic.electrons) / (langmuir.electrons - acoustic.electrons);
    const sum = (term: (branch: Branch) => number): number =>
      size * (share * term(langmuir) + (1 - share) * term(acoustic));
    const density = ({ omega }: Branch): number => Math.cos(omega * t);
    const current = ({ omega }: Branch): number => (omega / k) * Math.sin(omega * t);
    const ne = sum((branch) => branch.electrons * density(branch));
    return {
      k,
      ne,
      ni: sum(density),
      je: sum((branch) => branch.electrons * current(branch)),
      ji: sum(current),
    };
  });
  function mean(x: number, half: number): State {
    let [ne, ni, je, ji, phi] = [height, height, 0, 0, 0];
    for (const mode of modes) {
      const { k } = mode;
      const smoothing = half > 0 ? Math.sin(k * half) / (k * half) : 1;
      const even = smoothing * Math.cos(k * (x - a));
      const odd = smoothing * Math.sin(k * (x - a));
      ne += mode.ne * even;
      ni += mode.ni * even;
      je += mode.je * odd;
      ji += mode.ji * odd;
      phi += ((mode.ni - mode.ne) / (k * k)) * even;
    }
    return [1 + ne, 1 + ni, je, ji, je, ji, phi];
  }
  return { at: (x) => mean(x, 0), average: (from, to) => mean((from + to) / 2, (to - from) / 2) };
}

/** With n_e = n_i and no current, the plasma is one gas at the pressure (n + θn³)/(1 + 1/μ). States are (n, v). */
export function quasiNeutralRiemann(ratios: Ratios, left: State, right: State): RiemannSolution {
  const { massRatio: mu, temperatureRatio: theta } = ratios;
  const pressure = (n: number): number => (n + theta * n ** 3) / (1 + 1 / mu);
  const sound = (n: number): number => Math.sqrt((1 + 3 * theta * n * n) / (1 + 1 / mu));
  // ∫ c dn/n, with s = c(n)/c(0).
  const invariant = (n: number): number => {
    const s = sound(n) / sound(0);
    return sound(0) * (s + Math.log(n / (1 + s)));
  };
  return fluidRiemann(left, right, ([n0, v0]): WaveCurve => {
    const slowing = (n: number): number =>
      n > n0 ? Math.sqrt((pressure(n) - pressure(n0)) * (1 / n0 - 1 / n)) : invariant(n) - invariant(n0);
    const inside = (xi: number): State => {
      const n = bisect((trial) => xi - (v0 - slowing(trial) - sound(trial)), 0, n0);
      return [n, v0 - slowing(n)];
    };
    return {
      ahead: n0,
      slowing,
      behind: (n, v) => [n, v],
      wave: (n, v) =>
        n > n0
          ? jump('shock', (n * v - n0 * v0) / (n - n0))
          : { kind: 'fan', from: v0 - sound(n0), to: v - sound(n), inside },
    };
  });
}

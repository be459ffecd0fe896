// What is known exactly of n_t + div p = 0, p_t + div(p ⊗ v) = n μ ∇c - n ∇φ - β p, c_t = D Δc + α n - c/τ.
import type { System } from '../manufactured/system.ts';
import { positiveRoot } from '../roots.ts';

type Coefficients = Readonly<Record<'mu' | 'alpha' | 'beta' | 'diffusion' | 'tau', number>>;

/** Of the wavenumber k about a density n at rest, with no pressure: s (s + β)(s + D k² + 1/τ) = μ α n k². */
export function growthRate({ mu, alpha, beta, diffusion, tau }: Coefficients, n: number, k: number): number {
  return positiveRoot(
    (s) => s * (s + beta) * (s + diffusion * k ** 2 + 1 / tau) - mu * alpha * n * k ** 2,
    1,
  );
}

/** Of attractant in a periodic box, from none at t = 0, with constant α. */
export function attractantTotal({ alpha, tau }: Coefficients, mass: number, t: number): number {
  return -alpha * tau * mass * Math.expm1(-t / tau);
}

/** Smooth fields of period 1, with all three switches on. The density stays above 0.7, which `packing` must not pass. */
export function manufacturedChemotaxis(
  dimensions: number,
  parameters: Coefficients & Readonly<Record<'packing' | 'stiffness' | 'power' | 'threshold', number>>,
): System {
  const axes = [...'xyz'.slice(0, dimensions)];
  const wave = (k: number): string =>
    `sin(2*pi*(${axes.map((axis, j) => `${j === k - 1 ? '-' : '+'}${axis}`).join('')}) + ${2 - 1.5 * k}*t + ${k})`;
  const carried = (q: string): string[] => axes.map((axis) => `${q}*v${axis}`);
  return {
    ...{ title: 'chemotaxis', axes, parameters, positive: ['n'] },
    fields: {
      n: `1 + 0.3*${wave(0)}`,
      ...Object.fromEntries(axes.map((axis, j) => [`v${axis}`, `${0.2 - 0.15 * j} + 0.3*${wave(j + 1)}`])),
      c: `1 + 0.5*${wave(4)}`,
    },
    definitions: { phi: 'stiffness*(n - packing)^power', past: 'tanh(c - threshold)' },
    balances: [
      { name: 'density', conserved: 'n', flux: carried('n'), diffusion: [] },
      ...axes.map((axis) => ({
        name: `momentum_${axis}`,
        conserved: `n*v${axis}`,
        flux: carried(`n*v${axis}`),
        diffusion: [],
        source: `n*(mu*(1 - past)*c_${axis} - phi_${axis} - beta*(1 + past)*v${axis})`,
      })),
      {
        name: 'attractant',
        conserved: 'c',
        flux: [],
        diffusion: axes.map((axis) => `diffusion*c_${axis}`),
        source: 'alpha*(1 - past)*n - c/tau',
      },
    ],
  };
}

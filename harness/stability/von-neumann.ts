// Von Neumann's condition, that no wave grows, and the Courant numbers at which a scheme meets it.
import type { Curve, Figure, Finding } from '../result.ts';
import { short } from '../words.ts';
import { linearise, type PeriodicStep, type Stencil } from './linearise.ts';
import { growthFactors, type Peak, spectralRadius } from './spectrum.ts';

export interface Stability extends Peak {
  readonly courant: number;
  readonly stable: boolean;
  readonly stencil: Stencil;
}

export async function stabilityAt(scheme: PeriodicStep, courant: number): Promise<Stability> {
  const stencil = await linearise(scheme, courant);
  const peak = spectralRadius(stencil);
  return { ...peak, courant, stencil, stable: peak.radius <= 1 + Math.max(1e-12, 10 * stencil.noise) };
}

export interface Limit {
  /** Every trial up to this one is stable. It is 0 if the first is not, and the end of the search if all are. */
  readonly courant: number;
  /** In rising order. */
  readonly trials: readonly Stability[];
}

/** Below this, the growth of a scheme that is unstable at every step can be lost in round-off. */
const LEAST_COURANT = 0.02;
const STRIDE = 0.05;
const RESOLUTION = 1e-3;

/** Walks up to the first unstable Courant number, then bisects. Stability need not be monotone, so no stride is long. */
export async function stableLimit(scheme: PeriodicStep, most = 4): Promise<Limit> {
  const trials: Stability[] = [];
  let [stable, unstable] = [0, Infinity];
  const attempt = async (courant: number): Promise<void> => {
    const trial = await stabilityAt(scheme, courant);
    trials.push(trial);
    if (trial.stable) stable = courant;
    else unstable = courant;
  };
  for (let n = 0; stable < most && unstable === Infinity; n++)
    await attempt(Math.min(most, n * STRIDE || LEAST_COURANT));
  while (stable > 0 && unstable < Infinity && unstable - stable > RESOLUTION)
    await attempt((stable + unstable) / 2);
  return { courant: stable, trials: trials.sort((a, b) => a.courant - b.courant) };
}

/** Judges the claim that a scheme is stable at every Courant number up to `claimed`. */
export async function vonNeumann(scheme: PeriodicStep, claimed: number): Promise<Finding> {
  const upToClaim = await stableLimit(scheme, claimed);
  const passed = upToClaim.courant === claimed;
  const { courant, trials } = passed ? await stableLimit(scheme, 2 * claimed) : upToClaim;
  const figures = [radiusFigure('The spectral radius of a step.', [{ name: 'radius', trials }])];
  const reach = `up to a Courant number of ${trials.at(-1)?.stable ? 'at least ' : ''}${courant.toFixed(3)}`;
  if (passed)
    return { verdict: 'pass', message: `No wave grows ${reach}, for a claim of ${claimed}.`, figures };
  const worst = trials[trials.length - 1];
  const phases = worst.wave.slice(0, scheme.dimensions).map((phase) => phase.toFixed(2));
  const growth = `At a Courant number of ${short(worst.courant)} the wave with θ = ${phases.join(', ')} grows by ${short(worst.radius - 1)} a step.`;
  const found = courant > 0 ? `Stable only ${reach}` : 'Unstable from the smallest step tried';
  return {
    verdict: 'fail',
    cause: 'instability',
    message: `${found}, for a claim of ${claimed}. ${growth}`,
    figures,
  };
}

export function radiusFigure(
  caption: string,
  schemes: readonly { name: string; trials: readonly Stability[] }[],
): Figure {
  const series = schemes.map(
    ({ name, trials }): Curve => ({ name, points: trials.map(({ courant, radius }) => [courant, radius]) }),
  );
  return { caption, x: { label: 'Courant number' }, y: { label: 'spectral radius' }, series };
}

const DRAWN_WAVES = 120;

/** The eigenvalues of all waves along x, in the complex plane, with the unit circle. */
export function spectrumFigure(caption: string, stencil: Stencil): Figure {
  const angles = Array.from({ length: DRAWN_WAVES + 1 }, (_, n) => (2 * Math.PI * n) / DRAWN_WAVES);
  const rounded = ([a, b]: readonly number[]): [number, number] => [
    Number(a.toFixed(5)),
    Number(b.toFixed(5)),
  ];
  const factors = angles.flatMap((angle) => growthFactors(stencil, [angle, 0]));
  const series: Curve[] = [
    { name: 'eigenvalues', draw: 'dots', points: factors.map(rounded) },
    {
      name: 'unit circle',
      draw: 'line',
      points: angles.map((angle) => rounded([Math.cos(angle), Math.sin(angle)])),
    },
  ];
  return { caption, x: { label: 'real part' }, y: { label: 'imaginary part' }, series };
}

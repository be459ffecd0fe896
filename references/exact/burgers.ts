// Burgers' equation u_t + (u²/2)_x = ν u_xx (Whitham 1974, chapters 2 and 4).
import { reach } from './riemann/convex-hull.ts';
import { breakingTime, type SpeedWave } from './simple-wave.ts';

/** The phase of the wave in [-π, π], in the frame of its mean. It is 0 where u rises through the mean. */
function phaseOf({ mean, amplitude, k }: SpeedWave, x: number, t: number): number {
  const phase = k * (x - mean * t) + (amplitude < 0 ? Math.PI : 0);
  return phase - 2 * Math.PI * Math.round(phase / (2 * Math.PI));
}

/**
 * The entropy solution for ν = 0 from u = mean + amplitude sin(k x), at any time. By symmetry the shock stays at the
 * phase π, so the characteristic through a point comes from the point's own half of the period.
 */
export function breakingSine(wave: SpeedWave, x: number, t: number): number {
  const phase = phaseOf(wave, x, t);
  const steepening = t / breakingTime(wave);
  const crest = steepening > 1 ? Math.acos(-1 / steepening) : Math.PI;
  const foot = reach((y) => y + steepening * Math.sin(y), Math.abs(phase), 0, crest);
  return wave.mean + (phase < 0 ? -1 : 1) * Math.abs(wave.amplitude) * Math.sin(foot);
}

/** Where the shock of `breakingSine` is, in the period that begins at `start`; nowhere, before it forms. */
export function sineShocks(wave: SpeedWave, start: number, t: number): number[] {
  return t < breakingTime(wave) ? [] : [start + (Math.PI - phaseOf(wave, start, t)) / wave.k];
}

/**
 * The solution for ν > 0 from the same data (Hopf 1950; Cole 1951), as a mean of the data over the foot y:
 *
 *     u = ∫ u₀(y) w dy / ∫ w dy,      w = exp(-G/2ν),      G = (x - y)²/2t + ∫^y u₀.
 *
 * The weights are positive, where the usual series of Bessel functions cancels to nothing at small ν. The trapezoidal
 * rule converges geometrically on them, and is at round-off with 2.5 points to the width of their narrowest peak.
 */
export function coleHopf(wave: SpeedWave, viscosity: number, x: number, t: number): number {
  const phase = phaseOf(wave, x, t);
  const [A, { mean, k }] = [Math.abs(wave.amplitude), wave];
  if (t === 0) return mean + A * Math.sin(phase);
  const step = Math.min(0.4 * Math.sqrt((2 * viscosity) / (1 / t + A * k)), 0.2 / k);
  // Beyond the reach of the characteristics and of diffusion, the weights are below e⁻⁴⁰.
  const points = Math.ceil((A * t + Math.sqrt(160 * viscosity * t)) / step);
  let [least, weights, sum] = [Infinity, 0, 0];
  for (let j = -points; j <= points; j++) {
    const half = (k * j * step) / 2;
    // G(y) - G(x), with its difference of cosines as a product.
    const G = (j * step) ** 2 / (2 * t) + ((2 * A) / k) * Math.sin(phase + half) * Math.sin(half);
    // Weights are kept relative to the largest so far, so that none overflows.
    const rescale = G < least ? Math.exp((G - least) / (2 * viscosity)) : 1;
    least = Math.min(least, G);
    const w = Math.exp((least - G) / (2 * viscosity));
    weights = rescale * weights + w;
    sum = rescale * sum + w * Math.sin(phase + 2 * half);
  }
  return mean + (A * sum) / weights;
}

/** The viscous shock from `left` down to `right`, which is centred on x = 0 at t = 0 (Taylor 1910). */
export function viscousShock(left: number, right: number, viscosity: number, x: number, t: number): number {
  const [speed, half] = [(left + right) / 2, (left - right) / 2];
  return speed - half * Math.tanh((half * (x - speed * t)) / (2 * viscosity));
}

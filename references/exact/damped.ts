// Exact solutions of u_t + a u_x + b v_x = 0, v_t + b u_x + c v_x = -d v, and of its diffusion limit.
import { add, type Complex, divide, exp, expm1, multiply, scale, sqrt, subtract } from '../complex.ts';
import type { State } from '../laws.ts';
import type { Profile } from '../profile.ts';

type Coefficients = Readonly<Record<'a' | 'b' | 'c' | 'd', number>>;

/** The steady state u = 1 - b v/a, v = exp(p x), for a ≠ 0 and ac ≠ b². */
export function steadyState({ a, b, c, d }: Coefficients, x: number): State {
  const v = Math.exp((-a * d * x) / (a * c - b * b));
  return [1 - (b * v) / a, v];
}

/** An even function that vanishes beyond |x| = 1, with its transform ∫ f(x) cos kx dx. */
interface Bump {
  at(x: number): number;
  transform(k: number): number;
}

const sinc = (x: number): number => (x === 0 ? 1 : Math.sin(x) / x);

export const parabolicBump: Bump = {
  at: (x) => Math.max(0, 1 - x * x),
  transform: (k) =>
    k < 1e-2 ? 4 / 3 - (2 * k * k) / 15 + k ** 4 / 210 : (4 * (sinc(k) - Math.cos(k))) / k ** 2,
};

/** cos⁴(πx/2), which has three continuous derivatives. */
export const smoothBump: Bump = {
  at: (x) => (Math.abs(x) < 1 ? Math.cos((Math.PI * x) / 2) ** 4 : 0),
  transform: (k) =>
    [1, 4, 6, 4, 1].reduce((sum, weight, j) => sum + (weight / 8) * sinc(k + (j - 2) * Math.PI), 0),
};

/** (u, v) at time t, of the mode that starts as (1, 0) exp(ikx). */
export type Response = (k: number, t: number) => readonly [Complex, Complex];

/** As in relaxation.ts, from the slow root and the gap to the fast one, which may be 0. */
export function dampedResponse({ a, b, c, d }: Coefficients): Response {
  return (k, t) => {
    const split: Complex = [d, k * (c - a)];
    const gap = sqrt(subtract(multiply(split, split), [4 * (k * b) ** 2, 0]));
    // The slow root, less -ika.
    const shift = divide([-2 * (k * b) ** 2, 0], add(split, gap));
    const slow = exp(scale(t, add(shift, [0, -k * a])));
    const lag: Complex =
      gap[0] === 0 && gap[1] === 0 ? [t, 0] : divide(expm1(scale(-t, gap)), scale(-1, gap));
    return [
      multiply(slow, subtract([1, 0], multiply(shift, lag))),
      multiply(slow, multiply([0, -k * b], lag)),
    ];
  };
}

/** Of u_t + a u_x = (b²/d) u_xx, with v = -(b/d) u_x. */
export function diffusiveResponse({ a, b, d }: Coefficients): Response {
  return (k, t) => {
    const u = exp([(-t * (k * b) ** 2) / d, -t * k * a]);
    return [u, multiply([0, (-k * b) / d], u)];
  };
}

/** u = height bump(x/radius) and v = 0 at time 0, repeated with a period. */
export interface Pulse {
  readonly bump: Bump;
  readonly height: number;
  readonly radius: number;
  readonly period: number;
  /** The Fourier series stops at this wave number. */
  readonly cutoff: number;
}

export function pulseAt(
  response: Response,
  { bump, height, radius, period, cutoff }: Pulse,
  t: number,
): Profile {
  const modes: { k: number; u: Complex; v: Complex }[] = [];
  const spacing = (2 * Math.PI) / period;
  for (let m = 0; m * spacing <= cutoff; m++) {
    const k = m * spacing;
    const weight = ((m === 0 ? 1 : 2) * height * radius * bump.transform(k * radius)) / period;
    const [u, v] = response(k, t);
    // What has decayed below round-off is left out: at late times, nearly every mode.
    const size = Math.abs(weight) * Math.sqrt(u[0] ** 2 + u[1] ** 2 + v[0] ** 2 + v[1] ** 2);
    if (size > 1e-17 * Math.abs(height)) modes.push({ k, u: scale(weight, u), v: scale(weight, v) });
  }
  const mean = (x: number, width: number): State => {
    const sum = [0, 0];
    for (const { k, u, v } of modes) {
      const damping = sinc((k * width) / 2);
      const cos = damping * Math.cos(k * x);
      const sin = damping * Math.sin(k * x);
      sum[0] += u[0] * cos - u[1] * sin;
      sum[1] += v[0] * cos - v[1] * sin;
    }
    return sum;
  };
  return { at: (x) => mean(x, 0), average: (from, to) => mean((from + to) / 2, to - from) };
}

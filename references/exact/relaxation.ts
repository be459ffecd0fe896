// The exact propagator of u_t + v_x = 0, v_t + u_x = (b u - v)/ε, mode by mode.
import { add, type Complex, divide, exp, expm1, multiply, scale, sqrt, subtract } from '../complex.ts';
import type { State } from '../laws.ts';
import type { Evolution } from '../profile.ts';

/** The real part of (u, v) exp(i k x). */
export interface Mode {
  readonly k: number;
  readonly u: Complex;
  readonly v: Complex;
}

/**
 * Both variables obey ε y'' + y' + (ε k² + i k b) y = 0. With its slow and fast roots z_s and z_f,
 *
 *     y(t) = exp(z_s t) [y(0) + (y'(0) - z_s y(0)) (exp((z_f - z_s) t) - 1) / (z_f - z_s)].
 *
 * This form neither cancels nor overflows as ε vanishes, and holds where the roots meet.
 */
export function propagate({ k, u, v }: Mode, epsilon: number, b: number, t: number): Mode {
  const q: Complex = [epsilon * k * k, k * b];
  const root = sqrt(subtract([1, 0], scale(4 * epsilon, q)));
  const slow = divide(scale(-2, q), add([1, 0], root));
  // z_f - z_s = -root/ε. The slopes below are ε y'(0), so `response` is divided by ε.
  const response: Complex =
    Math.hypot(...root) === 0 ? [t / epsilon, 0] : divide(expm1(scale(-t / epsilon, root)), scale(-1, root));
  const advance = (y: Complex, slope: Complex): Complex =>
    multiply(
      exp(scale(t, slow)),
      add(y, multiply(subtract(slope, scale(epsilon, multiply(slow, y))), response)),
    );

  const transport: Complex = [0, -epsilon * k];
  return {
    k,
    u: advance(u, multiply(transport, v)),
    v: advance(v, add(multiply(transport, u), subtract(scale(b, u), v))),
  };
}

export function relaxationEvolution(modes: readonly Mode[], epsilon: number, b: number): Evolution {
  return (t) => {
    const now = modes.map((mode) => propagate(mode, epsilon, b, t));
    const mean = (x: number, width: number): State => {
      const sum = [0, 0];
      for (const { k, u, v } of now) {
        const phase = (k * width) / 2;
        const wave = scale(phase === 0 ? 1 : Math.sin(phase) / phase, exp([0, k * x]));
        sum[0] += multiply(u, wave)[0];
        sum[1] += multiply(v, wave)[0];
      }
      return sum;
    };
    return { at: (x) => mean(x, 0), average: (from, to) => mean((from + to) / 2, to - from) };
  };
}

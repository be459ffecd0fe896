// Dissipative 2 × 2 linear systems. Equation numbers are those of Aregba-Driollet, Briani and Natalini,
// "Asymptotic high-order schemes for 2 × 2 dissipative hyperbolic systems".
import { entries, type Matrix2 } from '../numerics/two-by-two.ts';

/** u_t + a u_x + b v_x = 0, v_t + b u_x + c v_x = -d v, with b ≠ 0 and d > 0 (11). */
export interface Damped {
  readonly a: number;
  readonly b: number;
  readonly c: number;
  readonly d: number;
}

/** w_t + diag(speeds) w_x = B w, where (u, v) = R w (14)-(16). */
interface Characteristic {
  readonly speeds: readonly [number, number];
  readonly R: Matrix2;
  readonly B: Matrix2;
}

export function characteristic({ a, b, c, d }: Damped): Characteristic {
  const gap = Math.hypot(a - c, 2 * b);
  const speeds = [(a + c - gap) / 2, (a + c + gap) / 2] as const;
  return {
    speeds,
    R: entries((i, j) => (i === 0 ? 1 : (speeds[j] - a) / b)),
    B: entries((i, j) => ((i === 0 ? d : -d) * (speeds[j] - a)) / gap),
  };
}

/**
 * Proposition 2.1: U_t + A U_x = (0, ζ u - η v) takes the form (11) in the variables `change` U.
 * Undefined unless η > 0 and the strict subcharacteristic condition (9) holds.
 */
export function reduce(
  [[alpha, beta], [gamma, delta]]: Matrix2,
  zeta: number,
  eta: number,
): { system: Damped; change: Matrix2 } | undefined {
  const s = zeta / eta;
  const coupling = gamma - beta * s * s - (alpha - delta) * s;
  if (!(eta > 0 && beta * coupling > 0)) return undefined;
  const r = Math.sqrt(beta / coupling);
  return {
    system: { a: alpha + beta * s, b: beta / r, c: delta - beta * s, d: eta },
    change: [
      [1, 0],
      [-s * r, r],
    ],
  };
}

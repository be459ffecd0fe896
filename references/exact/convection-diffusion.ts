// Solutions of u_t + f(u)_x = p(u)_xx, and of the Maxwell-Cattaneo system whose limit is the heat equation.

export type ScalarSolution = (x: number, t: number) => number;

/** A point that lies on the jump takes the upper value, whatever the rounding of its position. */
const ON_THE_JUMP = 1e-12;

/**
 * The two-phase Stefan wave u₀(x + W t), which jumps from 0 to 1 with the slopes γ₁ and γ₂ on its two sides.
 * It has p(u) = min(u, 0) + max(u - 1, 0) and f(u) = (V - W) u, where V = γ₂ - γ₁.
 */
export function stefanWave([gamma1, gamma2]: readonly number[], W: number): ScalarSolution {
  const V = gamma2 - gamma1;
  return (x, t) => {
    const xi = x + W * t;
    const growth = V === 0 ? xi : Math.expm1(V * xi) / V;
    return xi > -ON_THE_JUMP ? 1 + gamma2 * growth : gamma1 * growth;
  };
}

/** For f(u) = speed u and p(u) = diffusivity u. */
export function decayingSine(k: number, speed: number, diffusivity: number): ScalarSolution {
  return (x, t) => Math.exp(-diffusivity * k * k * t) * Math.sin(k * (x - speed * t));
}

/** For f(u) = u²/2 and p(u) = ν u: the Cole-Hopf transform -2ν φ_x/φ of the heat wave φ = α + exp(-ν k² t) cos kx. */
export function decayingBurgers(k: number, nu: number, alpha: number): ScalarSolution {
  return (x, t) => {
    const E = Math.exp(-nu * k * k * t);
    return (2 * nu * k * E * Math.sin(k * x)) / (alpha + E * Math.cos(k * x));
  };
}

/** Half the width of the support of `barenblatt`. */
export function barenblattFront(t: number): number {
  return Math.sqrt(12) * Math.cbrt(1 + t);
}

/** For u_t = (u²)_xx (Barenblatt 1952), with height 1 at time 0. */
export const barenblatt: ScalarSolution = (x, t) =>
  Math.max(0, 1 - (x / barenblattFront(t)) ** 2) / Math.cbrt(1 + t);

/** For u_t + v_x = 0, ε v_t + u_x = -v, from u = sin kx and v = -u_x. The amplitude obeys ε A'' + A' + k² A = 0. */
export function cattaneoSine(k: number, epsilon: number): ScalarSolution {
  const discriminant = 1 - 4 * epsilon * k * k;
  const damping = 1 / (2 * epsilon);
  const omega = damping * Math.sqrt(Math.abs(discriminant));
  const amplitude = (t: number): number => {
    if (discriminant < 0) {
      return (
        Math.exp(-damping * t) * (Math.cos(omega * t) + ((damping - k * k) * Math.sin(omega * t)) / omega)
      );
    }
    // In terms of the slow root, which does not cancel as ε → 0.
    const slow = (-2 * k * k) / (1 + Math.sqrt(discriminant));
    const layer = omega === 0 ? t : -Math.expm1(-2 * omega * t) / (2 * omega);
    return Math.exp(slow * t) * (1 - (k * k + slow) * layer);
  };
  return (x, t) => amplitude(t) * Math.sin(k * x);
}

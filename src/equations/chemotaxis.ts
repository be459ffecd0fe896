/**
 * Cells of density n and momentum p = n v, which follow an attractant c that they release (Gamba et al. 2003):
 *
 *     n_t + div p = 0,
 *     p_t + div(p ⊗ v) = n μ ∇c - n ∇φ(n) - β p,      φ = stiffness max(n - packing, 0)^power,
 *     c_t = D Δc + α n - c/τ.
 */
export interface Chemotaxis {
  readonly mu: number;
  readonly alpha: number;
  readonly beta: number;
  readonly diffusion: number;
  readonly tau: number;
  readonly packing: number;
  readonly stiffness: number;
  readonly power: number;
  /** For μ, α and β: 1 if it switches as c passes `threshold`, and 0 if it is constant. */
  readonly switches: readonly number[];
  readonly threshold: number;
}

export function sensitivity({ mu, switches, threshold }: Chemotaxis, c: number): number {
  return switches[0] ? mu * (1 - Math.tanh(c - threshold)) : mu;
}

export function release({ alpha, switches, threshold }: Chemotaxis, c: number): number {
  return switches[1] ? alpha * (1 - Math.tanh(c - threshold)) : alpha;
}

export function friction({ beta, switches, threshold }: Chemotaxis, c: number): number {
  return switches[2] ? beta * (1 + Math.tanh(c - threshold)) : beta;
}

/** φ(n). */
export function potential({ stiffness, packing, power }: Chemotaxis, n: number): number {
  return n > packing ? stiffness * (n - packing) ** power : 0;
}

/** √(n φ'(n)), which grows with n. */
export function soundSpeed({ stiffness, packing, power }: Chemotaxis, n: number): number {
  return n > packing ? Math.sqrt(n * stiffness * power * (n - packing) ** (power - 1)) : 0;
}

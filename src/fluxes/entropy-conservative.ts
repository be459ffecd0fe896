// Fluxes for scalar laws that conserve one entropy exactly, in semi-discrete form (Tadmor 1987).

/** A law u_t + f(u)_x = 0, with a convex entropy U and its flux F. */
export interface EntropyLaw {
  /** f'(u). */
  speed(u: number): number;
  entropy(u: number): number;
  /** v = U'(u). */
  variable(u: number): number;
  /** Writes to `flux[i]` the flux between `u[i]` and `u[i + 1]`, reading at most one more value on each side. */
  flux(u: Float64Array, flux: Float64Array, from: number, to: number): void;
}

/** Burgers' equation with U = -ln u, for u > 0. Tadmor's flux [ψ]/[v], with ψ = v f - F, is then ab/2. */
export const logarithmicBurgers: EntropyLaw = {
  speed: (u) => u,
  entropy: (u) => -Math.log(u),
  variable: (u) => -1 / u,
  flux(u, flux, from, to): void {
    for (let i = from; i < to; i++) flux[i] = (u[i] * u[i + 1]) / 2;
  },
};

/**
 * A law with the entropy U = ∫ f, which is convex where f rises. Then v = f, and Tadmor's flux is the mean of the two
 * fluxes. LeFloch and Rohde (2000) add a five-point term of any weight β, which conserves the same entropy: β = 1
 * cancels the dispersion of the mean, and a larger one reverses it.
 */
export function fluxAsVariable(
  { f, speed, entropy }: Pick<EntropyLaw, 'speed' | 'entropy'> & { f(u: number): number },
  beta = 0,
): EntropyLaw {
  return {
    ...{ speed, entropy, variable: f },
    flux(u, flux, from, to): void {
      let before = f(u[from - 1]);
      let west = f(u[from]);
      let east = f(u[from + 1]);
      for (let i = from; i < to; i++) {
        const after = f(u[i + 2]);
        flux[i] = (west + east) / 2 - (beta * (after - east - west + before)) / 12;
        before = west;
        west = east;
        east = after;
      }
    },
  };
}

/** f = U = eᵘ. */
export const exponentialLaw = fluxAsVariable({ f: Math.exp, speed: Math.exp, entropy: Math.exp });

/** Burgers' equation with U = u³/6, for u ≥ 0. */
export const cubedBurgers = fluxAsVariable({
  f: (u) => (u * u) / 2,
  speed: (u) => u,
  entropy: (u) => (u * u * u) / 6,
});

/** f = u³, with U = u⁴/4. */
export function cubicLaw(beta: number): EntropyLaw {
  return fluxAsVariable(
    { f: (u) => u * u * u, speed: (u) => 3 * u * u, entropy: (u) => (u * u * u * u) / 4 },
    beta,
  );
}

// The lowest standing mode of an isothermal atmosphere between walls, in linear theory.
import type { State } from '../../laws.ts';

interface Column {
  readonly gamma: number;
  /** Towards -z. */
  readonly acceleration: number;
  /** At the lower wall, z = 0. */
  readonly density: number;
  readonly pressure: number;
  /** The z of the upper wall. */
  readonly height: number;
}

/**
 * With the scale height H, the displacement ξ obeys ξ_tt = c² (ξ_zz - ξ_z/H), so ξ = e^(z/2H) sin(kz) cos(ωt) with
 * ω² = c² (k² + 1/4H²). The primitive state is wrong by the square of `strain`, the size of ξ_z at the lower wall.
 */
export function atmosphereWave(
  { gamma, acceleration, density, pressure, height }: Column,
  strain: number,
): { readonly frequency: number; at(z: number, t: number): State } {
  const H = pressure / (density * acceleration);
  const k = Math.PI / height;
  const frequency = Math.sqrt((gamma * pressure) / density) * Math.hypot(k, 1 / (2 * H));
  return {
    frequency,
    at(z, t) {
      const envelope = strain * Math.exp(z / (2 * H));
      const shape = (envelope * Math.sin(k * z)) / k;
      const xi = shape * Math.cos(frequency * t);
      const stretch = xi / (2 * H) + envelope * Math.cos(k * z) * Math.cos(frequency * t);
      const thinning = Math.exp(-z / H);
      return [
        density * thinning * (1 + xi / H - stretch),
        -frequency * shape * Math.sin(frequency * t),
        pressure * thinning * (1 + xi / H - gamma * stretch),
      ];
    },
  };
}

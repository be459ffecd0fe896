// Smooth flows of an isothermal gas in the plane. A state is the density and the two momenta.
import { type Complex, exp, multiply, scale, sqrt, subtract } from '../complex.ts';
import { type Field, type Point, smoothField } from './field.ts';

/** ρ = 1 + 0.2 g and u₁ = u₂ = 0.2 + 0.5 g with g = exp(-r²/σ²), and the source div F that holds it still. */
export function heldGaussian(sigma: number, sound: number): { state: Field; source: Field } {
  const primitive = (x: number, y: number): number[] => {
    const g = Math.exp(-(x * x + y * y) / sigma ** 2);
    return [1 + 0.2 * g, 0.2 + 0.5 * g, g];
  };
  return {
    state: smoothField((x, y) => {
      const [rho, u] = primitive(x, y);
      return [rho, rho * u, rho * u];
    }),
    source: smoothField((x, y) => {
      const [rho, u, g] = primitive(x, y);
      const [gx, gy] = [x, y].map((s) => (-2 * s * g) / sigma ** 2);
      const carried = (0.2 * u * u + rho * u) * (gx + gy);
      const pressure = 0.2 * sound ** 2;
      return [(0.2 * u + 0.5 * rho) * (gx + gy), carried + pressure * gx, carried + pressure * gy];
    }),
  };
}

interface ViscousWaves {
  readonly sound: number;
  readonly mu: number;
  readonly lambda: number;
  readonly amplitude: number;
  readonly drift: Point;
}

/**
 * A standing sound wave and a shear wave with wave vector k, in a stream of density 1, up to the square of the amplitude.
 * In the stream's frame the density's mode obeys r'' + (2μ + λ) k² r' + c² k² r = 0, and the shear decays at μ k².
 */
export function viscousWaves(waves: ViscousWaves, [kx, ky]: Point, t: number): Field {
  const { sound, mu, lambda, amplitude, drift } = waves;
  const k = Math.hypot(kx, ky);
  const damping = ((2 * mu + lambda) * k * k) / 2;
  // One root s of the mode's equation gives a real solution, Re exp(s t), whether it oscillates or not.
  const s: Complex = subtract(sqrt([damping ** 2 - (sound * k) ** 2, 0]), [damping, 0]);
  const mode = exp(scale(t, s));
  const [r, rate] = [mode[0], multiply(s, mode)[0]];
  const shear = sound * Math.exp(-mu * k * k * t);
  return smoothField((x, y) => {
    const phase = kx * (x - drift[0] * t) + ky * (y - drift[1] * t);
    const rho = 1 + amplitude * r * Math.cos(phase);
    const [along, across] = [-rate / k, shear].map((speed) => (amplitude * speed * Math.sin(phase)) / k);
    return [rho, rho * (drift[0] + along * kx - across * ky), rho * (drift[1] + along * ky + across * kx)];
  });
}

/**
 * The density, as a function of the radius up to `reach`, of a smooth pulse that starts at rest. It is computed on the
 * radius alone, by centred differences and Runge-Kutta steps of fourth order, so it holds until a shock forms.
 */
export function radialPulse(
  initial: (r: number) => number,
  { sound, time, reach }: { sound: number; time: number; reach: number },
  cells = 600,
): (r: number) => number {
  const h = reach / cells;
  const radii = new Float64Array(cells).map((_, i) => (i + 0.5) * h);
  const at = (f: Float64Array, i: number, parity: number): number =>
    i < 0 ? parity * f[-1 - i] : f[Math.min(i, cells - 1)];
  const slope = (f: Float64Array, i: number, parity: number): number =>
    (8 * (at(f, i + 1, parity) - at(f, i - 1, parity)) - at(f, i + 2, parity) + at(f, i - 2, parity)) /
    (12 * h);
  // The state is log ρ and u.
  const rate = ([q, u]: Float64Array[]): Float64Array[] => [
    radii.map((r, i) => -u[i] * slope(q, i, 1) - slope(u, i, -1) - u[i] / r),
    radii.map((_, i) => -u[i] * slope(u, i, -1) - sound ** 2 * slope(q, i, 1)),
  ];
  const moved = (y: Float64Array[], dt: number, k: Float64Array[]): Float64Array[] =>
    y.map((f, n) => f.map((value, i) => value + dt * k[n][i]));

  const steps = Math.ceil((2 * sound * time) / h);
  const dt = time / steps;
  let y: Float64Array[] = [radii.map((r) => Math.log(initial(r))), new Float64Array(cells)];
  for (let n = 0; n < steps; n++) {
    const k1 = rate(y);
    const k2 = rate(moved(y, dt / 2, k1));
    const k3 = rate(moved(y, dt / 2, k2));
    const k4 = rate(moved(y, dt, k3));
    y = moved(moved(moved(moved(y, dt / 6, k1), dt / 3, k2), dt / 3, k3), dt / 6, k4);
  }
  return (r) => {
    const i = Math.floor(r / h - 0.5);
    const s = r / h - 0.5 - i;
    const [a, b, c, d] = [-1, 0, 1, 2].map((j) => at(y[0], i + j, 1));
    return Math.exp(
      b + s * (c - b) + ((s * (s - 1)) / 6) * ((2 - s) * (a - 2 * b + c) + (1 + s) * (b - 2 * c + d)),
    );
  };
}

// Smooth periodic flows with a known solution: Gaussian pulses, and a viscous gas that a source holds steady.
import { bisect } from '../roots.ts';

export interface Pulse {
  readonly domain: readonly [number, number];
  readonly sigma: number;
}

const PULSE_HEIGHT = 0.1;

/** The image of x within half a period of the pulse, which stands at 0. */
const nearest = ({ domain: [a, b] }: Pulse, x: number): number => x - (b - a) * Math.round(x / (b - a));

/** b(x) = 1 + 0.1 exp(-x²/σ). */
export function pulse(shape: Pulse, x: number): number {
  return 1 + PULSE_HEIGHT * Math.exp(-(nearest(shape, x) ** 2) / shape.sigma);
}

export function pulseSlope(shape: Pulse, x: number): number {
  return ((-2 * nearest(shape, x)) / shape.sigma) * (pulse(shape, x) - 1);
}

/** When the characteristics of Burgers' equation from b first cross. */
export function pulseBreaking({ sigma }: Pulse): number {
  return Math.sqrt((Math.E * sigma) / 2) / PULSE_HEIGHT;
}

/** The solution of the inviscid Burgers equation from b, until it breaks: u = b(x - u t). */
export function steepenedPulse(shape: Pulse, x: number, t: number): number {
  return bisect((u) => u - pulse(shape, x - u * t), 1, 1 + PULSE_HEIGHT);
}

interface ViscousGas {
  readonly domain: readonly [number, number];
  readonly gamma: number;
  /** μ and η, in the fluxes μ u_x of momentum and μ u u_x + η T_x of energy. */
  readonly viscosity: number;
  readonly conductivity: number;
}

/** (ρ, ρu, E) of a flow in which ρ, u and T = p/ρ all vary, and its flux with the viscous part. */
export function steadyGas({ domain, gamma, viscosity, conductivity }: ViscousGas, x: number) {
  const k = (2 * Math.PI) / (domain[1] - domain[0]);
  const rho = 1 + 0.2 * Math.sin(k * x);
  const [u, ux] = [0.8 + 0.2 * Math.cos(k * x), -0.2 * k * Math.sin(k * x)];
  const [T, Tx] = [1 + 0.1 * Math.sin(k * x + 1), 0.1 * k * Math.cos(k * x + 1)];
  const E = rho * (T / (gamma - 1) + (u * u) / 2);
  const stress = rho * T - viscosity * ux;
  return {
    state: [rho, rho * u, E],
    flux: [rho * u, rho * u * u + stress, u * (E + stress) - conductivity * Tx],
  };
}

/** The source that holds `steadyGas` still: the derivative of its flux, by a difference that is good to 1e-11. */
export function steadyGasSource(gas: ViscousGas, x: number): number[] {
  const h = 1e-4 * (gas.domain[1] - gas.domain[0]);
  const [a, b, c, d] = [-2, -1, 1, 2].map((j) => steadyGas(gas, x + j * h).flux);
  return a.map((_, k) => (8 * (c[k] - b[k]) - (d[k] - a[k])) / (12 * h));
}

// A slab that conducts heat, with Newton's law of cooling on both faces (Carslaw and Jaeger 1959, chapter 3).
import { bisect } from '../roots.ts';

interface Slab {
  readonly thickness: number;
  readonly diffusivity: number;
  readonly conductivity: number;
  readonly transfer: number;
}

/** Through three resistances in series, between air whose temperatures differ by `drop`. */
export function steadyFlux({ thickness, conductivity, transfer }: Slab, drop: number): number {
  return drop / (2 / transfer + thickness / conductivity);
}

/** The slowest mode decays at kλ², where λ tan(λd/2) = h/K. */
export function slowestDecay({ thickness, diffusivity, conductivity, transfer }: Slab): number {
  const lambda = bisect(
    (l) => l * Math.tan((l * thickness) / 2) - transfer / conductivity,
    0,
    Math.PI / thickness,
  );
  return diffusivity * lambda ** 2;
}

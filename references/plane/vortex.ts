// The isentropic vortex (Shu 1998), carried by a uniform stream of density and pressure 1 through a periodic box.
import type { State } from '../laws.ts';
import type { Point } from './field.ts';

export interface Vortex {
  readonly gamma: number;
  /** β: the swirl is fastest at the `radius`, where it is β/2π. */
  readonly strength: number;
  readonly radius: number;
  readonly centre: Point;
  readonly velocity: Point;
  /** The sides of the box. */
  readonly periods: Point;
}

/** The strength at which the core is a vacuum. */
export function strongestVortex(gamma: number): number {
  return Math.PI * Math.sqrt((8 * gamma) / ((gamma - 1) * Math.E));
}

/** The primitive state, from the nearest periodic image. */
export function vortexState(vortex: Vortex, x: number, y: number, t: number): State {
  const { gamma, strength, radius, centre, velocity, periods } = vortex;
  const offset = (place: number, axis: number): number => {
    const d = place - centre[axis] - velocity[axis] * t;
    return (d - periods[axis] * Math.round(d / periods[axis])) / radius;
  };
  const X = offset(x, 0);
  const Y = offset(y, 1);
  const spin = (strength / (2 * Math.PI)) * Math.exp((1 - X * X - Y * Y) / 2);
  const temperature = 1 - ((gamma - 1) / (2 * gamma)) * spin * spin;
  const density = temperature ** (1 / (gamma - 1));
  return [density, velocity[0] - spin * Y, velocity[1] + spin * X, density * temperature];
}

/**
 * An estimate of the L1 error of ignoring the other images: the swirl outside the largest circle in the box, as a mean
 * over the box, times what a unit of velocity is worth in energy when it runs off as sound.
 */
export function vortexTail({ gamma, strength, radius, velocity, periods }: Vortex): number {
  const R = Math.min(...periods) / (2 * radius);
  const swirl = Math.abs(strength) * radius ** 2 * (R + 1 / R) * Math.exp((1 - R * R) / 2);
  const worth = 1 + Math.hypot(...velocity) + Math.sqrt(gamma) / (gamma - 1);
  return (worth * swirl) / (periods[0] * periods[1]);
}

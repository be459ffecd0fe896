// Cold gas that streams towards the origin, and is stopped by a shock of infinite strength (Noh 1987).
import type { State } from '../../laws.ts';
import type { RadialFlow } from './sedov.ts';

interface Implosion {
  /** 1, 2 or 3: planar, cylindrical or spherical. */
  readonly dimension: number;
  readonly gamma: number;
  readonly density: number;
  /** Of the inflow, above 0. */
  readonly speed: number;
}

export function noh({ dimension, gamma, density, speed }: Implosion): RadialFlow {
  const shock = (t: number): number => ((gamma - 1) * speed * t) / 2;
  const stopped = density * ((gamma + 1) / (gamma - 1)) ** dimension;

  function at(r: number, t: number): State {
    // All the kinetic energy has become heat.
    if (r < shock(t)) return [stopped, 0, ((gamma - 1) * stopped * speed ** 2) / 2];
    // The gas at r fell freely from r + speed t.
    return [t > 0 ? density * (1 + (speed * t) / r) ** (dimension - 1) : density, -speed, 0];
  }
  return { shock, at };
}

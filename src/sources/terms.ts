import type { Equation } from '../equations/equation.ts';
import { GHOSTS } from '../grids/boundary.ts';
import type { Reconstruction } from '../reconstruction/reconstruction.ts';
import { type Friction, friction } from './friction.ts';
import type { Radial } from './geometry.ts';
import { quadratureFor, type Source } from './source.ts';
import { viscosity } from './viscosity.ts';

export interface Terms {
  readonly friction?: Friction;
  /** Of a gas, towards -x. */
  readonly acceleration?: number;
  readonly radial?: Radial;
  readonly viscosity?: number;
}

/** In the order in which they must be added, after the `geometry`, which needs the fluxes. */
export function sourcesOf(
  terms: Terms,
  equation: Equation,
  cells: number,
  h: number,
  reconstruction: Reconstruction,
): Source[] {
  const quadrature = () => quadratureFor(reconstruction, equation.size, cells);
  const sources: Source[] = [];
  if (terms.acceleration) sources.push(weight(terms.acceleration, cells));
  if (terms.viscosity) {
    if (equation.size > 1) throw new RangeError('only scalar laws have a viscosity');
    sources.push(viscosity(terms.viscosity, h, reconstruction.order));
  }
  if (terms.friction) {
    if (equation.name !== 'shallow-water') throw new RangeError('only shallow water has friction');
    sources.push(friction(terms.friction, equation.gravity, h, quadrature()));
  }
  return sources;
}

/** -g ρ on the momentum and -g ρu on the energy. Both are linear, and so exact for averages. */
function weight(acceleration: number, cells: number): Source {
  return {
    add(q, rate): void {
      for (let k = 1; k < q.length; k++)
        for (let i = 0; i < cells; i++) rate[k * cells + i] -= acceleration * q[k - 1][GHOSTS + i];
    },
  };
}

import { fillGhosts } from '../../grids/boundary.ts';
import { newLine } from '../../grids/line.ts';
import type { System } from '../../time/system.ts';
import { type Form, geometryOf, type Terrain } from './geometry.ts';

/** u_t + speed u_x = z'(x) b(u). */
interface Transport {
  readonly speed: number;
  b(u: number): number;
}

/**
 * The share σ of a face's source that goes to the cell on its right. With `widths` each cell gets the part that lies
 * between its centre and the face, which is 1/2 on an even grid.
 */
type Split = number | 'widths';

/** The upwind flux, with B⁺ = σ b((u + v)/2) Δz and B⁻ = (1 - σ) b((u + v)/2) Δz. u is periodic. */
export function transportSystem({ speed, b }: Transport, terrain: Terrain, form: Form, split: Split): System {
  const { widths } = terrain;
  const { from, to, narrowest, reconstruct, jump, rise } = geometryOf(terrain, form);
  const sigma = widths.map((width, i) =>
    split === 'widths' ? width / (widths[Math.max(0, i - 1)] + width) : split,
  );
  const [u, left, right, flux, source] = newLine(5, widths.length);
  const [line, parity] = [[u], [1]];
  return {
    size: to - from,
    rate(state, t, rate): void {
      u.set(state, from);
      fillGhosts(line, 'periodic', parity, t);
      reconstruct(u, left, right, from - 1, to + 1);
      for (let i = from; i <= to; i++) {
        flux[i] = speed * (speed > 0 ? left[i] : right[i]);
        source[i] = b(0.5 * (left[i] + right[i])) * jump[i];
      }
      for (let i = from; i < to; i++) {
        const fromFaces = sigma[i] * source[i] + (1 - sigma[i + 1]) * source[i + 1];
        rate[i - from] = (flux[i] - flux[i + 1] + fromFaces + b(u[i]) * rise[i]) / widths[i];
      }
    },
    // Without transport the step still has to shrink with the cells.
    unitStep: (state) => (state.every(Number.isFinite) ? narrowest / (Math.abs(speed) || 1) : Number.NaN),
  };
}

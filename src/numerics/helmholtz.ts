import type { Grid } from '../grids/cartesian.ts';
import { transpose } from './arrays.ts';
import { cosineTransform } from './cosine.ts';

/** The five points of L lie two cells apart, as in the square of the centred difference, or one cell apart. */
export type Laplacian = 'wide' | 'compact';

/**
 * Overwrites f with the solution of u - κ L u = f on a grid in the plane, with mirrored ghost cells. The cosines are
 * the eigenvectors of L: along an axis of n cells, with points r cells apart, -L has the symbol (2 sin(r π k/2n)/(r h))².
 */
export function helmholtz({ axes }: Grid, laplacian: Laplacian): (f: Float64Array, kappa: number) => void {
  const r = laplacian === 'wide' ? 2 : 1;
  const [symbolX, symbolY] = axes.map(({ cells, h }) =>
    new Float64Array(cells).map((_, k) => ((2 * Math.sin((r * Math.PI * k) / (2 * cells))) / (r * h)) ** 2),
  );
  const [nx, ny] = axes.map(({ cells }) => cells);
  const [alongX, alongY] = [cosineTransform(nx, ny), cosineTransform(ny, nx)];
  const modes = new Float64Array(nx * ny);

  return (f, kappa) => {
    alongY.forward(f);
    transpose(f, ny, modes);
    alongX.forward(modes);
    for (let k = 0; k < nx; k++)
      for (let l = 0; l < ny; l++) modes[k * ny + l] /= 1 + kappa * (symbolX[k] + symbolY[l]);
    alongX.inverse(modes);
    transpose(modes, nx, f);
    alongY.inverse(f);
  };
}

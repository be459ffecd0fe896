import { expect, test } from 'vitest';
import { cartesianGrid } from '../../grids/cartesian.ts';
import { fastPart } from './fast-part.ts';

const [nx, ny, d] = [9, 8, 0.4];

/** The largest |r - I(W + d r)| two cells or more from the boundary. */
function residual(laplacian) {
  const stiff = fastPart(
    cartesianGrid([nx, ny], [0.2, 0.3]),
    { epsilon: 0.3, alpha: 0.2, a: 1.3 },
    laplacian,
  );
  const W = Float64Array.from({ length: 3 * nx * ny }, (_, i) => 2 + Math.sin(i * i));
  const [r, direct] = [W.slice(), W.slice()];
  stiff(W, d, r);
  stiff(
    W.map((w, i) => w + d * r[i]),
    0,
    direct,
  );
  const inner = (i, n) => i >= 2 && i < n - 2;
  return Math.max(
    ...r.map((value, n) =>
      inner(n % nx, nx) && inner(Math.floor(n / nx) % ny, ny) ? Math.abs(value - direct[n]) : 0,
    ),
  );
}

test('the wide Laplacian solves the implicit stage, and the compact one does not', () => {
  expect(residual('wide')).toBeLessThan(1e-11);
  expect(residual('compact')).toBeGreaterThan(0.1);
});

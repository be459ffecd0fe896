import { expect, test } from 'vitest';
import { cartesianGrid } from '../grids/cartesian.ts';
import { cosineTransform } from './cosine.ts';
import { helmholtz } from './helmholtz.ts';

const SHAPES = [
  [1, 1],
  [2, 3],
  [7, 4],
  [12, 15],
];
const noise = (length) => Float64Array.from({ length }, (_, i) => Math.sin(1 + i * i));
const near = (values) => Array.from(values, (value) => expect.closeTo(value, 11));

test.each(SHAPES)(
  'the cosine transform of %i rows and %i columns is the sum that defines it',
  (n, columns) => {
    const x = noise(n * columns);
    const X = x.slice();
    const { forward, inverse } = cosineTransform(n, columns);
    forward(X);
    const sums = x.map((_, at) => {
      const [k, q] = [Math.floor(at / columns), at % columns];
      let sum = 0;
      for (let j = 0; j < n; j++) sum += x[j * columns + q] * Math.cos((Math.PI * k * (j + 0.5)) / n);
      return sum;
    });
    expect([...X]).toEqual(near(sums));
    inverse(X);
    expect([...X]).toEqual(near(x));
  },
);

test.each(SHAPES.slice(1))('both Helmholtz equations are solved on %i by %i cells', (nx, ny) => {
  const [dx, dy, kappa] = [0.3, 0.5, 0.7];
  const mirror = (i, n) => (i < 0 ? -1 - i : i < n ? i : 2 * n - 1 - i);
  for (const [laplacian, r] of Object.entries({ wide: 2, compact: 1 })) {
    const u = noise(nx * ny);
    helmholtz(cartesianGrid([nx, ny], [dx, dy]), laplacian)(u, kappa);
    const at = (i, j) => u[mirror(i, nx) + nx * mirror(j, ny)];
    const f = u.map((centre, n) => {
      const [i, j] = [n % nx, Math.floor(n / nx)];
      const xx = (at(i + r, j) - 2 * centre + at(i - r, j)) / (r * dx) ** 2;
      const yy = (at(i, j + r) - 2 * centre + at(i, j - r)) / (r * dy) ** 2;
      return centre - kappa * (xx + yy);
    });
    expect([...f]).toEqual(near(noise(nx * ny)));
  }
});

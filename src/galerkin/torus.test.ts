import { expect, test } from 'vitest';
import { Torus } from './torus.ts';

const faces = (cells, length) => Float64Array.from({ length: cells + 1 }, (_, i) => (i * length) / cells);
const [kx, ky] = [2 * Math.PI, Math.PI];
const wave = (x, y) => [Math.sin(kx * x + ky * y), ...[kx, ky].map((k) => k * Math.cos(kx * x + ky * y))];
const gap = (a, b) => a.reduce((most, value, i) => Math.max(most, Math.abs(value - b[i])), 0);

/** Of the projection, its two derivatives, and the two weak derivatives. */
function errors(nx, ny) {
  const torus = new Torus([faces(nx, 1), faces(ny, 2)]);
  const [f, ...slopes] = torus.tabulate(wave);
  const through = (weak, strong) => {
    const [modes, values] = [new Float64Array(2 * torus.modes), new Float64Array(torus.points)];
    torus.addProjection(f, modes, 1, weak);
    torus.evaluate(modes, values, strong);
    return values;
  };
  return [
    gap(through(), f),
    ...slopes.map((slope, axis) => gap(through(undefined, axis), slope)),
    ...slopes.map((slope, axis) => gap(through(axis), slope)),
  ];
}

test('projections have order 4 and derivatives order 3, on an oblong grid', () => {
  const [coarse, fine] = [errors(14, 15), errors(28, 30)];
  for (const [n, order] of [4, 3, 3, 4, 4].entries())
    expect(Math.abs(Math.log2(coarse[n] / fine[n]) - order)).toBeLessThan(0.2);
});

test('the symbols of the longest waves are those of the derivatives', () => {
  const { derivative, laplacian } = new Torus([faces(14, 1), faces(15, 2)]);
  expect(derivative[0][15]).toBeCloseTo(kx, 4);
  expect(derivative[1][15]).toBeCloseTo(ky, 4);
  expect(laplacian[15]).toBeCloseTo(kx ** 2 + ky ** 2, 3);
});

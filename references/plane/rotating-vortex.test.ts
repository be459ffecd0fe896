import { expect, test } from 'vitest';
import { PLANE_LAWS } from './laws.ts';
import { rotatingVortex, vortexDepth } from './rotating-vortex.ts';

const vortex = { epsilon: 0.3, swirl: 2.5, drift: [0.4, -0.7] };
const law = PLANE_LAWS['shallow-water'];

test.each([
  [0.1, -0.05],
  [0.25, 0.1],
  [-0.5, 0.6],
])('the vortex solves the equations at (%f, %f)', (x, y) => {
  const [t, step] = [0.1, 1e-6];
  const parameters = { gravity: vortex.epsilon ** -2 };
  const q = (dx, dy, dt) => rotatingVortex(vortex, t + dt).at(x + dx, y + dy);
  const flux = (n) => (s) => law.flux(law.toPrimitive(q(s * n[0], s * n[1], 0), parameters), n, parameters);
  const terms = [(s) => q(0, 0, s), flux([1, 0]), flux([0, 1])];
  const [, m, n] = q(0, 0, 0);
  for (const [k, force] of [0, n, -m].entries()) {
    const sum = terms.reduce((total, f) => total + (f(step)[k] - f(-step)[k]) / (2 * step), 0);
    expect(sum).toBeCloseTo(force / vortex.epsilon, 6);
  }
});

test.each([0.2, 0.4])('its depth is continuous at r = %f', (r) => {
  expect(vortexDepth(vortex, r - 1e-12)).toBeCloseTo(vortexDepth(vortex, r + 1e-12), 10);
});

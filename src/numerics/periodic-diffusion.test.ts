import { expect, test } from 'vitest';
import { diffusePeriodic } from './periodic-diffusion.ts';

test.each([0, 1e-3, 1, 1e4])('the solution for κ = %f leaves no residual', (kappa) => {
  for (const cells of [3, 100]) {
    const f = new Float64Array(cells).map((_, i) => Math.sin(i * i));
    const u = f.slice();
    diffusePeriodic(u, 0, cells, kappa);
    for (const [i, value] of u.entries())
      expect(value - kappa * (u.at(i - 1) - 2 * value + u[(i + 1) % cells])).toBeCloseTo(f[i], 10);
  }
});

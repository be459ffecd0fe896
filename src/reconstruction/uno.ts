import { harmonicMean, type Limiter, smaller } from './limited.ts';
import type { Kernel, Reconstruction } from './reconstruction.ts';

/** Each one-sided difference is carried to the cell's centre by the limited curvature, and then limited in turn. */
function unoKernel(limiter: Limiter): Kernel {
  const limit: Limiter = (a, b) => (a * b > 0 ? limiter(a, b) : 0);
  return (u, left, right, from, to) => {
    for (let i = from; i < to; i++) {
      const backward = u[i] - u[i - 1];
      const forward = u[i + 1] - u[i];
      const curvature = forward - backward;
      const west = limit(backward - (u[i - 1] - u[i - 2]), curvature);
      const east = limit(curvature, u[i + 2] - u[i + 1] - forward);
      const half = 0.5 * limit(backward + 0.5 * west, forward - 0.5 * east);
      right[i] = u[i] - half;
      left[i + 1] = u[i] + half;
    }
  };
}

/** Harten and Osher (1987). Unlike a TVD slope, it is accurate to second order at a smooth extremum too. */
export const uno: Reconstruction = {
  name: 'uno',
  order: 2,
  radius: 2,
  variables: 'primitive',
  kernel: unoKernel(smaller),
};

/** With van Leer's mean in place of each minmod. */
export const harmonicUno: Reconstruction = { ...uno, name: 'uno-harmonic', kernel: unoKernel(harmonicMean) };
